//! Between the positions of a view and the indices of its elements.
//!
//! Each answer takes logarithmic time, unless elements have been taken by address: then it takes a walk that far.

use super::high::{BLOCK, ones};
use super::{Cursor, View};

impl<C: Cursor> View<C> {
    /// How many elements stand before a position. Of a lazy list, that position must have been reached.
    #[inline]
    pub(crate) fn count_below(&self, position: usize) -> usize {
        if self.hidden() != 0 {
            return self.entries().take_while(|&(other, _)| other < position).count();
        }
        self.count_positions(position.min(self.end()))
    }

    /// The position of the element at an index. A lazy list is not pulled, and may turn out to end before it.
    #[inline]
    pub(crate) fn nth_position(&self, index: usize) -> Option<usize> {
        if self.hidden() != 0 {
            return self.entries().nth(index).map(|(position, _)| position);
        }
        match index.checked_sub(self.bits.count_ones() as usize) {
            None => ones(self.bits).nth(index),
            Some(_) if self.is_small() => None,
            Some(skipped) => {
                Some(self.high.holes().nth_present(self.front.max(BLOCK), skipped)).filter(|&found| found < self.end())
            }
        }
    }

    /// Where the run of present positions that starts at this one ends, or some place on the way there.
    #[inline]
    pub(crate) fn run_end(&self, start: usize) -> usize {
        match start < BLOCK {
            true => start + (self.bits >> start).trailing_ones() as usize,
            false => self.high.holes().next_run(start, self.end()).end,
        }
    }

    /// The element at a position, which is present.
    #[inline(always)]
    pub(crate) fn item_at(&self, position: usize) -> Option<C::Item> {
        self.items.get(if C::INDEXED { position } else { position - self.front })
    }

    /// The positions, in order, that an `earlier` view has and this one, a rest of it, lacks.
    #[inline]
    pub(crate) fn taken_since<T: Default + Extend<usize>>(&self, earlier: &Self) -> T {
        let mut taken = T::default();
        if self.hidden() != 0 || earlier.hidden() != 0 {
            let mut left = self.entries().map(|(position, _)| position).peekable();
            let lost = earlier.entries().map(|(position, _)| position).filter(|at| left.next_if_eq(at).is_none());
            taken.extend(lost.take(earlier.len() - self.len()));
            return taken;
        }
        taken.extend(ones(earlier.bits & !self.bits));
        if !earlier.is_small() {
            self.high_since(earlier, &mut taken);
        }
        taken
    }

    #[inline(never)]
    fn high_since(&self, earlier: &Self, taken: &mut impl Extend<usize>) {
        let (before, front) = (earlier.high.holes(), self.front.max(BLOCK).min(earlier.end()));
        let present = |start: usize, end: usize| {
            let run_from = move |from| (from < end).then(|| before.next_run(from, end));
            core::iter::successors(run_from(start), move |run| run_from(run.end)).flatten()
        };
        taken.extend(present(earlier.front.max(BLOCK), front));
        self.high.holes().each_since(before, front..self.end().max(front), &mut |hole| taken.extend([hole]));
        if !C::LAZY {
            taken.extend(present(self.end().max(front).max(earlier.front), earlier.end()));
        }
    }
}
