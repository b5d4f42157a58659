//! What `distinct` asks of a collection, and how a multiset answers.

use core::ops::Range;

use super::subject::Bag;
use crate::collection::{Cursor, Positions, View, low_bits};
use crate::protocol::{Cons, Join, Matcher, Nil, Turn};

/// A collection whose rests are subsets of its positions, each of which has a rank.
#[diagnostic::on_unimplemented(
    message = "`distinct` needs a `Multiset` or a `Counted`",
    label = "match as one of those; on a `List`, `_ ++ p :: _ ++ q :: _` takes each pair once"
)]
pub trait Distinct: Nil + Cons<Tail = Self> + Join<Left = Self, Right = Self> {
    /// The cursor of its view.
    type Cursor: Cursor;
    /// Whether equal elements share a rank. If not, a rank is a position.
    const HAS_CLASSES: bool;

    /// The elements.
    fn view(&self) -> View<Self::Cursor>;

    /// Their positions, if one word can say.
    fn bits(&self) -> Option<u64>;

    /// The positions that have a rank below this one, if one word can say, and else none.
    fn bits_below(&self, rank: usize) -> u64;

    /// Has at those positions the elements of the `whole` that it is a rest of, or else none.
    fn replace(&mut self, bits: u64, whole: Option<&Self>);

    /// Changes how the elements of a large collection are reached.
    fn change_view(&mut self, change: impl FnOnce(&mut View<Self::Cursor>));

    /// Works out all the ranks at once, for a search that must come to the end of the collection in any case.
    #[inline(always)]
    fn rank_all(&mut self) {}

    /// The rank of a position, taken or not. It is never above the position.
    fn rank(&self, position: usize) -> usize;

    /// How many elements have a rank below this one.
    fn count_below(&self, rank: usize) -> usize;

    /// The rank of the element that has `index` others before it in the order of ranks. `None` sets no bound.
    fn nth_rank(&self, index: usize) -> Option<usize>;

    /// The elements that have a rank below this one.
    #[must_use]
    fn below(&self, rank: usize) -> Self;

    /// What `cons` gives from the position `from` on and within the `ranks`, with each head's position. In a `fair`
    /// search, each head that is passed over on the way still takes its turn.
    fn heads_within(self, from: usize, ranks: Range<usize>, fair: bool) -> impl Iterator<Item = Turn<Placed<Self>>>;
}

/// A head, and its position and pick.
pub(crate) type Placed<S> = (<S as Cons>::Head, (usize, <S as Cons>::Pick));

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor> Distinct for Bag<M, C, false> {
    type Cursor = C;
    const HAS_CLASSES: bool = false;

    forward! {
        to self.view;
        fn view(&self) -> View<C> = clone;
        fn bits(&self) -> Option<u64> = as_bits;
        #[inline] fn count_below(&self, rank: usize) -> usize;
        #[inline] fn nth_rank(&self, index: usize) -> Option<usize> = nth_position;
    }

    #[inline(always)]
    fn bits_below(&self, rank: usize) -> u64 {
        self.view.bits().unwrap_or(0) & low_bits(rank)
    }

    #[inline(always)]
    fn replace(&mut self, bits: u64, whole: Option<&Self>) {
        self.view = match whole {
            Some(whole) => whole.view.among_bits(self.view.low_bits() | bits),
            None => self.view.among_bits(!bits),
        };
    }

    #[inline(always)]
    fn change_view(&mut self, change: impl FnOnce(&mut View<C>)) {
        change(&mut self.view);
    }

    #[inline(always)]
    fn rank(&self, position: usize) -> usize {
        position
    }

    fn below(&self, rank: usize) -> Self {
        let positions = self.view.entries().map(|(position, _)| position).take(self.count_below(rank));
        self.with(self.view.only(&alloc::vec::Vec::from_iter(positions.map(|position| position..position + 1))))
    }

    #[inline(always)]
    fn heads_within(self, from: usize, ranks: Range<usize>, fair: bool) -> impl Iterator<Item = Turn<Placed<Self>>> {
        let (from, mut positions) = (from.max(ranks.start), self.view.into_entries());
        if !fair {
            positions.rest.start_at(from);
        }
        let within = (fair || ranks.end != usize::MAX).then_some(from..ranks.end);
        HeadsWithin { matcher: self.matcher, positions, within }
    }
}

struct HeadsWithin<M, C> {
    matcher: M,
    positions: Positions<C>,
    /// `None` if every position that is still to come is.
    within: Option<Range<usize>>,
}

impl<M: Matcher<C::Item>, C: Cursor> Iterator for HeadsWithin<M, C> {
    type Item = Turn<(M::Subject, (usize, usize))>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (position, item) = self.positions.next()?;
        if let Some(within) = self.within.as_ref().filter(|within| !within.contains(&position)) {
            return (position < within.start).then_some(Turn::Pending);
        }
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), (position, id))))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let end = self.within.as_ref().map_or(usize::MAX, |within| within.end).min(self.positions.rest.end());
        (0, (self.positions.rest.lower_bound() >= end).then_some(0))
    }
}
