//! What a `distinct loop` learns as it goes, if each round takes one element and looks at no other.
//!
//! Such a loop passes through the elements by rank, taking each or leaving it for `then`. How it fares from some
//! point on does not depend on which ones it has left so far, so it need not walk to the end for each choice of them.

use core::cell::Cell;

/// How far a loop has come.
#[derive(Clone, Copy)]
pub(super) struct Point {
    /// How many elements it has yet to pass.
    pub(super) ahead: usize,
    /// How many more it may leave.
    pub(super) spare: usize,
}

/// The findings of one run of a loop, depth-first.
#[derive(Clone, Default)]
pub struct Memo {
    /// How often `then` has been reached.
    pub(super) arrivals: Cell<usize>,
    /// A point with more elements ahead that no round takes than it can spare.
    dead_end: Cell<Option<Point>>,
    /// How many of the last elements are known to be taken, one after another.
    clear_run: Cell<usize>,
}

impl Memo {
    /// Notes an arrival at `then`, by rounds that took all of the last `run` elements.
    #[inline(always)]
    pub(super) fn arrive(&self, run: usize) {
        self.arrivals.set(self.arrivals.get().wrapping_add(1));
        self.clear_run.set(self.clear_run.get().max(run));
    }

    /// Notes that the search from a point is over. It began after this many `arrivals`.
    #[inline(always)]
    pub(super) fn leave(&self, point: Point, arrivals: usize) {
        // With fewer ahead than it can spare, the loop may have failed for leaving too few.
        if arrivals == self.arrivals.get() && point.ahead >= point.spare && !self.is_dead_end(point) {
            self.dead_end.set(Some(point));
        }
    }

    #[inline(always)]
    pub(super) fn is_dead_end(&self, point: Point) -> bool {
        // Each element that has been passed since may be one of those.
        self.dead_end.get().is_some_and(|known| point.spare + known.ahead.saturating_sub(point.ahead) <= known.spare)
    }

    /// Whether the loop is sure to take all that is ahead, and so to give `then` just what it has left so far.
    #[inline(always)]
    pub(super) fn is_clear(&self, point: Point) -> bool {
        point.spare == 0 && (1..=self.clear_run.get()).contains(&point.ahead)
    }
}
