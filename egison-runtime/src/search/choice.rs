//! The loop over a constructor's alternatives.

use super::context::Signal;
use super::held::Held;
use super::{Alternatives, Cx, SearchFlags, State, Step};
use crate::protocol::{Candidates, Subject, Turn};

/// The alternatives that are still to be tried.
///
/// Every method takes `&mut self`, which is how an expansion holds a choice, so that no method of a user's blanket
/// trait is found before it.
pub struct Choice<A: Alternatives> {
    pub(super) rest: Held<A>,
    /// An alternative on its way to a new thread of a fair search.
    handed: Option<A::Parts>,
    /// For `Tail::repeats` and `Tail::repeats_far`.
    pub(super) tried: u64,
    /// How many more alternatives may fail before the choice asks for an index: none at zero, and none left at one.
    pub(super) patience: u32,
    /// Whether any other head that matched would be identical to one that has.
    pub(super) settled: bool,
    pub(super) confirmed: bool,
}

impl<A: Alternatives> Choice<A> {
    /// Starts over.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin(&mut self, mut alternatives: A) {
        if let Held::Full(earlier) = &mut self.rest {
            alternatives.candidates().succeed(earlier.candidates());
        }
        self.confirmed = alternatives.is_exact();
        (self.rest, self.patience, self.settled) = (Held::Full(alternatives), 0, false);
    }

    /// Starts over, for a constructor that is likely to have one alternative at most. If so, and if no other thread
    /// can want it, that is given at once and never enters the state.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin_one(&mut self, mut alternatives: A, cx: Cx<'_>) -> Option<A::Parts> {
        if cx.is_fair() || !matches!(alternatives.candidates().size_hint().1, Some(0 | 1)) {
            self.begin(alternatives);
            return None;
        }
        if let Held::Full(_) = self.rest {
            self.rest = Held::Empty;
        }
        self.confirmed = alternatives.is_exact();
        match alternatives.candidates().next() {
            Some(Turn::Found(parts)) => Some(parts),
            _ => None,
        }
    }

    /// The next alternative.
    ///
    /// # Errors
    /// `No` when there is none, and `Wait` when a fair search must fork or pause first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        if cx.is_fair() {
            return self.poll_fairly(cx);
        }
        if cx.is_abandoned()
            || (A::Subject::HAS_PLAIN_HEADS && self.settled && (A::Subject::HAS_UNEQUAL_HEADS || cx.skips_repeats()))
        {
            return Err(Step::No);
        }
        let Held::Full(rest) = &mut self.rest else { return Err(Step::No) };
        if rest.candidates().only_repeats() && cx.skips_repeats() {
            return Err(Step::No);
        }
        loop {
            match rest.candidates().next() {
                Some(Turn::Found(parts)) => return Ok(parts),
                Some(Turn::Pending) => {}
                None => return Err(Step::No),
            }
        }
    }

    /// [`Self::poll`], out of line.
    ///
    /// # Errors
    /// As for [`Self::poll`].
    #[inline(never)]
    pub fn poll_out_of_line(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        self.poll(cx)
    }

    /// As [`Self::poll`], for a loop of `match_all!` that is outside its innermost one.
    ///
    /// # Errors
    /// As for [`Self::poll`], and `Wait` if only the innermost loop is to run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_outer(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        if cx.innermost_only() { Err(Step::Wait) } else { self.poll(cx) }
    }

    /// [`Self::poll_outer`], out of line.
    ///
    /// # Errors
    /// As for [`Self::poll_outer`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_outer_out_of_line(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        if cx.innermost_only() { Err(Step::Wait) } else { self.poll_out_of_line(cx) }
    }

    /// As [`Self::poll`], for the last step of a whole search. Nothing follows that needs a thread of its own.
    ///
    /// # Errors
    /// As for [`Self::poll`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_last(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        if !cx.is_fair() {
            return self.poll(cx);
        }
        if cx.scratch.signal.get() == Signal::Keep {
            return Err(cx.ask(Signal::Pause));
        }
        let (parts, has_more) = self.next_fairly(cx)?;
        if has_more {
            cx.scratch.signal.set(Signal::Keep);
        }
        Ok(parts)
    }

    /// Whether there is sure to be no alternative left, so that a resumed search can pass this loop by.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_spent(&mut self) -> bool {
        let Held::Full(rest) = &mut self.rest else { return self.handed.is_none() };
        rest.candidates().size_hint().1 == Some(0)
    }

    /// Whether the alternative in hand is known to equal the value at `path`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn confirms(&mut self, path: u32) -> bool {
        self.confirmed && A::confirms(path)
    }

    #[inline(never)]
    fn poll_fairly(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        match self.next_fairly(cx)? {
            (parts, false) => Ok(parts),
            (parts, true) => {
                self.handed = Some(parts);
                Err(cx.ask(Signal::Fork))
            }
        }
    }

    /// An alternative, and whether more may follow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_fairly(&mut self, cx: Cx<'_>) -> Result<(A::Parts, bool), Step> {
        let Held::Full(rest) = &mut self.rest else {
            return match self.handed.take() {
                Some(parts) => Ok((parts, false)),
                None => Err(Step::No),
            };
        };
        match rest.candidates().next() {
            Some(Turn::Found(parts)) => {
                let has_more = !self.is_spent();
                if !has_more {
                    self.rest = Held::Empty;
                }
                Ok((parts, has_more))
            }
            Some(Turn::Pending) => Err(cx.ask(Signal::Pause)),
            None => Err(Step::No),
        }
    }
}

impl<A: Alternatives> State for Choice<A> {
    const FLAGS: SearchFlags = SearchFlags { lazy: A::Subject::LAZY, ..SearchFlags::NONE };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        Self { rest: Held::Empty, handed: None, tried: 0, patience: 0, settled: false, confirmed: false }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self { rest: Held::Empty, handed: self.handed.take(), ..*self }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_spent(&mut self) -> bool {
        matches!(self.rest, Held::Empty) || Choice::is_spent(self)
    }
}
