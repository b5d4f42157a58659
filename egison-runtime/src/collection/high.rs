//! Which positions of a view are present, past the 64 that it keeps as bits.
//!
//! The search reaches this only on large targets. Its entry points are out of line, take no reference to a view, and
//! are `extern "C"`, which tells the optimiser that they never unwind: all so that a view can stay in registers.

#![allow(improper_ctypes_definitions, reason = "only Rust calls them")]

use core::ops::Range;

use smallvec::SmallVec;

use super::runs::{Runs, RunsRef};

/// How many positions one word of bits holds.
pub(crate) const BLOCK: usize = 64;

/// The lowest `count` bits, or all.
#[inline(always)]
pub(crate) fn low_bits(count: usize) -> u64 {
    if count < BLOCK { (1 << count) - 1 } else { u64::MAX }
}

/// The places of a word's ones, from the lowest.
#[inline(always)]
pub(crate) fn ones(mut bits: u64) -> impl Iterator<Item = usize> + Clone {
    core::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

/// All the high positions but some holes. Holes outside a view's bounds may be left over, and mean nothing.
#[derive(Clone)]
pub(super) struct HighPositions {
    recent: Recent,
    earlier: Runs,
}

/// The last few holes, in ascending order from the lowest bits, so that a short chain of `::` allocates nothing.
#[derive(Clone, Copy)]
struct Recent(u64);

impl Recent {
    const CAPACITY: u32 = 3;
    const WIDTH: u32 = u64::BITS / Self::CAPACITY;

    #[inline]
    fn with(self, hole: usize) -> Option<Self> {
        if hole >> Self::WIDTH != 0 || self.0 >> (Self::WIDTH * (Self::CAPACITY - 1)) != 0 {
            return None;
        }
        let shift = self.take_while(|&other| other < hole).count() as u32 * Self::WIDTH;
        let lower = self.0 & low_bits(shift as usize);
        Some(Self(lower | (hole as u64) << shift | (self.0 ^ lower) << Self::WIDTH))
    }
}

impl Iterator for Recent {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let hole = self.0 & low_bits(Self::WIDTH as usize);
        self.0 >>= Self::WIDTH;
        (hole != 0).then_some(hole as usize)
    }
}

impl HighPositions {
    pub(super) const ALL: Self = Self { recent: Recent(0), earlier: Runs::EMPTY };

    #[inline(always)]
    pub(super) fn holes(&self) -> Holes<'_> {
        Holes { recent: self.recent, earlier: self.earlier.borrow() }
    }

    /// Leaves out one position, which is present.
    #[cold]
    #[inline(never)]
    pub(super) extern "C" fn without(mut self, position: usize) -> Self {
        if let Some(recent) = self.recent.with(position) {
            self.recent = recent;
        } else {
            self.recent.by_ref().chain([position]).for_each(|hole| self.earlier.insert(hole..hole + 1));
        }
        self
    }

    /// Leaves out some runs, which are sorted and present.
    pub(super) fn leave_out(&mut self, runs: impl Iterator<Item = Range<usize>>) {
        let mut runs = SmallVec::<[_; 4]>::from_iter(runs.filter(|run| !run.is_empty()));
        runs.dedup_by(|next, run| (run.end == next.start).then(|| run.end = next.end).is_some());
        if self.earlier.borrow().is_empty() {
            self.earlier = Runs::of(&runs);
        } else {
            runs.into_iter().for_each(|run| self.earlier.insert(run));
        }
    }
}

/// The holes of a [`HighPositions`], borrowed.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Holes<'a> {
    recent: Recent,
    earlier: RunsRef<'a>,
}

impl Holes<'_> {
    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.recent.0 == 0 && self.earlier.is_empty()
    }

    #[inline]
    pub(super) fn contains(mut self, position: usize) -> bool {
        self.recent.any(|hole| hole == position) || self.earlier.contains(position)
    }

    fn count_below(self, limit: usize) -> usize {
        self.recent.filter(|&hole| hole < limit).count() + self.earlier.count_below(limit)
    }

    /// How many positions are present from `start` up to `end`.
    #[cold]
    #[inline(never)]
    pub(super) extern "C" fn count_present(self, start: usize, end: usize) -> usize {
        if start < end { end - start - (self.count_below(end) - self.count_below(start)) } else { 0 }
    }

    /// The present position that has `skipped` others between `from` and itself.
    pub(super) fn nth_present(self, from: usize, skipped: usize) -> usize {
        let mut rank = (from - self.count_below(from)).saturating_add(skipped);
        let mut position = self.earlier.nth_missing(rank);
        for hole in self.recent {
            if hole <= position {
                rank = rank.saturating_add(1);
                position = self.earlier.nth_missing(rank);
            }
        }
        position
    }

    /// The first positions that are present from `from` up to `end`, or else an empty run at `end`.
    #[cold]
    #[inline(never)]
    pub(super) extern "C" fn next_run(self, from: usize, end: usize) -> Range<usize> {
        if self.is_empty() {
            return from.min(end)..end;
        }
        let next_hole = |from| {
            let recent = { self.recent }.find(|&hole| hole >= from);
            recent.unwrap_or(end).min(self.earlier.first_from(from).unwrap_or(end)).min(end)
        };
        let hole = next_hole(from);
        if from < hole {
            return from..hole;
        }
        let start = self.nth_present(from, 0).min(end);
        start..next_hole(start)
    }

    /// Reports, in order, the holes within `bounds` that an `older` version lacks.
    pub(super) fn each_since(self, older: Self, bounds: Range<usize>, report: &mut impl FnMut(usize)) {
        if self.earlier.is_same(older.earlier) {
            self.recent.filter(|hole| bounds.contains(hole) && !older.contains(*hole)).for_each(report);
            return;
        }
        let new_below = |limit| self.count_below(limit).wrapping_sub(older.count_below(limit));
        let (mut from, last) = (bounds.start, new_below(bounds.end));
        while from < bounds.end && new_below(from) != last {
            let (before, mut end) = (new_below(from), bounds.end);
            while end - from > 1 {
                let middle = from.midpoint(end);
                if new_below(middle) == before { from = middle } else { end = middle }
            }
            report(from);
            from += 1;
        }
    }
}
