//! The patterns `once { p }` and `!p`, which ask `p` for one result.

use super::context::{Flag, Signal};
use super::{Cx, SearchFlags, Step};

/// Gives the first result of a pattern.
pub type Once<S> = OneResult<S, false>;

/// Succeeds once if a pattern has no result.
pub type Not<S> = OneResult<S, true>;

#[derive(Clone, Copy)]
enum Stage {
    /// A fair search is about to give `p` to a new thread.
    Forking,
    /// This thread searches `p`.
    Inside,
    /// If a fair search resumes this thread, it has a result: its own, or under `!` the lack of any.
    Succeeding,
    /// The result has been given, and what it appended is yet to be taken back.
    Found,
    Done,
}

/// The state of either pattern.
pub struct OneResult<S, const NEGATED: bool> {
    subject: Option<S>,
    stage: Stage,
}

impl<S, const NEGATED: bool> OneResult<S, NEGATED> {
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
        let mut inner = cx.for_one_result();
        match (&start, self.stage) {
            (Some(_), _) if cx.is_fair() => {
                *self = Self { subject: start, stage: Stage::Forking };
                return cx.ask(Signal::Suspend);
            }
            (Some(_), _) => self.stage = Stage::Inside,
            (None, Stage::Inside) if cx.is_fair() => start = self.subject.take(),
            (None, Stage::Inside) => {}
            (None, Stage::Found) if may_append => inner = inner.with(Flag::Abandoned, true),
            (None, Stage::Succeeding) if cx.is_fair() => {
                self.stage = Stage::Done;
                return Step::Yes;
            }
            (None, _) => return Step::No,
        }
        let (stage, step) = match run(start, inner) {
            Step::Yes if cx.is_fair() => {
                (Stage::Succeeding, cx.ask(if NEGATED { Signal::Refuted } else { Signal::Commit }))
            }
            Step::Yes if NEGATED => return Step::No,
            Step::Yes => (Stage::Found, Step::Yes),
            Step::No if NEGATED && !cx.is_fair() => (Stage::Done, Step::Yes),
            step => return step,
        };
        self.stage = stage;
        step
    }
}

states! {
    #[inline(always)]
    [S, const NEGATED: bool] OneResult<S, NEGATED> = |self| {
        // Which of two identical elements is taken decides the order of the rest, and so its first result.
        flags: SearchFlags { sees_identity: !NEGATED, abandons: !NEGATED, ..SearchFlags::NONE },
        fresh: Self { subject: None, stage: Stage::Done },
        fork: {
            let Stage::Forking = self.stage else { return Self { subject: None, ..*self } };
            // The original is resumed only if `p` has no result.
            self.stage = if NEGATED { Stage::Succeeding } else { Stage::Done };
            Self { subject: self.subject.take(), stage: Stage::Inside }
        },
    }
}
