//! Values, ranges and predicates.

use core::cmp::Ordering;

use crate::expansion::lookup::{Check, Otherwise};
use crate::protocol::{Ordered, Path, Value};
use crate::search::{Alternatives, Choice, Cx, KeyTest};
use crate::shortcut::Seeker;

/// Declares comparisons with a value `V` as the methods of a trait, which every subject with the `bound` has. rustc
/// quotes a bound that fails, unless it is that of a method's own trait.
macro_rules! comparisons {
    ($($(#[$($attribute:tt)*])* $name:ident[$($value:tt)*] for $bound:path {
        $(fn $method:ident($($parameters:tt)*) -> bool $body:block)*
    })*) => {$(
        $(#[$($attribute)*])*
        pub trait $name<$($value)*> {
            $(fn $method($($parameters)*) -> bool;)*
        }

        #[diagnostic::do_not_recommend]
        impl<S: $bound, $($value)*> $name<V> for S {
            $(#[inline(always)] fn $method($($parameters)*) -> bool $body)*
        }
    )*};
}

/// Whether a subject that compares so with a bound is on the right side of it.
type Accept = fn(Ordering) -> bool;

comparisons! {
    /// `#value`: by itself, as a key of a caller's choice, or as a key of a choice in the same pattern.
    #[diagnostic::on_unimplemented(
        message = "the matcher cannot compare its target with a value of type `{V}`",
        label = "this value does not fit",
        note = "a value has the type of what it stands for, or is a reference to it; for any other, write `?(|x| *x == value)`; for one element of a collection, `p :: _`",
        note = "`Something` and an ignored field compare nothing: match as `Eql` or `Auto`; to compare the rest of a type, give such a field `#[matchable(ignore)]`",
        note = "a `matcher!` needs a clause `#(name: Type)`, `Native` needs `PartialEq`, and a generic `T` needs `Eql`, or under `Auto` a `Value` bound"
    )]
    Equals[V: ?Sized] for Value<V> {
        fn plain(&self, value: &V, cx: Cx<'_>) -> bool { cx.equals(self, value) }

        fn for_caller(&self, value: &V, paths: &'static [Path], flags: u8, cx: Cx<'_>) -> bool {
            cx.equals_key(self, value, KeyTest::new(paths, flags))
        }

        fn for_choice(
            &self, value: &V, seeker: &mut Seeker, choice: &mut Choice<impl Alternatives>,
            paths: &'static [Path], flags: u8, cx: Cx<'_>,
        ) -> bool {
            seeker.equals(choice, self, value, KeyTest::new(paths, flags), cx)
        }
    }

    /// One bound of a range: by itself, or as an upper bound that may end a choice.
    #[diagnostic::on_unimplemented(
        message = "the matcher has no ranges, or none with bounds of this type",
        label = "this range does not fit",
        note = "ranges need `Integer`, `Eql`, `Auto` or `Native`, and bounds of the target's type; else write a predicate, `?(...)`",
        note = "for one element of a collection, write `p :: _`"
    )]
    Compares[V] for Ordered<V> {
        fn plain(&self, bound: &V, accept: Accept) -> bool { self.compare(bound).is_some_and(accept) }

        fn for_choice(
            &self, bound: &V, accept: Accept, choice: &mut Choice<impl Alternatives>, at: Path, cx: Cx<'_>,
        ) -> bool {
            choice.stays_below(self.compare(bound).map(accept), at, cx)
        }
    }
}

// A predicate that is not written as a closure, and what it is asked about.
candidates! {
    __egison_answer {
        [F: FnOnce(T) -> bool, T] Check<(F, T)> => fn(self, (): &()) -> bool { (self.0.0)(self.0.1) };
        [F: ?Sized, T] Otherwise<(&F, T)> => fn(&self, _: &dyn IsPredicate<F, T>) -> bool { unreachable!() };
    }
}

complaint! {
    IsPredicate[F: ?Sized, T]: "a predicate here is a function from `{T}` to `bool`, not `{F}`",
        label = "write a closure, `?(|x| ...)`",
        note = "a condition on variables that are already bound goes after the pattern, as `if CONDITION`";
}
