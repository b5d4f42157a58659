//! Values, ranges and predicates.

use core::cmp::Ordering;

use crate::expansion::lookup::Check;
use crate::expansion::stand_in::{Otherwise, complaint};
use crate::protocol::{Ordered, Path, Value};
use crate::search::{Alternatives, Choice, Cx, KeyTest};
use crate::shortcut::Seeker;

/// The comparisons of `Cx` and [`Choice`]. rustc quotes a bound that fails, unless it is that of a method's own trait.
#[diagnostic::on_unimplemented(
    message = "the matcher cannot compare its target with a value of type `{V}`",
    label = "this value does not fit",
    note = "a value has the type of what it stands for, or is a reference to it; for any other, write `?(|x| *x == value)`; for one element of a collection, `p :: _`",
    note = "`Something` and an ignored field compare nothing: match as `Eql` or `Auto`; to compare the rest of a type, give such a field `#[matchable(ignore)]`",
    note = "a `matcher!` needs a clause `#(name: Type)`, `Native` needs `PartialEq`, and a generic `T` needs `Eql`, or under `Auto` a `Value` bound"
)]
pub trait Equals<V: ?Sized> {
    /// `Cx::equals`.
    fn plain(&self, value: &V, cx: Cx<'_>) -> bool;

    /// `Cx::equals_key`.
    fn for_caller(&self, value: &V, paths: Paths, flags: u8, cx: Cx<'_>) -> bool;

    /// `Seeker::equals`.
    fn for_choice<A: Alternatives>(
        &self,
        value: &V,
        _: &mut Seeker,
        _: &mut Choice<A>,
        paths: Paths,
        flags: u8,
        cx: Cx<'_>,
    ) -> bool;
}

type Paths = &'static [Path];

#[diagnostic::do_not_recommend]
impl<S: Value<V>, V: ?Sized> Equals<V> for S {
    #[inline(always)]
    fn plain(&self, value: &V, cx: Cx<'_>) -> bool {
        cx.equals(self, value)
    }

    #[inline(always)]
    fn for_caller(&self, value: &V, paths: Paths, flags: u8, cx: Cx<'_>) -> bool {
        cx.equals_key(self, value, KeyTest::new(paths, flags))
    }

    #[inline(always)]
    fn for_choice<A: Alternatives>(
        &self,
        value: &V,
        seeker: &mut Seeker,
        choice: &mut Choice<A>,
        paths: Paths,
        flags: u8,
        cx: Cx<'_>,
    ) -> bool {
        seeker.equals(choice, self, value, KeyTest::new(paths, flags), cx)
    }
}

/// The same for one bound of a range.
#[diagnostic::on_unimplemented(
    message = "the matcher has no ranges, or none with bounds of this type",
    label = "this range does not fit",
    note = "ranges need `Integer`, `Eql`, `Auto` or `Native`, and bounds of the target's type; else write a predicate, `?(...)`",
    note = "for one element of a collection, write `p :: _`"
)]
pub trait Compares<V> {
    /// Whether the subject is on the side of the bound that `accept` asks for.
    fn plain(&self, bound: &V, accept: Accept) -> bool;

    /// `Choice::stays_below`.
    fn for_choice<A: Alternatives>(&self, bound: &V, accept: Accept, _: &mut Choice<A>, at: Path, cx: Cx<'_>) -> bool;
}

type Accept = fn(Ordering) -> bool;

#[diagnostic::do_not_recommend]
impl<S: Ordered<V>, V> Compares<V> for S {
    #[inline(always)]
    fn plain(&self, bound: &V, accept: Accept) -> bool {
        self.compare(bound).is_some_and(accept)
    }

    #[inline(always)]
    fn for_choice<A: Alternatives>(
        &self,
        bound: &V,
        accept: Accept,
        choice: &mut Choice<A>,
        at: Path,
        cx: Cx<'_>,
    ) -> bool {
        choice.stays_below(self.compare(bound).map(accept), at, cx)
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
    IsPredicate[F: ?Sized, T](
        message = "a predicate here is a function from `{T}` to `bool`, not `{F}`",
        label = "write a closure, `?(|x| ...)`",
        note = "a condition on variables that are already bound goes after the pattern, as `if CONDITION`"
    )
}
