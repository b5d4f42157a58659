//! The pattern `once { p }`.

use super::context::{Flag, Signal};
use super::{Cx, SearchFlags, State, Step};

#[derive(Clone, Copy, PartialEq)]
enum OncePhase {
    /// A fair search is about to give `p` to a new thread.
    Forking,
    /// This thread searches `p`.
    Inside,
    /// This thread has found the result, and the fair search is about to drop the others.
    Committing,
    /// The result has been given, and what it appended is yet to be taken back.
    Found,
    Done,
}

/// Gives the first result of a pattern.
pub struct Once<S> {
    subject: Option<S>,
    phase: OncePhase,
}

impl<S> Once<S> {
    /// Starts on a subject, or resumes on `None`. `run` polls `p` in the same way. If `p` `may_append` to a
    /// sequence, it is resumed once more after its result, to be [abandoned](Flag::Abandoned).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(
        &mut self,
        mut start: Option<S>,
        may_append: bool,
        cx: Cx<'_>,
        run: impl FnOnce(Option<S>, Cx<'_>) -> Step,
    ) -> Step {
        if cx.is_fair() {
            if start.is_some() {
                *self = Self { subject: start, phase: OncePhase::Forking };
                return cx.ask(Signal::Suspend);
            }
            if self.phase == OncePhase::Committing {
                self.phase = OncePhase::Done;
                return Step::Yes;
            }
            start = self.subject.take();
        } else if start.is_some() {
            self.phase = OncePhase::Inside;
        }
        let abandoned = may_append && self.phase == OncePhase::Found;
        if self.phase != OncePhase::Inside && !abandoned {
            return Step::No;
        }
        match run(start, cx.for_one_result().with(Flag::Abandoned, abandoned)) {
            Step::Yes if cx.is_fair() => {
                self.phase = OncePhase::Committing;
                cx.ask(Signal::Commit)
            }
            Step::Yes => {
                self.phase = OncePhase::Found;
                Step::Yes
            }
            step => step,
        }
    }
}

impl<S> State for Once<S> {
    /// Taking one or another of two identical elements leaves the rest in different orders, and so with different firsts.
    const FLAGS: SearchFlags = SearchFlags { sees_identity: true, abandons: true, ..SearchFlags::NONE };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        Self { subject: None, phase: OncePhase::Done }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        if self.phase != OncePhase::Forking {
            return Self { subject: None, phase: self.phase };
        }
        // The original is resumed only if `p` has no result.
        self.phase = OncePhase::Done;
        Self { subject: self.subject.take(), phase: OncePhase::Inside }
    }
}
