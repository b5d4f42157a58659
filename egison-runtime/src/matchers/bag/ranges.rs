//! `low..high :: q` on a `BTreeSet` and `(low..high, p) :: q` on a `BTreeMap`, which start at the lower bound and end
//! at the first element that fails the upper one.

use alloc::collections::{BTreeMap, BTreeSet, btree_map, btree_set};
use core::borrow::Borrow;
use core::ops::Bound;

use super::subject::Bag;
use crate::collection::{Cursor, Item, Keyed, Positions};
use crate::matchers::tuple::Parts;
use crate::protocol::{Candidates, Later, Matcher, Path, SCAN_LIMIT, Split, Subject, Turn};
use crate::shortcut::{HeadAndTail, KeyOf, Node, RANGE, Receive, Special, TUPLE, path};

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
                range.next().map(|item| (self.positions.rest.found(&item), item))?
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

/// The clause for a tree and a shape of head, whose `subject` has its key `K` at a `place`.
macro_rules! seeks_ranges {
    (
        [$($generics:tt)*] rank $rank:literal: $head:ty, at $path:expr;
        tree $module:ident::$tree:ident<$($types:ident),*>, of $item:ty = $entry:pat => $key:ident;
        subject $subject:ty, place $place:expr;
    ) => {
        impl<'a, M, K, $($types,)* Low, Rest, $($generics)* const SET: bool> Special<HeadAndTail<$head, Rest>, $rank>
            for Bag<M, Keyed<'a, $tree<$($types),*>, $module::Iter<'a, $($types),*>>, SET>
        where
            M: Matcher<$item, Subject = $subject>,
            K: Subject + KeyOf<Key: Ord>,
            T: Ord + Borrow<K::Key>,
        {
            type Parts = (M::Subject, Later<usize>);
            /// The tree from the lower bound on.
            type Input = $module::Range<'a, $($types),*>;
            const PATHS: &'static [u32] = &[path(&$path)];

            #[inline(always)]
            fn wants_values(&self) -> bool {
                self.view.end() > SCAN_LIMIT / 8 && !self.view.is_empty()
            }

            /// A fair search gives a turn to each element.
            #[inline(always)]
            fn special(self, range: Option<Self::Input>, split: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
                let range = range.filter(|_| !split.fair);
                Ascending { matcher: self.matcher, positions: self.view.into_entries(), range, place: &$place }
            }
        }

        impl<'a, M, K, $($types,)* Low, Rest, Given, $($generics)* const SET: bool>
            Receive<HeadAndTail<$head, Rest>, Given, $rank>
            for Bag<M, Keyed<'a, $tree<$($types),*>, $module::Iter<'a, $($types),*>>, SET>
        where
            M: Matcher<$item, Subject = $subject>,
            K: Subject + KeyOf<Key: Ord> + KeyOf<Given, Key: Ord>,
            T: Ord + Borrow<<K as KeyOf>::Key> + Borrow<<K as KeyOf<Given>>::Key>,
        {
            #[inline(always)]
            fn receive(&self, given: Given) -> Option<Self::Input> {
                let low = K::key(&given).filter(|_| self.view.finds_at_once())?;
                let (_, $entry) = self.view.entries().next()?;
                let (tree, bounds) = (self.view.cursor().whole, (Bound::Included(low), Bound::Unbounded));
                (low > $key.borrow()).then(|| tree.range::<<K as KeyOf<Given>>::Key, _>(bounds))
            }
        }
    };
}

seeks_ranges! {
    [] rank 1: Node<RANGE, (Low,)>, at [0, 0];
    tree btree_set::BTreeSet<T>, of &'a T = key => key;
    subject K, place [];
}

seeks_ranges! {
    [Entry, E: Subject,] rank 2: Node<TUPLE, (Node<RANGE, (Low,)>, Entry)>, at [0, 0, 0];
    tree btree_map::BTreeMap<T, V>, of (&'a T, &'a V) = (key, _) => key;
    subject Parts<(K, E)>, place [0, 0];
}
