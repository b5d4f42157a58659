//! The branches of `|`, the clauses of `match_all!`, and a loop's choice between stopping and going on.

use core::ops::Range;

use super::context::{Flag, Signal};
use super::{Cx, Step};

#[derive(Clone, Copy, PartialEq)]
enum OrPhase {
    /// The next branch is yet to start.
    Between,
    /// A fair search is about to give the next branch to a new thread.
    Forking,
    /// A branch has started.
    Inside,
}

/// Tries several patterns on one subject, in turn.
pub struct Or<S> {
    subject: Option<S>,
    branch: u32,
    end: u32,
    phase: OrPhase,
}

impl<S: Clone> Or<S> {
    /// The state once the first of these `branches` has started. Any other needs the subject.
    #[inline(always)]
    pub(super) fn inside(subject: Option<S>, branches: Range<u32>) -> Self {
        Self { subject, branch: branches.start, end: branches.end, phase: OrPhase::Inside }
    }

    /// Starts on a subject, or resumes on `None`. `run` polls one of the `branches` in the same way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(
        &mut self,
        mut start: Option<S>,
        branches: Range<u32>,
        cx: Cx<'_>,
        mut run: impl FnMut(u32, Option<S>) -> Step,
    ) -> Step {
        if let Some(subject) = &start {
            (self.branch, self.end, self.phase) = (branches.start, branches.end, OrPhase::Between);
            // The last branch takes the subject, so that the head of a lazy list is let go.
            self.subject = if branches.start + 1 < branches.end { Some(subject.clone()) } else { None };
        }
        while self.branch < self.end {
            let is_last = self.branch + 1 == self.end;
            let subject = match start.take() {
                _ if cx.is_fair() && !is_last && !matches!(self.phase, OrPhase::Inside) => {
                    self.phase = OrPhase::Forking;
                    return cx.ask(Signal::Fork);
                }
                first @ Some(_) => first,
                None if matches!(self.phase, OrPhase::Inside) => None,
                None if is_last => self.subject.take(),
                None => self.subject.clone(),
            };
            self.phase = OrPhase::Inside;
            match run(self.branch, subject) {
                Step::No if !cx.is(Flag::Abandoned) => (self.branch, self.phase) = (self.branch + 1, OrPhase::Between),
                step => return step,
            }
        }
        Step::No
    }
}

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [S: Clone] Or<S> = |self| {
        fresh: Self { subject: None, branch: 0, end: 0, phase: OrPhase::Between },
        fork: {
            let copy = Self { subject: self.subject.clone(), ..*self };
            if self.phase != OrPhase::Forking {
                return copy;
            }
            (self.branch, self.phase) = (self.branch + 1, OrPhase::Between);
            Self { end: self.branch, phase: OrPhase::Between, ..copy }
        },
        is_spent: self.branch + 1 >= self.end,
    }
}
