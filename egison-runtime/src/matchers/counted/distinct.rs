//! What `distinct` asks of a `Counted`. An element's rank is the position of the target's first element equal to it.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use super::classes::{Classes, Far};
use super::cons::Firsts;
use super::equates::Equates;
use super::sieve::{ClassSurvey, Sieve, Sifting};
use super::subject::Classed;
use crate::collection::{Cursor, Few, Positions, Spill, View, low_bits};
use crate::matchers::bag::{Distinct, Placed, Ranks, Subset};
use crate::protocol::{Split, Turn};

#[diagnostic::do_not_recommend]
impl<M: Equates<C::Item>, C: Cursor> Distinct for Classed<M, C> {
    type Cursor = C;
    const HAS_CLASSES: bool = true;

    #[inline(always)]
    fn view(&self) -> View<C> {
        self.bag().view
    }

    #[inline(always)]
    fn bits(&self) -> Option<u64> {
        self.wide_bag().is_none().then_some(self.left)
    }

    #[inline(always)]
    fn bits_below(&self, rank: usize) -> u64 {
        self.left & self.ranks().below(rank)
    }

    #[inline(always)]
    fn replace(&mut self, bits: u64, whole: Option<&Self>) {
        let (left, firsts) = if let Some(whole) = whole { (whole.left, whole.firsts) } else { (0, 0) };
        (self.left, self.firsts) = (self.left & !bits | left & bits, self.firsts & !bits | firsts & bits);
    }

    #[inline(always)]
    fn change_view(&mut self, change: impl FnOnce(&mut View<C>)) {
        // The classes are those of the view as it was.
        self.wide();
        if let Some(Far::Wide(bag, _)) = self.far.get_mut() {
            change(&mut bag.view);
        }
    }

    /// An iterator's elements are otherwise compared as they come.
    #[inline(always)]
    fn rank_all(&mut self) {
        if C::LAZY
            && !C::ENDLESS
            && let Some((_, Classes::Compared(target))) = self.wide()
        {
            target.entries().for_each(drop);
            let (bag, whole) = (self.bag(), Self::of(self.bag().with(target.clone())));
            let left = Subset::Runs(bag.view.positions().map(|position| position..position + 1).collect());
            *self = whole.part(bag, &left, true);
        }
    }

    #[inline(always)]
    fn rank(&self, position: usize) -> usize {
        match self.far.0 {
            None => Ranks::packed_class_and_rank(self.packed, position).1,
            Some(_) => self.far_rank(position),
        }
    }

    #[inline]
    fn count_below(&self, rank: usize) -> usize {
        match self.wide() {
            None => self.bits_below(rank).count_ones() as usize,
            Some((_, Classes::Tabled(tabled))) => tabled.count_below(rank),
            Some((bag, _)) => bag.view.positions().filter(|&position| self.rank(position) < rank).count(),
        }
    }

    #[inline]
    fn nth_rank(&self, index: usize) -> Option<usize> {
        match self.wide() {
            None => self.ranks().nth(self.left, index),
            Some((_, Classes::Tabled(tabled))) => tabled.nth_rank(index),
            Some((bag, _)) if !bag.view.cursor().is_counted() => None,
            Some((bag, _)) => {
                let mut ranks = Vec::from_iter(bag.view.positions().map(|position| self.rank(position)));
                (index < ranks.len()).then(|| *ranks.select_nth_unstable(index).1)
            }
        }
    }

    fn below(&self, rank: usize) -> Self {
        let subset = self.wide().map_or(Subset::Bits(self.bits_below(rank)), |(bag, _)| {
            let positions = bag.view.positions().filter(|&position| self.rank(position) < rank);
            Subset::Runs(positions.take(self.count_below(rank)).map(|position| position..position + 1).collect())
        });
        self.sides(&subset, Split::ANY).0
    }

    #[inline(always)]
    fn heads_within(self, from: usize, ranks: Range<usize>, _: bool) -> impl Iterator<Item = Turn<Placed<Self>>> {
        let within = self.ranks().below(ranks.end) & !self.ranks().below(ranks.start) & !low_bits(from);
        let few = Few { items: self.items.clone(), front: 0, bits: self.firsts & within };
        let matcher = self.matcher.clone();
        let wide = if self.wide_bag().is_some() { WideWithin::new(self, from, ranks) } else { None };
        Firsts { matcher, few, wide: Spill(wide) }
    }
}

impl<M: Equates<C::Item>, C: Cursor> Classed<M, C> {
    #[inline(never)]
    fn far_rank(&self, position: usize) -> usize {
        let target = match self.wide() {
            None => return self.ranks().of(position % 64),
            Some((_, Classes::Tabled(tabled))) => return tabled.rank(position),
            Some((_, Classes::Compared(target))) => target,
        };
        let Some(item) = target.item_at(position) else { return position };
        let mut earlier = target.entries().take_while(|(at, _)| *at < position);
        earlier.find(|(_, other)| self.matcher.equates(other, &item)).map_or(position, |(at, _)| at)
    }
}

/// The first of each class, of a wide multiset, within some ranks.
struct WideWithin<M, C: Cursor> {
    positions: Positions<C>,
    sieve: Sieve<M, C>,
    subject: Classed<M, C>,
    ranks: Range<usize>,
}

impl<M: Equates<C::Item>, C: Cursor> WideWithin<M, C> {
    #[inline(never)]
    fn new(subject: Classed<M, C>, from: usize, ranks: Range<usize>) -> Option<Box<Self>> {
        let sieve = match subject.wide()?.1 {
            Classes::Tabled(tabled) => Sieve::Tabled(ClassSurvey::new(tabled, tabled.slots_of(&ranks))),
            compared => Sieve::new(&subject.bag(), compared),
        };
        let mut positions = subject.view().into_entries();
        positions.rest.start_at(from.max(ranks.start));
        Some(Box::new(Self { positions, sieve, subject, ranks }))
    }

    #[inline(never)]
    fn next(&mut self) -> Option<Turn<(usize, C::Item)>> {
        let (position, item) = self.positions.next()?;
        match self.sieve.judge(View::<C>::id(position, &item)) {
            Sifting::First if self.ranks.contains(&self.subject.rank(position)) => {
                return Some(Turn::Found((position, item)));
            }
            Sifting::First => {}
            Sifting::SkipTo(next) => self.positions.rest.start_at(next),
            Sifting::Finished => return None,
        }
        Some(Turn::Pending)
    }
}

impl<M: Equates<C::Item>, C: Cursor> Iterator for Firsts<M, C, WideWithin<M, C>> {
    type Item = Turn<(M::Subject, (usize, usize))>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let entry = self.few.next().map(Turn::Found).or_else(|| self.wide.0.as_mut()?.next())?;
        Some(entry.map(|(position, item)| {
            let id = View::<C>::id(position, &item);
            (self.matcher.subject(item), (position, id))
        }))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, (self.few.bits == 0 && self.wide.0.is_none()).then_some(0))
    }
}
