//! `TARGET as MATCHER by STRATEGY`.

use crate::collection::{Cursor, IntoCursor, OrderedCursor};
use crate::expansion::fitting::Pairing;
use crate::expansion::lookup::{Check, Otherwise};
use crate::expansion::target::Movable;
use crate::function::Is;
use crate::matchers::{Auto, Counted, List, Multiset, Set};
use crate::protocol::{Matcher, Owned};
use crate::search::Strategy;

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

/// Declares the stand-ins for a target `T` that the matcher `M` takes in none of its forms.
macro_rules! unfit {
    ($($stage:literal [$($generics:tt)*] [$($bounds:tt)*] $complaint:ty;)*) => {
        candidates!(__egison_subject {$(
            [T, M, $($generics)*] Otherwise<(T, &M), $stage> where [$($bounds)*] => refuse(&$complaint);
        )*});
    };
}

type ItemOf<T> = <<T as IntoCursor>::Cursor as Cursor>::Item;

// They blame the innermost matcher first. If that of a `Counted`'s elements fits, it has no values.
unfit! {
    1 [U: IntoCursor, N: Matcher<ItemOf<U>>] [M: Delegates<T, Target = U, Matcher = Counted<N>>] dyn Equates<N>;
    2 [U, N, V, O: Is<Auto>] [M: Delegates<T, Target = U, Matcher = N>, N: Delegates<U, Target = V, Matcher = O>]
        dyn FitsAuto<V>;
    3 [U, N, V, O] [M: Delegates<T, Target = U, Matcher = N>, N: Delegates<U, Target = V, Matcher = O>] dyn Fits<V, O>;
    4 [U, N: Is<Auto>] [M: Delegates<T, Target = U, Matcher = N>] dyn FitsAuto<U>;
    5 [U, N] [M: Delegates<T, Target = U, Matcher = N>] dyn Fits<U, N>;
    6 [] [M: Is<Auto>] dyn FitsAuto<T>;
    7 [] [] dyn Fits<T, M>;
}

candidates! {
    // These two come before all those.
    __egison_subject {
        [I: Iterator, M] Pairing<'_, &I, M> => refuse(&dyn FitsIterator<I, M>);
        [T: IntoCursor, N: Matcher<ItemOf<T>>] Otherwise<(T, &Counted<N>)> => refuse(&dyn Equates<N>);
    }

    // What follows `by`.
    __egison_strategy {
        ['a, B: Strategy] Check<&'a B> => fn(self, (): &()) -> &'a B { self.0 };
        [B] Otherwise<&B> => refuse(&dyn IsStrategy<B>);
    }

    // The subject of `par_match_all!`, which every thread is to search.
    __egison_shared {
        [S: Send + Sync] Check<S> => fn(self, (): &()) -> S { self.0 };
        [S] Otherwise<S> => refuse(&dyn IsShared);
    }
}

complaint!(FitsAuto[T] if Auto: Matcher<T>);

complaint! {
    Fits[T, M]: "the matcher `{M}` does not fit a target of type `{T}`",
        label = "this matcher does not fit its target",
        note = "`Integer` and `Mod(m)` take primitive integers, `Eql` a type with `PartialEq`, and a tuple as many matchers as it has parts",
        note = "a collection takes `List(m)`, `Multiset(m)` or `Set(m)`, where `m` is the matcher of its elements; a set or a map has no order, so it is no `List`",
        note = "an iterator is a collection if its items are `Clone`; for any others, match the references of `iter()`; for `Native`, `collect` it into a `Vec` first";
    Equates[M]: "`Counted` must compare its elements, and `{M}` has no values for them",
        label = "match the elements as `Eql` or `Auto`, or the collection as `Multiset`",
        note = "a `matcher!` has values if it has a clause `#(name: Type)` for its target's type, and `Auto` on a generic `T` needs a `Value` bound";
    FitsIterator[I, M]: "the iterator `{I}` cannot be cloned, or `{M}` does not fit it",
        label = "an iterator in a variable is cloned: hand it over with `.into_iter()`, or lend it with `&mut`",
        note = "an iterator of `Clone` items takes `Auto`, `List(m)`, `Multiset(m)`, `Counted(m)` or `Set(m)`, where `m` fits an item";
    IsStrategy[B]: "`{B}` is not a search strategy", label = "write `Fair`, `DepthFirst` or `Literal`";
    IsShared: "`par_match_all!` cannot share this target between threads",
        label = "the target and its matcher must be `Sync`, and not lazy",
        note = "collect a `LazyList` or an iterator into a `Vec` first, and use `Arc` or `Mutex` in place of `Rc` or `Cell`";
}
