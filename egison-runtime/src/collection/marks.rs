//! Which positions of a view are present, past the 64 that it keeps as bits.
//!
//! The search reaches this only on large targets. Its entry points are out of line, take no reference to a view, and
//! are `extern "C"`, which tells the optimiser that they never unwind: all so that a view can stay in registers.

#![allow(improper_ctypes_definitions, reason = "only Rust calls them")]

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

use smallvec::SmallVec;

/// How many positions one word of bits holds.
pub(super) const BLOCK: usize = 64;

/// The lowest `count` bits, or all.
#[inline(always)]
pub(super) fn low_bits(count: usize) -> u64 {
    if count < BLOCK { (1 << count) - 1 } else { u64::MAX }
}

#[derive(Clone)]
pub(super) struct Marks {
    /// The positions that are present, in order. A lazy list's last run ends at `usize::MAX`.
    runs: SmallVec<[Range<usize>; 4]>,
    /// The sorted addresses of a keyed collection's elements that are absent, whatever their position says.
    taken: Vec<usize>,
}

impl Marks {
    fn or_all(marks: Option<&Self>, len: usize) -> Self {
        marks.cloned().unwrap_or_else(|| Self { runs: core::iter::once(BLOCK..len).collect(), taken: Vec::new() })
    }

    pub(super) fn count(&self) -> usize {
        self.runs.iter().map(ExactSizeIterator::len).sum()
    }

    pub(super) fn count_taken(&self) -> usize {
        self.taken.len()
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }
}

/// Shared marks, or none.
#[derive(Clone)]
pub(super) struct Spill(Option<Arc<Marks>>);

impl Drop for Spill {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        extern "C" fn release(marks: Arc<Marks>) {
            drop(marks);
        }
        if let Some(marks) = self.0.take() {
            release(marks);
        }
    }
}

/// Some positions in a row.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Run {
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Spill {
    pub(super) const NONE: Self = Self(None);

    #[inline(always)]
    pub(super) fn get(&self) -> Option<&Marks> {
        self.0.as_deref()
    }

    #[inline(always)]
    pub(super) fn has_taken(&self, address: usize) -> bool {
        self.get().is_some_and(|marks| marks.taken.binary_search(&address).is_ok())
    }

    pub(super) fn only(positions: &[usize]) -> Self {
        let runs = positions.iter().map(|&position| position..position + 1).collect();
        Self(Some(Arc::new(Marks { runs, taken: Vec::new() })))
    }

    /// Leaves out some positions, which are sorted and present.
    pub(super) fn except(marks: Option<&Marks>, len: usize, positions: &[usize]) -> Self {
        let mut marks = Marks::or_all(marks, len);
        let mut holes = positions.iter().peekable();
        for mut run in core::mem::take(&mut marks.runs) {
            while let Some(&hole) = holes.next_if(|&&hole| hole < run.end) {
                marks.runs.push(run.start..hole);
                run.start = hole + 1;
            }
            marks.runs.push(run);
        }
        marks.runs.retain(|run| run.start < run.end);
        Self(Some(Arc::new(marks)))
    }

    #[cold]
    #[inline(never)]
    pub(super) extern "C" fn without(marks: Option<&Marks>, len: usize, position: usize) -> Self {
        Self::except(marks, len, &[position])
    }

    pub(super) fn taking(marks: Option<&Marks>, len: usize, address: usize) -> Self {
        let mut marks = Marks::or_all(marks, len);
        marks.taken.insert(marks.taken.partition_point(|&other| other < address), address);
        Self(Some(Arc::new(marks)))
    }
}

/// The next positions that are present, from `from` on, or an empty run at the end.
#[cold]
#[inline(never)]
pub(super) extern "C" fn next_run(marks: Option<&Marks>, len: usize, from: usize) -> Run {
    let Some(Marks { runs, .. }) = marks else { return Run { start: from, end: len } };
    let next = runs.get(runs.partition_point(|run| run.start < from));
    next.map_or(Run { start: len, end: len }, |run| Run { start: run.start, end: run.end })
}
