//! `low..high :: q` on a `BTreeSet` and `(low..high, p) :: q` on a `BTreeMap`, which start at the lower bound and end
//! at the first element that fails the upper one.

use alloc::collections::{BTreeMap, BTreeSet, btree_map, btree_set};
use core::borrow::Borrow;
use core::ops::Bound;

use super::subject::Bag;
use crate::collection::{Cursor, Item, Keyed, Positions};
use crate::matchers::tuple::Parts;
use crate::protocol::{Candidates, Later, Matcher, Path, SCAN_LIMIT, Split, Subject, Turn};
use crate::shortcut::{CONS, KeyOf, NativeEquality, Node, RANGE, Receive, Special, TUPLE, path};

/// The values of a pattern that starts with a range over the subject `K`, in a tree whose keys are `T`.
pub trait LowerBound<K, T> {
    /// What the bound is looked up as.
    type Key: Ord + ?Sized;

    fn key(&self) -> Option<&Self::Key>;
}

impl<K, T: Ord> LowerBound<K, T> for () {
    type Key = T;

    #[inline(always)]
    fn key(&self) -> Option<&T> {
        None
    }
}

impl<K: KeyOf<V, Key: Ord>, T, V> LowerBound<K, T> for (Option<&V>,) {
    type Key = K::Key;

    #[inline(always)]
    fn key(&self) -> Option<&K::Key> {
        self.0.and_then(K::key)
    }
}

impl<K, T, First: LowerBound<K, T>, Others> LowerBound<K, T> for (First, Others) {
    type Key = First::Key;

    #[inline(always)]
    fn key(&self) -> Option<&First::Key> {
        self.0.key()
    }
}

/// Alternatives in the order of the keys, which each element has at `place`.
struct Ascending<M, C, R> {
    matcher: M,
    positions: Positions<C>,
    /// If there is one, the elements come from here, and the positions only say which are present.
    range: Option<R>,
    place: Path,
}

impl<M: Matcher<C::Item>, C: Cursor, R: Iterator<Item = C::Item>> Iterator for Ascending<M, C, R> {
    type Item = Turn<(M::Subject, Later<usize>)>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (id, item) = if let Some(range) = &mut self.range {
                range.next().map(|item| (self.positions.rest().found(&item), item))?
            } else {
                self.positions.next().map(|(_, item)| (Some(item.address()), item))?
            };
            if let Some(id) = id {
                return Some(Turn::Found((self.matcher.subject(item), Later(id))));
            }
        }
    }
}

impl<M: Matcher<C::Item>, C: Cursor, R: Iterator<Item = C::Item>> Candidates for Ascending<M, C, R> {
    type Element = ();

    #[inline(always)]
    fn ascends(&self, place: Path) -> bool {
        place == self.place
    }
}

macro_rules! seeks_ranges {
    ($([$($types:ident)*] [$($shapes:ident)*] [$($parts:ident)*] $rank:literal: $tree:ty, $module:ident, $item:ty,
        $head:ty, $subject:ty, $path:expr, $place:expr, $key:ident in $entry:tt;)*) => {$(
        impl<'a, M, K, T, $($types,)* Low, Rest, $($shapes,)* $($parts: Subject,)* const SET: bool>
            Special<Node<CONS, ($head, Rest)>, $rank> for Bag<M, Keyed<'a, $tree, $module::Iter<'a, T, $($types)*>>, SET>
        where
            M: Matcher<$item, Subject = $subject>,
            K: Subject + NativeEquality<Key: Ord>,
            T: Ord + Borrow<K::Key>,
        {
            type Parts = (M::Subject, Later<usize>);
            /// The tree from the lower bound on, if that is quicker than a scan.
            type Input = Option<$module::Range<'a, T, $($types)*>>;

            #[inline(always)]
            fn unaided() -> Option<Self::Input> {
                Some(None)
            }

            #[inline(always)]
            fn wants(&self, at: u32) -> bool {
                at == const { path($path) } && self.view.end() > SCAN_LIMIT / 8 && !self.view.is_empty()
            }

            /// A fair search gives a turn to each element.
            #[inline(always)]
            fn special(self, range: Self::Input, split: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
                let range = range.filter(|_| !split.fair);
                Ascending { matcher: self.matcher, positions: self.view.into_entries(), range, place: &$place }
            }
        }

        impl<'a, M, K, T, $($types,)* Low, Rest, Values, $($shapes,)* $($parts: Subject,)* const SET: bool>
            Receive<Node<CONS, ($head, Rest)>, Values, $rank>
            for Bag<M, Keyed<'a, $tree, $module::Iter<'a, T, $($types)*>>, SET>
        where
            M: Matcher<$item, Subject = $subject>,
            K: Subject + NativeEquality<Key: Ord>,
            Values: LowerBound<K, T>,
            T: Ord + Borrow<K::Key> + Borrow<Values::Key>,
        {
            #[inline(always)]
            fn receive(&self, values: Values) -> Self::Input {
                let low = values.key().filter(|_| self.view.finds_at_once())?;
                let (_, $entry) = self.view.entries().next()?;
                let bounds = (Bound::Included(low), Bound::Unbounded);
                (Borrow::<Values::Key>::borrow($key) < low).then(|| self.view.cursor().whole.range::<Values::Key, _>(bounds))
            }
        }
    )*};
}

seeks_ranges! {
    [] [] [] 1: BTreeSet<T>, btree_set, &'a T, Node<RANGE, (Low,)>, K, &[0, 0], [], key in key;
    [V] [Entry] [E] 2: BTreeMap<T, V>, btree_map, (&'a T, &'a V), Node<TUPLE, (Node<RANGE, (Low,)>, Entry)>, Parts<(K, E)>, &[0, 0, 0], [0, 0], key in (key, _);
}
