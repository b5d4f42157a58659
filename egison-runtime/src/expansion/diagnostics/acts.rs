//! The target of `match_scan!`, the place and the bodies of `rewrite!`, and the surveys of `explain!`.

use alloc::vec::Vec;
use core::fmt::{Debug, LowerExp};
use core::marker::PhantomData;
use core::ops::DerefMut;

use super::Check;
use crate::act::{Edit, Rest, Zipper};
use crate::collection::Elements;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::protocol::{Cons, Subject, Value, tree::Tree};
use crate::search::{Cx, Survey, pair_values};

/// As a method, `&mut` reaches through a variable that holds a reference and is not itself `mut`.
pub trait Reborrow {
    /// The place.
    #[inline(always)]
    fn __egison_place(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> Reborrow for T {}

/// The subject of patterns that end in `...`.
pub struct Taken<S>(PhantomData<S>);

/// The place of a `rewrite!` whose patterns have `DOTS`, or have none.
pub struct Rewritten<P: ?Sized, const DOTS: bool>(PhantomData<P>);

/// What a body gives for a `Vec<T>`.
pub struct Given<I, T>(PhantomData<(I, T)>);

/// A survey of a chain of `::`, which goes on with a tail of the subject `S`.
pub struct Surveyed<S>(PhantomData<S>);

/// A subject and a value, whose elements `explain!` may pair.
pub struct Paired<'v, S, V: ?Sized>(PhantomData<(S, &'v V)>);

#[allow(missing_docs)]
impl Check {
    pub fn paired<'v, S, V: ?Sized>(_: &S, _: &'v V) -> Paired<'v, S, V> {
        Paired(PhantomData)
    }

    pub fn survey<S>(_: &Survey<'_, S>) -> Surveyed<S> {
        Surveyed(PhantomData)
    }

    #[inline(always)]
    pub fn taken<S>(_: &S) -> Taken<S> {
        Taken(PhantomData)
    }

    #[inline(always)]
    pub fn rewritten<const DOTS: bool, P: ?Sized>(_: &P) -> Rewritten<P, DOTS> {
        Rewritten(PhantomData)
    }

    #[inline(always)]
    pub fn given<I, T>(_: &I, _: &[T]) -> Given<I, T> {
        Given(PhantomData)
    }
}

/// Declares the candidates for a method, in the order in which lookup meets them.
macro_rules! candidates {
    ($method:ident: $([$($generics:tt)*] $checked:ty, [$($own:tt)?]($($parameters:tt)*) -> $out:ty $body:block)*) => {$(
        impl<$($generics)*> $checked {
            #[inline(always)]
            pub fn $method<$($own)?>(&self, $($parameters)*) -> $out $body
        }
    )*};
}

candidates! {
    __egison_rest:
    [S: Rest] Taken<S>, [](subject: S, (): &()) -> S { subject }
    [S] Otherwise<Taken<S>>, [Unknown](_: S, _: &dyn HasRest) -> Unknown { unreachable!() }
}

candidates! {
    __egison_edit:
    [T] Rewritten<Vec<T>, true>, ['a](place: &'a mut Vec<T>, (): &()) -> Edit<'a, T> { Edit::new(place) }
    [T, P: DerefMut<Target = Vec<T>>] Otherwise<Rewritten<P, true>>,
        ['a](place: &'a mut P, (): &()) -> Edit<'a, T> { Edit::new(place) }
    [P: ?Sized] Otherwise<Rewritten<P, true>, 1>, [Unknown](_: &mut P, _: &dyn IsVec<P>) -> Unknown { unreachable!() }

    [T: Tree<Shared: Clone>] Rewritten<T, false>, ['a](place: &'a mut T, (): &()) -> Zipper<'a, T> { Zipper::new(place) }
    [T: Tree<Shared: Clone>, P: DerefMut<Target = T>] Otherwise<Rewritten<P, false>>,
        ['a](place: &'a mut P, (): &()) -> Zipper<'a, T> { Zipper::new(place) }
    [T: Tree] Otherwise<Rewritten<T, false>, 1>, [Unknown](_: &mut T, _: &dyn Copies<T>) -> Unknown { unreachable!() }
    [T] Otherwise<Rewritten<Vec<T>, false>, 2>, [Unknown](_: &mut Vec<T>, _: &dyn HasDots) -> Unknown { unreachable!() }
    [P: ?Sized] Otherwise<Rewritten<P, false>, 3>, [Unknown](_: &mut P, _: &dyn IsTree<P>) -> Unknown { unreachable!() }
}

// The first gives a type to a body that has none, such as `return` or `collect()`.
candidates! {
    __egison_give:
    [T] Given<Vec<T>, T>, [](mut items: Vec<T>, to: &mut Vec<T>, (): &()) -> () { to.append(&mut items) }
    [T, I: IntoIterator<Item = T>] Otherwise<Given<I, T>>, [](items: I, to: &mut Vec<T>, (): &()) -> () { to.extend(items) }
    [T, I] Otherwise<Given<I, T>, 1>, [](_: I, _: &mut Vec<T>, _: &dyn Replaces<I, T>) -> () { unreachable!() }
}

candidates! {
    __egison_next:
    [S: Cons<Tail = S>] Surveyed<S>, ['a](survey: Survey<'a, S>) -> Survey<'a, S> { survey }
    [S: Cons] Otherwise<Surveyed<S>>, ['a](survey: Survey<'a, S>) -> Survey<'a, S::Tail> { survey.none() }
    [S] Otherwise<Surveyed<S>, 1>, ['a](survey: Survey<'a, S>) -> Survey<'a, S> { survey }
}

// The first is for a number whose type is yet to be inferred, which rustc would take for a collection.
candidates! {
    __egison_pair:
    [S, V: LowerExp + ?Sized] Paired<'_, S, V>, [](_: &S, _: &V, _: Cx<'_>) -> Option<()> { None }
    [S: Cons<Tail = S, Head: Value<V::Element> + Subject<Bound: Debug>>, V: Elements<Element: Debug> + ?Sized]
        Otherwise<Paired<'_, S, V>>, [](subject: &S, value: &V, cx: Cx<'_>) -> Option<()> { pair_values(subject, value, cx) }
    [S, V: ?Sized] Otherwise<Paired<'_, S, V>, 1>, [](_: &S, _: &V, _: Cx<'_>) -> Option<()> { None }
}

otherwise! {
    [S, V: ?Sized] Paired<'_, S, V>;
    [S] Surveyed<S>;
    [S] Taken<S>;
    [P: ?Sized, const DOTS: bool] Rewritten<P, DOTS>;
    [I, T] Given<I, T>;
}

complaint! {
    HasRest(
        message = "under this matcher, a match takes no elements and leaves no rest for `...`",
        label = "write `List(m)`, `Multiset(m)` or `Counted(m)`; under `Auto`, a set or a map is a `Set`"
    )
    IsVec[P: ?Sized](
        message = "`rewrite!` cannot replace elements of a `{P}`",
        label = "patterns that end in `...` need a `Vec` or a `&mut Vec`; collect the elements into one"
    )
    HasDots(
        message = "each pattern that rewrites a `Vec` must end in `...`",
        label = "write `p :: q :: ...` to replace two elements"
    )
    Copies[T](
        message = "`{T}` has children behind `Rc` or `Arc`, which `rewrite!` must copy to change",
        label = "add `#[derive(Clone)]` to its type"
    )
    IsTree[P: ?Sized](
        message = "`rewrite!` cannot change a `{P}`",
        label = "this must be a `Vec`, a type with `#[derive(Matchable)]`, a JSON value, or a `&mut` to one of them"
    )
    Replaces[I, T](
        message = "this body must give a collection of `{T}`, but it gives a `{I}`",
        label = "write `[]`, `[element]` or another `IntoIterator`; a reference needs `.clone()`"
    )
}
