//! The pattern `!p`.

use super::context::Signal;
use super::{Cx, State, Step};

#[derive(Clone, Copy, PartialEq)]
enum NotPhase {
    /// A fair search is about to give `p` to a new thread.
    Forking,
    /// This thread searches `p`.
    Inside,
    /// This thread is resumed only if `p` has no result.
    Waiting,
    Done,
}

/// Succeeds once if a pattern has no result.
pub struct Not<S> {
    subject: Option<S>,
    phase: NotPhase,
}

impl<S> Not<S> {
    /// Starts on a subject, or resumes on `None`. `run` polls `p` in the same way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(&mut self, mut start: Option<S>, cx: Cx<'_>, run: impl FnOnce(Option<S>, Cx<'_>) -> Step) -> Step {
        if cx.is_fair() {
            if start.is_some() {
                *self = Self { subject: start, phase: NotPhase::Forking };
                return cx.ask(Signal::Suspend);
            }
            if self.phase == NotPhase::Waiting {
                self.phase = NotPhase::Done;
                return Step::Yes;
            }
            start = self.subject.take();
        }
        if start.is_none() && self.phase != NotPhase::Inside {
            return Step::No;
        }
        self.phase = NotPhase::Inside;
        match (run(start, cx.for_one_result()), cx.is_fair()) {
            (Step::Wait, _) => Step::Wait,
            (Step::Yes, true) => cx.ask(Signal::Refuted),
            (Step::No, true) | (Step::Yes, false) => Step::No,
            (Step::No, false) => {
                self.phase = NotPhase::Done;
                Step::Yes
            }
        }
    }
}

impl<S> State for Not<S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        Self { subject: None, phase: NotPhase::Done }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        if self.phase != NotPhase::Forking {
            return Self { subject: None, phase: self.phase };
        }
        self.phase = NotPhase::Waiting;
        Self { subject: self.subject.take(), phase: NotPhase::Inside }
    }
}
