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
}

impl<S, I: Iterator<Item = Turn<P>>, P> Choice<S, I, P> {
    /// Starts over.
    #[inline(always)]
    pub fn begin(&mut self, alternatives: Alternatives<S, I>) {
        self.rest = Held::Full(alternatives);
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

    /// Whether there is sure to be no alternative left, so that a resumed search can pass this loop by.
    #[inline(always)]
    pub fn is_spent(&self) -> bool {
        matches!(&self.rest, Held::Full(Alternatives(rest, _)) if rest.size_hint().1 == Some(0))
    }

    #[inline(never)]
    fn poll_fairly(&mut self, cx: Cx<'_>) -> Result<P, Step> {
        let Held::Full(Alternatives(rest, _)) = &mut self.rest else { return self.handed.take().ok_or(Step::No) };
        match rest.next() {
            Some(Turn::Found(parts)) if rest.size_hint().1 == Some(0) => {
                self.rest = Held::Empty;
                Ok(parts)
            }
            Some(Turn::Found(parts)) => {
                self.handed = Some(parts);
                Err(cx.ask(Signal::Fork))
            }
            Some(Turn::Pending) => Err(cx.ask(Signal::Pause)),
            None => Err(Step::No),
        }
    }
}

impl<S: Subject, I, P> State for Choice<S, I, P> {
    const TRAITS: Traits = Traits { lazy: S::LAZY, observant: false };

    #[inline(always)]
    fn fresh() -> Self {
        Self { rest: Held::Empty, handed: None }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self { rest: Held::Empty, handed: self.handed.take() }
    }
}
