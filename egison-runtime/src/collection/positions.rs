//! The scan of a view: the innermost loop of most searches.

use core::ops::Range;

use super::high::{BLOCK, low_bits};
use super::item::Item;
use super::{Cursor, View};

/// The elements of a view and their positions: first by its bits, then run by run.
#[derive(Clone)]
pub(crate) struct Positions<C> {
    /// The elements that are still to come.
    pub(crate) rest: View<C>,
    /// The end of the run that starts at the view's front. There is no such run until the bits are spent.
    run_end: usize,
    /// No run goes past this.
    limit: usize,
}

impl<C: Cursor> Positions<C> {
    /// Of an indexed view, keeps only these positions. Asking about the first spares a search for its run.
    #[inline(always)]
    pub(crate) fn narrow(&mut self, Range { start, end }: Range<usize>) {
        self.rest.start_at(start);
        self.rest.bits &= low_bits(end);
        (self.run_end, self.limit) = (0, self.limit.min(end));
        if BLOCK <= start && start < self.limit && start == self.rest.front {
            if self.rest.has_position(start) { self.run_end = start + 1 } else { self.rest.front += 1 }
        }
    }

    /// Of the first 64 positions, keeps only these.
    #[inline(always)]
    pub(crate) fn keep(&mut self, bits: u64) {
        self.rest.bits &= bits;
    }

    /// Passes over all that is left.
    #[inline(always)]
    pub(crate) fn finish(&mut self) {
        if C::INDEXED { self.rest.start_at(self.rest.end()) } else { self.rest.end_at(self.rest.front) }
    }

    /// The next element that the test accepts. Each run is scanned in a loop that touches no other state.
    #[inline(always)]
    pub(crate) fn find_next(&mut self, mut accepts: impl FnMut(&C::Item) -> bool) -> Option<(usize, C::Item)> {
        loop {
            if C::INDEXED && self.rest.front < self.run_end {
                let mut run = self.rest.items.clone();
                run.truncate(self.run_end);
                run.advance(self.rest.front);
                while let Some(item) = run.pop() {
                    if accepts(&item) {
                        self.rest.front = self.run_end - run.len();
                        return Some((self.rest.front - 1, item));
                    }
                }
                self.rest.front = self.run_end;
            }
            let (position, item) = self.next()?;
            if accepts(&item) {
                return Some((position, item));
            }
        }
    }
}

impl<C: Cursor> Iterator for Positions<C> {
    type Item = (usize, C::Item);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        self.rest.next_entry(&mut self.run_end, self.limit)
    }
}

impl<C: Cursor> View<C> {
    /// The elements and their positions.
    #[inline(always)]
    pub(crate) fn entries(&self) -> Positions<C> {
        self.clone().into_entries()
    }

    /// The same, without a clone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn into_entries(self) -> Positions<C> {
        Positions { rest: self, run_end: 0, limit: usize::MAX }
    }

    /// Those of a small view that are among some bits.
    #[inline(always)]
    pub(crate) fn few(&self, bits: u64) -> Few<C> {
        Few { items: self.items.clone(), front: self.stretch().1 as u32, bits: self.bits & bits }
    }

    /// Takes the first element. The positions from the front up to `run_end` are known to be present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_entry(&mut self, run_end: &mut usize, limit: usize) -> Option<(usize, C::Item)> {
        if C::INDEXED && self.front < *run_end {
            self.front += 1;
            return Some((self.front - 1, self.items.get(self.front - 1)?));
        }
        loop {
            if C::INDEXED || self.front >= *run_end {
                let start = if self.bits == 0 {
                    if self.is_small() {
                        return None;
                    }
                    let run = self.first_run(limit)?;
                    *run_end = run.end;
                    run.start
                } else {
                    let position = self.bits.trailing_zeros() as usize;
                    self.bits &= self.bits - 1;
                    if C::INDEXED {
                        return Some((position, self.items.get(position)?));
                    }
                    position
                };
                if !C::INDEXED {
                    self.items.advance(start - self.front);
                }
                self.front = start;
            }
            let position = self.front;
            self.front += 1;
            let item = if C::INDEXED { self.items.get(position)? } else { self.items.pop()? };
            match self.items.taken_mut() {
                Some(taken) if taken.hides(item.address()) => taken.hidden -= 1,
                _ => return Some((position, item)),
            }
        }
    }

    /// The first run of high positions below a limit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_run(&self, limit: usize) -> Option<Range<usize>> {
        let (start, end) = (self.front.max(BLOCK), self.end().min(limit));
        if start >= end {
            return None;
        }
        core::hint::cold_path();
        let run = self.high.holes().next_run(start, end);
        (run.start < run.end).then_some(run)
    }

    /// Leaves out the positions below this one.
    #[inline(always)]
    pub(crate) fn start_at(&mut self, position: usize) {
        if C::INDEXED {
            self.bits &= !low_bits(position);
            self.front = self.front.max(position);
            return;
        }
        let position = position.min(self.end());
        while self.front < position && self.hidden() != 0 {
            let is_present = self.has_position(self.front);
            let address = self.items.pop().map(|item| item.address());
            if let Some(taken) = self.items.taken_mut() {
                taken.hidden -= usize::from(is_present && address.is_some_and(|address| taken.contains(address)));
            }
            self.front += 1;
        }
        self.bits &= !low_bits(position);
        self.items.advance(position.saturating_sub(self.front));
        self.front = self.front.max(position);
    }
}

/// The elements at some of the first 64 positions, and those positions.
#[derive(Clone)]
pub(crate) struct Few<C> {
    pub(crate) items: C,
    /// The position at which `items` starts.
    pub(crate) front: u32,
    pub(crate) bits: u64,
}

impl<C: Cursor> Iterator for Few<C> {
    type Item = (usize, C::Item);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        if self.bits == 0 {
            return None;
        }
        let position = self.bits.trailing_zeros();
        self.bits &= self.bits - 1;
        if C::INDEXED {
            return Some((position as usize, self.items.get(position as usize)?));
        }
        self.items.advance((position - core::mem::replace(&mut self.front, position + 1)) as usize);
        Some((position as usize, self.items.pop()?))
    }
}
