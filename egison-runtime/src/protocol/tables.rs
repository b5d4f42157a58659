//! Macros that write a table of impls, one a row. Generics stand in `[]`. Each method is `#[inline(always)]`, unless it
//! is given another attribute.

/// Writes one method of a table.
macro_rules! method {
    (#[$inline:meta] $($method:tt)*) => { #[$inline] $($method)* };
    ($($method:tt)*) => { #[inline(always)] $($method)* };
}

/// Writes methods that call those of a target: `to TARGET; fn name(self, ..) -> T;`, or `.. = other_name;`.
macro_rules! forward {
    (to $target:expr; $($(#[$inline:meta])? fn $name:ident $inputs:tt $(-> $output:ty)? $(= $other:ident)?;)*) => {$(
        method!($(#[$inline])? fn $name $inputs $(-> $output)? { forward!(@ $target, $($other)? $name $inputs) });
    )*};
    (@ $target:expr, $called:ident $($own:ident)? ($(&)? $(mut)? self $(, $argument:ident: $type:ty)*)) => {
        $target.$called($($argument),*)
    };
}

/// Implements `Clone` without the derive's bounds: `[generics] TYPE = |self| clone;`.
macro_rules! clones {
    ($([$($generics:tt)*] $type:ty = |$this:ident| $clone:expr;)*) => {$(
        impl<$($generics)*> Clone for $type {
            #[inline(always)]
            fn clone(&$this) -> Self {
                $clone
            }
        }
    )*};
}

/// Implements `Default` for a matcher, so that a debug build makes no call for it: `[generics] TYPE = value`.
macro_rules! default {
    ([$($generics:tt)*] $type:ty = $value:expr) => {
        impl<$($generics)*> Default for $type {
            method!(fn default() -> Self { $value });
        }
    };
}

/// Implements `Subject`: `[generics] SUBJECT => BOUND { facts: .., bind: |self| .., and so on }`.
macro_rules! subject {
    ([$($generics:tt)*] $subject:ty $(where [$($bounds:tt)*])? => $bound:ty {
        $(lazy: $lazy:expr,)?
        $(facts: $facts:expr,)?
        bind: |$this:ident| $bind:expr
        $(, has_length: |$sized:ident, $lengths:ident| $has_length:expr)?
        $(, contents: |$filled:ident| $contents:expr)?
        $(, is_identical: $(#[$a:meta])? |$ours:ident, $other:ident| $is_identical:expr)?
        $(, fingerprint: $(#[$b:meta])? |$whole:ident| $fingerprint:expr)?
        $(, fingerprint_at: $(#[$c:meta])? |$outer:ident, $path:ident, $twin:ident| $at:expr)? $(,)?
    }) => {
        impl<$($generics)*> $crate::protocol::Subject for $subject $(where $($bounds)*)? {
            type Bound = $bound;
            $(const LAZY: bool = $lazy;)?
            $(const FACTS: $crate::protocol::Facts = $facts;)?

            method!(fn bind(&$this) -> Self::Bound { $bind });
            $(method!(fn has_length(&$sized, $lengths: $crate::protocol::Lengths) -> bool { $has_length });)?
            $(method!(fn contents(&$filled) -> $crate::protocol::Contents { $contents });)?
            $(method!($(#[$a])? fn is_identical(&$ours, $other: &Self) -> bool { $is_identical });)?
            $(method!($(#[$b])? fn fingerprint(&$whole) -> Option<u64> { $fingerprint });)?
            $(method!($(#[$c])? fn fingerprint_at<'q>(&'q $outer, query: impl Into<$crate::protocol::Query<'q, Self>>)
                -> $crate::protocol::Fingerprint { let $crate::protocol::Query($path, $twin) = query.into(); $at });)?
        }
    };
}

/// Implements `Matcher`: `[generics] TARGET as MATCHER => SUBJECT = |self, target| subject;`.
macro_rules! matchers {
    ($([$($generics:tt)*] $target:ty as $matcher:ty $(where [$($bounds:tt)*])?
        => $subject:ty = |$this:ident, $given:pat_param| $join:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Matcher<$target> for $matcher $(where $($bounds)*)? {
            type Subject = $subject;

            #[inline(always)]
            fn subject(&$this, $given: $target) -> Self::Subject {
                $join
            }
        }
    )*};
}

/// Implements `Constructor`: `[generics] NAME for SUBJECT => PARTS = |self| alternatives;`.
macro_rules! constructors {
    ($([$($generics:tt)*] $name:tt for $subject:ty $(where [$($bounds:tt)*])?
        => $parts:ty = |$this:ident| $alternatives:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Constructor<$name> for $subject $(where $($bounds)*)? {
            type Parts = $parts;

            #[inline(always)]
            fn alternatives($this) -> impl Iterator<Item = $crate::protocol::Turn<$parts>> {
                $alternatives
            }
        }
    )*};
}

/// Implements `Unpack`: `[generics] LENGTH for SUBJECT => PARTS = |self| parts;`.
macro_rules! unpacks {
    ($([$($generics:tt)*] $length:tt for $subject:ty $(where [$($bounds:tt)*])?
        => $parts:ty = |$this:ident| $unpack:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Unpack<$length> for $subject $(where $($bounds)*)? {
            type Parts = $parts;

            #[inline(always)]
            fn unpack($this) -> Self::Parts {
                $unpack
            }
        }
    )*};
}

/// Implements `Value`: `[generics] SUBJECT, VALUE = |self, value| { equals: .., fingerprint: .., weight: .. }`. An
/// attribute before the first row is for all the methods.
macro_rules! equalities {
    (#[$inline:meta] $([$($generics:tt)*] $subject:ty, $value:ty $(where [$($bounds:tt)*])?
        = |$this:ident, $given:pat_param| {
        equals: $equals:expr $(, fingerprint: $fingerprint:expr)? $(, weight: $weight:expr)? $(,)?
    })*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Value<$value> for $subject $(where $($bounds)*)? {
            #[$inline] fn equals(&$this, $given: &$value) -> bool { $equals }
            $(#[$inline] fn fingerprint_of(&$this, $given: &$value) -> Option<u64> { $fingerprint })?
            $(#[$inline] fn weight_of(&$this, $given: &$value) -> usize { $weight })?
        }
    )*};
    ([$($generics:tt)*] $($rows:tt)*) => { equalities!(#[inline(always)] [$($generics)*] $($rows)*); };
}

/// Implements `Ordered` for bounds of any type `V`: `[generics] SUBJECT = |self, bound| ordering;`.
macro_rules! orders {
    ($([$($generics:tt)*] $subject:ty = |$this:ident, $bound:ident| $compare:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Ordered<V> for $subject {
            #[inline(always)]
            fn compare(&$this, $bound: &V) -> Option<core::cmp::Ordering> {
                $compare
            }
        }
    )*};
}
