//! The target of `match_scan!`, the place and the bodies of `rewrite!`, and the surveys of `explain!`.

use alloc::vec::Vec;
use core::fmt::{Debug, LowerExp};
use core::ops::DerefMut;

use crate::act::{Edit, Rest, Zipper};
use crate::collection::Elements;
use crate::expansion::lookup::{Check, Otherwise, Type, Types};
use crate::protocol::{Cons, Subject, Tree, Value};
use crate::search::{Cx, Survey, pair_values};

/// As a method, `&mut` reaches through a variable that holds a reference and is not itself `mut`.
pub trait Reborrow {
    #[inline(always)]
    fn __egison_place(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> Reborrow for T {}

candidates! {
    // The subject of patterns that end in `...`.
    __egison_rest {
        [S: Rest] Check<Type<S>> => fn(&self, subject: S, (): &()) -> S { subject };
        [S] Otherwise<Type<S>> => refuse(S, &dyn HasRest);
    }

    // The place of a `rewrite!` whose patterns end in `...`.
    __egison_edit {
        [T] Check<Type<Vec<T>>> => fn['a](&self, place: &'a mut Vec<T>, (): &()) -> Edit<'a, T> { Edit::new(place) };
        [T, P: DerefMut<Target = Vec<T>>] Otherwise<Type<P>>
            => fn['a](&self, place: &'a mut P, (): &()) -> Edit<'a, T> { Edit::new(place) };
        [P: ?Sized] Otherwise<Type<P>, 1> => refuse(&mut P, &dyn IsVec<P>);
    }

    // The place of any other.
    __egison_zipper {
        [T: Tree<Shared: Clone>] Check<Type<T>>
            => fn['a](&self, place: &'a mut T, (): &()) -> Zipper<'a, T> { Zipper::new(place) };
        [T: Tree<Shared: Clone>, P: DerefMut<Target = T>] Otherwise<Type<P>>
            => fn['a](&self, place: &'a mut P, (): &()) -> Zipper<'a, T> { Zipper::new(place) };
        [T: Tree] Otherwise<Type<T>, 1> => refuse(&mut T, &dyn Copies<T>);
        [T] Otherwise<Type<Vec<T>>, 2> => refuse(&mut Vec<T>, &dyn HasDots);
        [P: ?Sized] Otherwise<Type<P>, 3> => refuse(&mut P, &dyn IsTree<P>);
    }

    // What a body gives for a `Vec`. The first gives a type to a body that has none, such as `return` or `collect()`.
    __egison_give {
        [T] Check<Types<Vec<T>, Vec<T>>>
            => fn(&self, mut items: Vec<T>, to: &mut Vec<T>, (): &()) -> () { to.append(&mut items) };
        [T, I: IntoIterator<Item = T>] Otherwise<Types<I, Vec<T>>>
            => fn(&self, items: I, to: &mut Vec<T>, (): &()) -> () { to.extend(items) };
        [T, I] Otherwise<Types<I, Vec<T>>, 1> => fn(&self, _: I, _: &mut Vec<T>, _: &dyn Replaces<I, T>) -> () {};
    }

    // A survey of a chain of `::` goes on with a tail of its subject.
    __egison_next {
        ['a, S: Cons<Tail = S>] Check<Type<Survey<'a, S>>>
            => fn(&self, survey: Survey<'a, S>) -> Survey<'a, S> { survey };
        ['a, S: Cons] Otherwise<Type<Survey<'a, S>>>
            => fn(&self, survey: Survey<'a, S>) -> Survey<'a, S::Tail> { survey.none() };
        [T] Otherwise<Type<T>, 1> => fn(&self, survey: T) -> T { survey };
    }

    // `explain!` pairs the elements of a subject and a value. The first is for a number whose type is yet to be
    // inferred, which rustc would take for a collection.
    __egison_pair {
        [S, V: LowerExp + ?Sized] Check<Types<S, V>> => fn(&self, _: &S, _: &V, _: Cx<'_>) -> Option<()> { None };
        [S: Cons<Tail = S, Head: Value<V::Element> + Subject<Bound: Debug>>, V: Elements<Element: Debug> + ?Sized]
            Otherwise<Types<S, V>>
            => fn(&self, subject: &S, value: &V, cx: Cx<'_>) -> Option<()> { pair_values(subject, value, cx) };
        [S, V: ?Sized] Otherwise<Types<S, V>, 1> => fn(&self, _: &S, _: &V, _: Cx<'_>) -> Option<()> { None };
    }
}

complaint! {
    HasRest: "under this matcher, a match takes no elements and leaves no rest for `...`",
        label = "write `List(m)`, `Multiset(m)` or `Counted(m)`; under `Auto`, a set or a map is a `Set`";
    IsVec[P: ?Sized]: "`rewrite!` cannot replace elements of a `{P}`",
        label = "patterns that end in `...` need a `Vec` or a `&mut Vec`; collect the elements into one";
    HasDots: "each pattern that rewrites a `Vec` must end in `...`",
        label = "write `p :: q :: ...` to replace two elements";
    Copies[T]: "`{T}` has children behind `Rc` or `Arc`, which `rewrite!` must copy to change",
        label = "add `#[derive(Clone)]` to its type";
    IsTree[P: ?Sized]: "`rewrite!` cannot change a `{P}`",
        label = "this must be a `Vec`, a type with `#[derive(Matchable)]`, a JSON value, or a `&mut` to one of them";
    Replaces[I, T]: "this body must give a collection of `{T}`, but it gives a `{I}`",
        label = "write `[]`, `[element]` or another `IntoIterator`; a reference needs `.clone()`";
}
