//! The loop over a constructor's alternatives.

use core::marker::PhantomData;

use super::context::Signal;
use super::held::Held;
use super::slot::Slot;
use super::{Cx, SearchFlags, State, Step};
use crate::protocol::{Subject, Turn};
use crate::shortcut::Tail;

/// The alternatives of a constructor.
///
/// They are one opaque type that names the subject once. The borrow checker relates every lifetime in a state's type
/// to every other, in much worse than quadratic time, so each mention counts.
pub trait Alternatives {
    /// What is being taken apart.
    type Subject: Subject;
    /// What it is taken into.
    type Parts;

    /// The next turn.
    fn next(&mut self) -> Option<Turn<Self::Parts>>;
    /// Whether there is sure to be no other.
    fn is_spent(&self) -> bool;
}

/// An iterator as the alternatives of the subject `S`.
pub(crate) struct Among<S, I>(I, PhantomData<fn() -> S>);

impl<S, I> Among<S, I> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(alternatives: I) -> Self {
        Self(alternatives, PhantomData)
    }
}

impl<S: Subject, I: Iterator<Item = Turn<P>>, P> Alternatives for Among<S, I> {
    type Subject = S;
    type Parts = P;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Turn<P>> {
        self.0.next()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_spent(&self) -> bool {
        self.0.size_hint().1 == Some(0)
    }
}

/// The alternatives that are still to be tried.
pub struct Choice<A: Alternatives> {
    rest: Held<A>,
    /// An alternative on its way to a new thread of a fair search.
    handed: Option<A::Parts>,
    /// For `Cons::repeats`.
    tried: u64,
}

impl<A: Alternatives> Choice<A> {
    /// Starts over.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin(&mut self, alternatives: A) {
        self.rest = Held::Full(alternatives);
    }

    /// Keeps the subject, to build tails from.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep(&mut self, parent: &mut Slot<A::Subject>, subject: &A::Subject) {
        parent.set(subject.for_tails());
        self.tried = 0;
    }

    /// The right side of `::`, unless the search has no need to try it. If the head is `pinned`, its pattern leaves
    /// nothing open, so that any other head that matched would repeat this one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tail<T: Tail<A::Subject>>(
        &mut self,
        parent: &Slot<A::Subject>,
        tail: T,
        counting: bool,
        pinned: bool,
        cx: Cx<'_>,
    ) -> Option<T::Subject> {
        if pinned && A::Subject::HAS_PLAIN_HEADS && cx.skips_repeats() {
            self.rest = Held::Empty;
        }
        tail.open(parent.get(), counting, &mut self.tried, cx.skips_repeats())
    }

    /// [`Self::tail`], out of line.
    #[inline(never)]
    pub fn tail_apart<T: Tail<A::Subject>>(
        &mut self,
        parent: &Slot<A::Subject>,
        tail: T,
        counting: bool,
        pinned: bool,
        cx: Cx<'_>,
    ) -> Option<T::Subject> {
        self.tail(parent, tail, counting, pinned, cx)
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
        if cx.is_abandoned() {
            return Err(Step::No);
        }
        let Held::Full(rest) = &mut self.rest else { return Err(Step::No) };
        loop {
            match rest.next() {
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
    pub fn poll_apart(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
        self.poll(cx)
    }

    /// As [`Self::poll`], for the last step of a whole search. Nothing follows that needs a thread of its own.
    ///
    /// # Errors
    /// As for [`Self::poll`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_last(&mut self, cx: Cx<'_>) -> Result<A::Parts, Step> {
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_spent(&self) -> bool {
        matches!(&self.rest, Held::Full(rest) if rest.is_spent())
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
            return self.handed.take().map(|parts| (parts, false)).ok_or(Step::No);
        };
        let Turn::Found(parts) = rest.next().ok_or(Step::No)? else { return Err(cx.ask(Signal::Pause)) };
        let has_more = !rest.is_spent();
        if !has_more {
            self.rest = Held::Empty;
        }
        Ok((parts, has_more))
    }
}

impl<A: Alternatives> State for Choice<A> {
    const FLAGS: SearchFlags = SearchFlags { lazy: A::Subject::LAZY, sees_identity: false };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        Self { rest: Held::Empty, handed: None, tried: 0 }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self { rest: Held::Empty, handed: self.handed.take(), tried: 0 }
    }
}

/// The choice of a `::` whose tails are needed, and its subject. An expansion takes the two apart, since each is
/// small enough to be dropped in line and so to live in registers.
pub struct Picks<A: Alternatives>(pub Choice<A>, pub Slot<A::Subject>);

impl<A: Alternatives> State for Picks<A> {
    const FLAGS: SearchFlags = Choice::<A>::FLAGS;

    #[inline]
    fn fresh() -> Self {
        Self(State::fresh(), State::fresh())
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self(self.0.fork(), self.1.fork())
    }
}
