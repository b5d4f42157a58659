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
