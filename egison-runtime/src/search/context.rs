//! What every part of a search is told, and what it answers.

use core::cell::Cell;

/// The answer to a poll.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// There are no more results.
    No,
    /// There is a result. Poll again for the next.
    Yes,
    /// Whoever drives the search has work to do first. Poll again to go on.
    Wait,
}

impl Step {
    /// Puts the answer in the form that a choice gives.
    ///
    /// # Errors
    /// Any answer but `Yes`.
    #[inline(always)]
    pub fn found(self) -> Result<(), Self> {
        if self == Self::Yes { Ok(()) } else { Err(self) }
    }
}

/// What a waiting thread asks of the fair scheduler.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Signal {
    /// Let the others have a turn.
    Pause,
    /// Copy the thread: the copy takes the alternative in hand, and the original keeps the rest.
    Fork,
    /// The thread is at its last choice, and has more to try after this turn.
    Keep,
    /// Copy the thread, and let the original go on only if the copy's search finds nothing.
    Suspend,
    /// The search under the innermost `!` has found a result.
    Refuted,
    /// The search under the innermost `once` has found a result: this thread takes the place of the one that waits.
    Commit,
}

/// How the outermost search is being polled.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Drive {
    /// Again and again.
    Stepwise,
    /// Once, so that no state need outlive the poll.
    Once,
    /// For one more result of its innermost loop. It answers `Wait` if that has none.
    Innermost,
}

/// The circumstances of a poll. In a depth-first search they are constants, which the optimiser folds away.
#[derive(Clone, Copy)]
pub struct Cx<'a> {
    /// The way to the scheduler, in a fair search.
    pub(super) signal: Option<&'a Cell<Signal>>,
    pub(super) drive: Drive,
    /// Whether one result is enough.
    pub(super) once: bool,
    /// Whether nothing in the pattern can see which of two identical elements was taken.
    pub(super) blind: bool,
    /// See [`Self::is_abandoned`].
    pub(super) abandoned: bool,
    /// How many enclosing patterns have more to match after this one. A call that adds none is a tail call.
    pub(super) pending: u32,
}

impl Cx<'_> {
    #[inline(always)]
    pub(crate) fn is_fair(self) -> bool {
        self.signal.is_some()
    }

    #[inline(always)]
    pub(crate) fn skips_repeats(self) -> bool {
        self.once && self.blind
    }

    /// Whether the search is resumed only to take back what it has appended, so that no choice has more to give.
    #[inline(always)]
    pub(crate) fn is_abandoned(self) -> bool {
        self.abandoned
    }

    /// Whether to leave all but the innermost loop alone.
    #[inline(always)]
    #[must_use]
    pub fn innermost_only(self) -> bool {
        self.drive == Drive::Innermost
    }

    /// The circumstances of a pattern that has more after it.
    #[inline(always)]
    #[must_use]
    pub fn inner(self) -> Self {
        Self { pending: self.pending + 1, ..self }
    }

    pub(super) fn ask(self, request: Signal) -> Step {
        if let Some(signal) = self.signal {
            signal.set(request);
        }
        Step::Wait
    }
}
