//! `Auto` on collections, `Option` and tuples.

use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{string::String, vec::Vec};
use core::marker::PhantomData;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::matchable::{Auto, Matchable, Visitor};
use crate::collection::{Cursor, Elements, LazyList, Lent, Pulled, Source, View};
use crate::matchers::{Eql, List, Maybe, Multiset, Set};
use crate::protocol::{Handle, Matcher, Of, Owned};

/// The collection matcher `M`, which reaches a borrowed container as [`Lent`].
#[derive(Clone, Default)]
pub struct Direct<M>(M);

pub type AsList = Direct<List<Auto>>;
pub type AsSet = Direct<Set<Auto>>;

/// `AsSet`, with an impl that holds for every lifetime. std's iterator over a `BTreeMap` asks for `K: 'a`.
#[derive(Clone, Default)]
pub struct AsTreeMap;

matchers! {
    ['a, C: ?Sized, M: Matcher<Lent<'a, C>>] &'a C as Direct<M> => M::Subject
        = |self, target| self.0.subject(Lent(target));
    [C, M: Matcher<Owned<C>>] Owned<C> as Direct<M> => M::Subject = |self, target| self.0.subject(target);
    ['a, K: Matchable, V: Matchable] &'a BTreeMap<K, V> as AsTreeMap => Of<&'a BTreeMap<K, V>, AsSet>
        = |self, target| AsSet::default().subject(target);
    [C] Owned<C> as AsTreeMap where [AsSet: Matcher<Owned<C>>] => Of<Owned<C>, AsSet>
        = |self, target| AsSet::default().subject(target);
    // An iterator is a list.
    [S: Source] Pulled<S> as Auto where [Self: Matcher<Owned<S::Item>>] => Of<Pulled<S>, List<Self>>
        = |self, target| List(Self).subject(target);
}

/// For each type, the matcher that `Auto` stands for, whether it may hold a lazy list, and how to visit two.
macro_rules! matchable {
    ($([$($generics:tt)*] $type:ty as $matcher:ty $(where [$($bounds:tt)*])?, lazy $lazy:expr,
        |$a:pat_param, $b:pat_param, $visitor:pat_param| $visit:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Matchable for $type $(where $($bounds)*)? {
            type Matcher = $matcher;
            const LAZY: bool = $lazy;

            #[inline]
            fn visit<Asks: Visitor>(&self, $b: &Self, $visitor: &mut Asks) -> bool {
                let $a = self;
                $visit
            }
        }
    )*};
}

/// Only a comparison reads a list that may have no end.
fn on_demand<E: Elements<Element: Matchable>>(a: &E, b: &E, visitor: &mut impl Visitor) -> bool {
    visitor.opaque(|visitor| {
        let mut others = b.elements();
        a.elements().all(|a| others.next().is_some_and(|b| a.get().visit(b.get(), visitor))) && others.next().is_none()
    })
}

matchable! {
    [] () as Eql, lazy false, |_, _, _| true;
    [T: ?Sized] PhantomData<T> as Eql, lazy false, |_, _, _| true;
    [] str as AsList, lazy false, |a, b, visitor| visitor.exact(a, b);
    [] String as AsList, lazy false, |a, b, visitor| visitor.exact::<str>(a, b);
    [T: Matchable] [T] as AsList, lazy T::LAZY, |a, b, visitor| visitor.in_order(a.iter(), b.iter());
    [T: Matchable, const N: usize] [T; N] as AsList, lazy T::LAZY, |a, b, visitor| a[..].visit(b, visitor);
    [T: Matchable] Vec<T> as AsList, lazy T::LAZY, |a, b, visitor| a[..].visit(b, visitor);
    [T: Matchable] VecDeque<T> as AsList, lazy T::LAZY, |a, b, visitor| visitor.in_order(a.iter(), b.iter());
    [T: Matchable] LinkedList<T> as AsList, lazy T::LAZY, |a, b, visitor| visitor.in_order(a.iter(), b.iter());
    [T: Matchable] BinaryHeap<T> as Direct<Multiset<Auto>>, lazy T::LAZY,
        |a, b, visitor| visitor.multiset(a.iter(), b.iter());
    [T: Matchable] BTreeSet<T> as AsSet, lazy T::LAZY, |a, b, visitor| visitor.set(a.iter(), b.iter());
    [K: Matchable, V: Matchable] BTreeMap<K, V> as AsTreeMap, lazy V::LAZY,
        |a, b, visitor| visitor.set(a.iter(), b.iter());
    [T: Matchable] Option<T> as Maybe<Auto>, lazy T::LAZY, |a, b, visitor| a.as_slice().visit(b.as_slice(), visitor);
    [T: Matchable + Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> as AsList where [Auto: Matcher<Owned<T>>],
        lazy true, |a, b, visitor| on_demand(a, b, visitor);
    [C: Cursor<Base = C>] View<C> as AsList where [Auto: Matcher<C::Item>, Self: Elements<Element: Matchable>],
        lazy false, |a, b, visitor| on_demand(a, b, visitor);
}

#[cfg(feature = "std")]
matchable! {
    [T: Matchable, H] HashSet<T, H> as AsSet, lazy T::LAZY, |a, b, visitor| visitor.set(a.iter(), b.iter());
    [K: Matchable, V: Matchable, H] HashMap<K, V, H> as AsSet, lazy V::LAZY,
        |a, b, visitor| visitor.set(a.iter(), b.iter());
}

#[cfg(feature = "arrayvec")]
matchable! {
    [T: Matchable, const N: usize] arrayvec::ArrayVec<T, N> as AsList, lazy T::LAZY,
        |a, b, visitor| a[..].visit(b, visitor);
    [const N: usize] arrayvec::ArrayString<N> as AsList, lazy false, |a, b, visitor| visitor.exact::<str>(a, b);
}

#[cfg(feature = "indexmap")]
matchable! {
    [T: Matchable, H] indexmap::IndexSet<T, H> as AsSet, lazy T::LAZY, |a, b, visitor| visitor.set(a.iter(), b.iter());
    [K: Matchable, V: Matchable, H] indexmap::IndexMap<K, V, H> as AsSet, lazy V::LAZY,
        |a, b, visitor| visitor.set(a.iter(), b.iter());
}

#[cfg(feature = "smallvec")]
matchable! {
    [A: smallvec::Array<Item: Matchable>] smallvec::SmallVec<A> as AsList, lazy A::Item::LAZY,
        |a, b, visitor| a[..].visit(b, visitor);
}

macro_rules! tuples {
    ($length:tt $(($t:ident $b:ident $c:ident $index:tt))*) => {
        matchable! {
            [$($t: Matchable),*] ($($t,)*) as ($(tuples!(@auto $t),)*), lazy $($t::LAZY)||*,
                |a, b, visitor| $(a.$index.visit(&b.$index, visitor))&&*;
        }
    };
    (@auto $t:ident) => { Auto };
}
for_tuples!(tuples);
