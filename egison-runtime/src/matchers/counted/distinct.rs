//! What `distinct` asks of a `Counted`. An element's rank is the position of the target's first element equal to it.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use super::classes::{Classes, Far};
use super::equates::Equates;
use super::sieve::{Sieve, Survey, Verdict};
use super::subject::Classed;
use crate::collection::{Cursor, Positions, View, low_bits};
use crate::matchers::bag::{Distinct, Subset};
use crate::protocol::{Split, Turn};

#[diagnostic::do_not_recommend]
impl<M: Equates<C::Item>, C: Cursor> Distinct for Classed<M, C> {
    type Cursor = C;
    const HAS_CLASSES: bool = true;

    #[inline(always)]
    fn view(&self) -> &View<C> {
        &self.bag.view
    }

    #[inline(always)]
    fn view_mut(&mut self) -> &mut View<C> {
        &mut self.bag.view
    }

    /// An iterator's elements are otherwise compared as they come.
    #[inline(always)]
    fn rank_all(&mut self) {
        if C::LAZY
            && !C::ENDLESS
            && let Some(Far::Compared(target)) = self.classes.far.as_deref()
        {
            target.entries().for_each(drop);
            let mut whole = self.bag.clone();
            whole.view = target.clone();
            let left = Subset::Runs(self.view().positions().map(|position| position..position + 1).collect());
            self.classes = Classes::of(&whole).of_part(self.view(), &left, true);
        }
    }

    #[inline(always)]
    fn rank(&self, position: usize) -> usize {
        match self.classes.far.as_deref() {
            None => self.classes.ranks.of(position % 64),
            Some(far) => far.rank(&self.bag.matcher, position),
        }
    }

    #[inline]
    fn count_below(&self, rank: usize) -> usize {
        match self.classes.far.as_deref() {
            None => (self.view().low_bits() & self.classes.ranks.below(rank)).count_ones() as usize,
            Some(Far::Tabled(tabled)) => tabled.count_below(rank),
            Some(Far::Compared(_)) => self.view().positions().filter(|&position| self.rank(position) < rank).count(),
        }
    }

    #[inline]
    fn nth_rank(&self, index: usize) -> Option<usize> {
        match self.classes.far.as_deref() {
            None => self.classes.ranks.nth(self.view().low_bits(), index),
            Some(Far::Tabled(tabled)) => tabled.nth_rank(index),
            Some(Far::Compared(_)) if !self.view().cursor().is_counted() => None,
            Some(Far::Compared(_)) => {
                let mut ranks = Vec::from_iter(self.view().positions().map(|position| self.rank(position)));
                (index < ranks.len()).then(|| *ranks.select_nth_unstable(index).1)
            }
        }
    }

    fn below(&self, rank: usize) -> Self {
        let subset = if self.classes.far.is_none() {
            Subset::Bits(self.view().low_bits() & self.classes.ranks.below(rank))
        } else {
            let positions = self.view().positions().filter(|&position| self.rank(position) < rank);
            Subset::Runs(positions.take(self.count_below(rank)).map(|position| position..position + 1).collect())
        };
        self.sides(&subset, Split::ANY).0
    }

    #[inline(always)]
    fn heads_within(
        self,
        from: usize,
        ranks: Range<usize>,
        _: bool,
    ) -> impl Iterator<Item = Turn<(M::Subject, (usize, usize))>> {
        let (mut view, mut far) = (self.bag.view.clone(), None);
        if self.classes.far.is_none() {
            let (lower, upper) = (self.classes.ranks.below(ranks.start), self.classes.ranks.below(ranks.end));
            view = view.among_bits(self.classes.firsts & !low_bits(from) & !lower & upper);
        } else {
            view.start_at(from.max(ranks.start));
            far = Within::new(self.clone(), ranks);
        }
        HeadsWithin { matcher: self.bag.matcher, positions: view.into_entries(), far }
    }
}

impl<C: Cursor> Far<C> {
    #[inline(never)]
    fn rank(&self, matcher: &impl Equates<C::Item>, position: usize) -> usize {
        let target = match self {
            Self::Tabled(tabled) => return tabled.rank(position),
            Self::Compared(target) => target,
        };
        let Some(item) = target.item_at(position) else { return position };
        let mut earlier = target.entries().take_while(|(at, _)| *at < position);
        earlier.find(|(_, other)| matcher.equates(other, &item)).map_or(position, |(at, _)| at)
    }
}

struct HeadsWithin<M, C: Cursor> {
    matcher: M,
    positions: Positions<C>,
    far: Option<Box<Within<M, C>>>,
}

/// A sieve for some ranks.
struct Within<M, C: Cursor> {
    sieve: Sieve<M, C>,
    subject: Classed<M, C>,
    ranks: Range<usize>,
}

impl<M: Equates<C::Item>, C: Cursor> Within<M, C> {
    #[inline(never)]
    fn new(subject: Classed<M, C>, ranks: Range<usize>) -> Option<Box<Self>> {
        let sieve = match subject.classes.far.as_deref()? {
            Far::Tabled(tabled) => Sieve::Tabled(Survey::new(tabled, tabled.slots_of(&ranks))),
            far @ Far::Compared(_) => *Sieve::new(&subject.bag, far),
        };
        Some(Box::new(Self { sieve, subject, ranks }))
    }

    #[inline(never)]
    fn judge(&mut self, position: usize, id: usize) -> Verdict {
        match self.sieve.judge(id) {
            Verdict::First if !self.ranks.contains(&self.subject.rank(position)) => Verdict::SkipTo(0),
            verdict => verdict,
        }
    }
}

impl<M: Equates<C::Item>, C: Cursor> Iterator for HeadsWithin<M, C> {
    type Item = Turn<(M::Subject, (usize, usize))>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (position, item) = self.positions.next()?;
        let id = View::<C>::id(position, &item);
        match self.far.as_mut().map_or(Verdict::First, |far| far.judge(position, id)) {
            Verdict::First => return Some(Turn::Found((self.matcher.subject(item), (position, id)))),
            Verdict::SkipTo(next) => self.positions.skip_to(next),
            Verdict::Finished => return None,
        }
        Some(Turn::Pending)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, (self.positions.position() >= self.positions.rest().end()).then_some(0))
    }
}
