//! The loop over a constructor's alternatives.

use core::marker::PhantomData;

use super::context::Signal;
use super::held::Held;
use super::{Cx, State, Step, Traits};
use crate::{Subject, Turn};

/// The alternatives of a constructor on the subject `S`.
pub struct Alternatives<S, I>(I, PhantomData<fn() -> S>);

impl<S, I> Alternatives<S, I> {
    #[inline(always)]
    pub(crate) fn new(alternatives: I) -> Self {
        Self(alternatives, PhantomData)
    }
}

/// The alternatives that are still to be tried.
pub struct Choice<S, I, P> {
    rest: Held<Alternatives<S, I>>,
    /// An alternative on its way to a new thread of a fair search.
    handed: Option<P>,
    /// For `Cons::repeats`.
    notes: u64,
}

impl<S, I: Iterator<Item = Turn<P>>, P> Choice<S, I, P> {
    /// Starts over.
    #[inline(always)]
    pub fn begin(&mut self, alternatives: Alternatives<S, I>) {
        self.rest = Held::Full(alternatives);
        self.notes = 0;
    }

    /// Says that the head in hand has matched a pattern which leaves nothing open, so that any other would repeat it.
    #[inline(always)]
    pub fn settle(&mut self, cx: Cx<'_>)
    where
        S: Subject,
    {
        if S::HAS_PLAIN_HEADS && cx.skips_repeats() {
            self.rest = Held::Empty;
        }
    }

    /// What the matcher has noted about the alternatives so far.
    #[inline(always)]
    pub fn notes(&mut self) -> &mut u64 {
        &mut self.notes
    }

    /// The next alternative.
    ///
    /// # Errors
    /// `No` when there is none, and `Wait` when a fair search must fork or pause first.
    #[inline(always)]
    pub fn poll(&mut self, cx: Cx<'_>) -> Result<P, Step> {
        if cx.is_fair() {
            return self.poll_fairly(cx);
        }
        let Held::Full(Alternatives(rest, _)) = &mut self.rest else { return Err(Step::No) };
        loop {
            match rest.next() {
                Some(Turn::Found(parts)) => return Ok(parts),
                Some(Turn::Pending) => {}
                None => return Err(Step::No),
            }
        }
    }

    /// As [`Self::poll`], for the last step of a whole search. Nothing follows that needs a thread of its own.
    ///
    /// # Errors
    /// As for [`Self::poll`].
    #[inline(always)]
    pub fn poll_last(&mut self, cx: Cx<'_>) -> Result<P, Step> {
        match cx.signal {
            None => self.poll(cx),
            Some(signal) if signal.get() == Signal::Keep => Err(cx.ask(Signal::Pause)),
            Some(signal) => {
                let (parts, has_more) = self.next_fairly(cx)?;
                if has_more {
                    signal.set(Signal::Keep);
                }
                Ok(parts)
            }
        }
    }

    /// Whether there is sure to be no alternative left, so that a resumed search can pass this loop by.
    #[inline(always)]
    pub fn is_spent(&self) -> bool {
        matches!(&self.rest, Held::Full(Alternatives(rest, _)) if rest.size_hint().1 == Some(0))
    }

    #[inline(never)]
    fn poll_fairly(&mut self, cx: Cx<'_>) -> Result<P, Step> {
        match self.next_fairly(cx)? {
            (parts, false) => Ok(parts),
            (parts, true) => {
                self.handed = Some(parts);
                Err(cx.ask(Signal::Fork))
            }
        }
    }

    /// An alternative, and whether more may follow.
    #[inline(always)]
    fn next_fairly(&mut self, cx: Cx<'_>) -> Result<(P, bool), Step> {
        let Held::Full(Alternatives(rest, _)) = &mut self.rest else {
            return self.handed.take().map(|parts| (parts, false)).ok_or(Step::No);
        };
        let Turn::Found(parts) = rest.next().ok_or(Step::No)? else { return Err(cx.ask(Signal::Pause)) };
        let has_more = rest.size_hint().1 != Some(0);
        if !has_more {
            self.rest = Held::Empty;
        }
        Ok((parts, has_more))
    }
}

impl<S: Subject, I, P> State for Choice<S, I, P> {
    const TRAITS: Traits = Traits { lazy: S::LAZY, observant: false };

    #[inline(always)]
    fn fresh() -> Self {
        Self { rest: Held::Empty, handed: None, notes: 0 }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self { rest: Held::Empty, handed: self.handed.take(), notes: 0 }
    }
}
