//! A set of numbers that only grows, and whose versions share their memory.

use alloc::sync::Arc;
use core::{mem::replace, ops::Range};

use super::Spill;

/// Runs of numbers in a balanced tree. Adding one copies only the path to it.
#[derive(Clone, Debug)]
pub(super) struct Runs(Spill<Arc<RunNode>>);

#[derive(Clone, Debug)]
struct RunNode {
    run: Range<usize>,
    /// How many numbers this run and those beneath it hold.
    count: usize,
    height: u8,
    /// The lower runs and the higher ones.
    sides: [Runs; 2],
}

/// A [`Runs`] that is borrowed without taking the address of its owner, which can then stay in registers.
#[derive(Clone, Copy)]
pub(super) struct RunsRef<'a>(Option<&'a RunNode>);

impl Runs {
    pub(super) const EMPTY: Self = Self(Spill::NONE);

    #[inline(always)]
    pub(super) fn borrow(&self) -> RunsRef<'_> {
        RunsRef(self.0.get())
    }

    /// Some runs in ascending order.
    pub(super) fn of(runs: &[Range<usize>]) -> Self {
        let (lower, [run, higher @ ..]) = runs.split_at(runs.len() / 2) else { return Self::EMPTY };
        let mut node = RunNode { run: run.clone(), count: 0, height: 0, sides: [lower, higher].map(Self::of) };
        node.recount();
        Self(Spill::new(node))
    }

    /// Adds numbers, none of which is there yet.
    pub(super) fn insert(&mut self, run: Range<usize>) {
        let Some(node) = self.0.get_mut() else {
            self.0 = Spill::new(RunNode { count: run.len(), run, height: 1, sides: [Self::EMPTY; 2] });
            return;
        };
        if run.start == node.run.end {
            node.run.end = run.end;
        } else if run.end == node.run.start {
            node.run.start = run.start;
        } else {
            node.sides[usize::from(run.start > node.run.start)].insert(run);
        }
        node.recount();
        if let Some(side) = node.taller_side(2) {
            if node.sides[side].0.get().and_then(|child| child.taller_side(1)) == Some(1 - side) {
                node.sides[side].lift(1 - side);
            }
            self.lift(side);
        }
    }

    fn height(&self) -> u8 {
        self.0.get().map_or(0, |node| node.height)
    }

    /// Makes one child the root.
    fn lift(&mut self, side: usize) {
        let Some(root) = self.0.get_mut() else { return };
        let mut lifted = replace(&mut root.sides[side], Self::EMPTY);
        let Some(child) = lifted.0.get_mut() else { return };
        root.sides[side] = replace(&mut child.sides[1 - side], Self::EMPTY);
        root.recount();
        child.sides[1 - side] = replace(self, Self::EMPTY);
        child.recount();
        *self = lifted;
    }
}

impl RunNode {
    fn recount(&mut self) {
        let [lower, higher] = &self.sides;
        self.count = lower.borrow().count() + self.run.len() + higher.borrow().count();
        self.height = lower.height().max(higher.height()) + 1;
    }

    fn taller_side(&self, margin: u8) -> Option<usize> {
        (0..2).find(|&side| self.sides[side].height() >= self.sides[1 - side].height() + margin)
    }
}

impl RunsRef<'_> {
    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub(super) fn count(self) -> usize {
        self.0.map_or(0, |node| node.count)
    }

    /// Whether the two are one version.
    #[inline]
    pub(super) fn is_same(self, other: Self) -> bool {
        self.0.map(core::ptr::from_ref) == other.0.map(core::ptr::from_ref)
    }

    #[inline]
    pub(super) fn contains(self, number: usize) -> bool {
        self.first_from(number) == Some(number)
    }

    /// The least member that is not below `from`.
    #[inline]
    pub(super) fn first_from(mut self, from: usize) -> Option<usize> {
        let mut first = None;
        while let Some(node) = self.0 {
            let is_passed = node.run.end <= from;
            if !is_passed {
                first = Some(node.run.start.max(from));
            }
            self = node.sides[usize::from(is_passed)].borrow();
        }
        first
    }

    #[inline]
    pub(super) fn count_below(mut self, limit: usize) -> usize {
        let mut count = 0;
        while let Some(RunNode { run, sides: [lower, higher], .. }) = self.0 {
            if limit <= run.start {
                self = lower.borrow();
            } else {
                count += lower.borrow().count() + run.end.min(limit) - run.start;
                self = higher.borrow();
            }
        }
        count
    }

    /// The number that is no member, and has `rank` others that are none below it.
    #[inline]
    pub(super) fn nth_missing(mut self, rank: usize) -> usize {
        let mut number = rank;
        while let Some(RunNode { run, sides: [lower, higher], .. }) = self.0 {
            let past_lower = number.saturating_add(lower.borrow().count());
            if past_lower < run.start {
                self = lower.borrow();
            } else {
                number = past_lower.saturating_add(run.len());
                self = higher.borrow();
            }
        }
        number
    }
}
