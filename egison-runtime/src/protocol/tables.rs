//! Macros that write a table of impls, one a row. Generics stand in `[]`, and rustc recommends none of the impls.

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

/// Implements `Value`: `[generics] SUBJECT, VALUE = |self, value| { equals: .., fingerprint: .., weight: .. }`.
macro_rules! equalities {
    ($([$($generics:tt)*] $subject:ty, $value:ty $(where [$($bounds:tt)*])? = |$this:ident, $given:pat_param| {
        equals: $equals:expr $(, fingerprint: $fingerprint:expr)? $(, weight: $weight:expr)? $(,)?
    })*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::protocol::Value<$value> for $subject $(where $($bounds)*)? {
            #[inline(always)]
            fn equals(&$this, $given: &$value) -> bool {
                $equals
            }

            $(#[inline(always)]
            fn fingerprint_of(&$this, $given: &$value) -> Option<u64> {
                $fingerprint
            })?

            $(#[inline(always)]
            fn weight_of(&$this, $given: &$value) -> usize {
                $weight
            })?
        }
    )*};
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
