//! `TARGET as MATCHER by STRATEGY`.

use super::Check;
use crate::collection::{Cursor, IntoCursor, OrderedCursor};
use crate::expansion::fitting::Movable;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::function::Is;
use crate::matchers::{Auto, Counted, List, Multiset, Set};
use crate::protocol::{Matcher, Owned};
use crate::search::Strategy;

/// The target of a match, and a matcher that takes it in none of its forms.
pub struct Pairing<'m, T, M>(pub T, pub &'m M);

impl<I: Iterator, M> Pairing<'_, &I, M> {
    pub fn __egison_subject<Unknown>(&self, _: &dyn FitsIterator<I, M>) -> Unknown {
        unreachable!()
    }
}

/// A matcher that hands the elements of a `T` on to another. Where it does not fit, that other is at fault.
pub trait Delegates<T> {
    /// An element.
    type Target;
    /// The elements' matcher.
    type Matcher;
}

macro_rules! delegates {
    ($($matcher:ident: $cursor:path,)*) => {$(
        impl<M, T: IntoCursor<Cursor: $cursor>> Delegates<T> for $matcher<M> {
            type Target = <T::Cursor as Cursor>::Item;
            type Matcher = M;
        }

        impl<M, I: Iterator> Delegates<Movable<'_, I>> for $matcher<M> {
            type Target = Owned<I::Item>;
            type Matcher = M;
        }
    )*};
}

delegates! {
    List: OrderedCursor,
    Multiset: Cursor,
    Counted: Cursor,
    Set: Cursor,
}

/// A `Counted` whose elements' matcher fits. Where the whole does not, that matcher has no values.
pub trait Counts<T> {
    /// The elements' matcher.
    type Matcher;
}

impl<T: IntoCursor, M: Matcher<<T::Cursor as Cursor>::Item>> Counts<T> for Counted<M> {
    type Matcher = M;
}

/// Fails as `Auto` does on `T`, with the message for the type inside it that has no matcher.
pub trait FitsAuto<T> {}

impl<Any, T> FitsAuto<T> for Any where Auto: Matcher<T> {}

/// Declares the stages of the stand-in, which blame the innermost matcher first.
macro_rules! stages {
    ($($auto:literal $other:literal [$($generics:tt)*] $target:ident $matcher:ident [$($bounds:tt)*];)*) => {$(
        stages!(@ $auto [$($generics)*] [$matcher: Is<Auto>, $($bounds)*] dyn FitsAuto<$target>);
        stages!(@ $other [$($generics)*] [$($bounds)*] dyn Fits<$target, $matcher>);
    )*};
    (@ $stage:literal [$($generics:tt)*] [$($bounds:tt)*] $complaint:ty) => {
        impl<T, M, $($generics)*> Otherwise<Pairing<'_, T, M>, $stage> where $($bounds)* {
            pub fn __egison_subject<Unknown>(&self, _: &$complaint) -> Unknown {
                unreachable!()
            }
        }
    };
}

stages!(@ 0 [N] [M: Counts<T, Matcher = N>] dyn Equates<N>);
stages!(@ 1 [U, N, O] [M: Delegates<T, Target = U, Matcher = N>, N: Counts<U, Matcher = O>] dyn Equates<O>);
stages! {
    2 3 [U, N, V, O] V O [M: Delegates<T, Target = U, Matcher = N>, N: Delegates<U, Target = V, Matcher = O>];
    4 5 [U, N] U N [M: Delegates<T, Target = U, Matcher = N>];
    6 7 [] T M [];
}

/// What follows `by`.
pub struct By<'a, B>(&'a B);

impl Check {
    /// `by strategy`.
    #[inline(always)]
    pub fn by<B>(strategy: &B) -> By<'_, B> {
        By(strategy)
    }
}

impl<'a, B: Strategy> By<'a, B> {
    #[inline(always)]
    pub fn __egison_strategy(self, (): &()) -> &'a B {
        self.0
    }
}

impl<B> Otherwise<By<'_, B>> {
    pub fn __egison_strategy<Unknown>(&self, _: &dyn IsStrategy<B>) -> Unknown {
        unreachable!()
    }
}

otherwise! {
    [T, M] Pairing<'_, T, M>;
    [B] By<'_, B>;
}

complaint! {
    Fits[T, M](
        message = "the matcher `{M}` does not fit a target of type `{T}`",
        label = "this matcher does not fit its target",
        note = "`Integer` and `Mod(m)` take primitive integers, `Eql` a type with `PartialEq`, and a tuple as many matchers as it has parts",
        note = "a collection takes `List(m)`, `Multiset(m)` or `Set(m)`, where `m` is the matcher of its elements; a set or a map has no order, so it is no `List`",
        note = "an iterator is a collection if its items are `Clone`; for any others, match the references of `iter()`; for `Native`, `collect` it into a `Vec` first"
    )
    Equates[M](
        message = "`Counted` must compare its elements, and `{M}` has no values for them",
        label = "match the elements as `Eql` or `Auto`, or the collection as `Multiset`",
        note = "a `matcher!` has values if it has a clause `#(name: Type)` for its target's type, and `Auto` on a generic `T` needs a `Value` bound"
    )
    FitsIterator[I, M](
        message = "the iterator `{I}` cannot be cloned, or `{M}` does not fit it",
        label = "an iterator in a variable is cloned: hand it over with `.into_iter()`, or lend it with `&mut`",
        note = "an iterator of `Clone` items takes `Auto`, `List(m)`, `Multiset(m)`, `Counted(m)` or `Set(m)`, where `m` fits an item"
    )
    IsStrategy[B](message = "`{B}` is not a search strategy", label = "write `Fair`, `DepthFirst` or `Literal`")
}
