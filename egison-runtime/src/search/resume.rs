//! Where a search of several loops goes on.

use super::Step;

/// The number, from 1, of the loop at which a search has stopped.
#[derive(Clone)]
pub struct Resume(usize);

impl Resume {
    /// The loop to skip to, or zero if the search is to `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at<S>(&mut self, start: &Option<S>) -> usize {
        match start {
            Some(_) => 0,
            None => self.0,
        }
    }

    /// Stops at a loop, with a result.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn found(&mut self, depth: usize) -> Step {
        self.0 = depth;
        Step::Yes
    }

    /// Stops at a loop, with none yet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn wait(&mut self, depth: usize) -> Step {
        self.0 = depth;
        Step::Wait
    }
}

cloned_states!([] Resume = Self(0););
