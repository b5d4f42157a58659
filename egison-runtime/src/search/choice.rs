//! The loop over a constructor's alternatives.

use super::context::{Flag, Signal};
use super::held::Held;
use super::{Cx, SearchFlags};
use crate::protocol::{Candidates, Subject, Turn};

/// The alternatives of a constructor.
///
/// They are one opaque type that names the subject once. The borrow checker relates every lifetime in a state's type
/// to every other, in much worse than quadratic time, so each mention counts.
pub trait Alternatives {
    /// What is being taken apart.
    type Subject: Subject;
    /// What it is taken into.
    type Parts;
    /// The iterator.
    type Candidates: Candidates<Item = Turn<Self::Parts>>;

    /// Lends the iterator.
    fn candidates(&mut self) -> &mut Self::Candidates;

    /// As much of the subject of a `::` as its tails need.
    #[inline(always)]
    fn for_tails(subject: &Self::Subject) -> Self::Subject {
        subject.clone()
    }

    /// Whether each alternative equals the values that [`Self::confirms`] names.
    #[inline(always)]
    fn is_exact(&self) -> bool {
        false
    }

    /// Whether exact alternatives equal the value at `path`, so that it need not be evaluated again.
    #[inline(always)]
    fn confirms(_path: u32) -> bool {
        false
    }
}

/// What a choice has to give.
pub enum Poll<Parts> {
    /// An alternative.
    Next(Parts),
    /// No more.
    Spent,
    /// Nothing until a fair search has forked or paused, or until the outer loops may run.
    Wait,
}

/// The alternatives that are still to be tried.
///
/// Every method takes `&mut self`, which is how an expansion holds a choice, so that no method of a user's blanket
/// trait is found before it.
pub struct Choice<A: Alternatives> {
    pub(super) rest: Held<A>,
    /// An alternative on its way to a new thread of a fair search.
    handed: Option<A::Parts>,
    /// Whether any other head that matched would be identical to one that has.
    pub(super) settled: bool,
    /// Whether the matcher has compared the alternatives with the pattern's values.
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
        self.rest = Held::Full(alternatives);
        self.settled = false;
    }

    /// Starts over, for a constructor that is likely to have one alternative at most. If so, and if no other thread
    /// can want it, that is given at once and never enters the state.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin_one(&mut self, mut alternatives: A, cx: Cx<'_>) -> Option<A::Parts> {
        if const { !A::Subject::FACTS.has_one_way } {
            if cx.is_fair() || !matches!((*alternatives.candidates()).size_hint().1, Some(0 | 1)) {
                self.begin(alternatives);
                return None;
            }
            if let Held::Full(_) = self.rest {
                self.rest = Held::Empty;
            }
            self.confirmed = alternatives.is_exact();
        }
        if let Some(Turn::Found(parts)) = alternatives.candidates().next() { Some(parts) } else { None }
    }

    /// Whether [`Self::begin_one`] is sure to have given all that there is.
    #[inline(always)]
    pub fn has_one_way(&mut self) -> bool {
        const { A::Subject::FACTS.has_one_way }
    }

    /// The next alternative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(&mut self, cx: Cx<'_>) -> Poll<A::Parts> {
        if cx.flags & const { Flag::Fair as u64 | Flag::Abandoned as u64 } != 0 {
            return if cx.is_fair() { self.poll_fairly(cx) } else { Poll::Spent };
        }
        let Held::Full(rest) = &mut self.rest else { return Poll::Spent };
        let (candidates, is_settled) = (rest.candidates(), const { A::Subject::FACTS.has_plain_heads } && self.settled);
        if (is_settled && const { A::Subject::FACTS.has_unequal_heads })
            || ((is_settled || candidates.only_repeats()) && cx.skips_repeats())
        {
            return Poll::Spent;
        }
        loop {
            match candidates.next() {
                Some(Turn::Found(parts)) => return Poll::Next(parts),
                Some(Turn::Pending) if !const { A::Subject::FACTS.has_unequal_heads } || cx.may_pass_over() => {}
                _ => return Poll::Spent,
            }
        }
    }

    /// As [`Self::poll`], for a loop of `match_all!` that is outside its innermost one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_outer(&mut self, cx: Cx<'_>) -> Poll<A::Parts> {
        if cx.innermost_only() { Poll::Wait } else { self.poll(cx) }
    }

    /// As [`Self::poll`], for the last step of a whole search. Nothing follows that needs a thread of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_last(&mut self, cx: Cx<'_>) -> Poll<A::Parts> {
        if !cx.is_fair() {
            return self.poll(cx);
        }
        if cx.scratch.signal.get() == Signal::Keep {
            cx.ask(Signal::Pause);
            return Poll::Wait;
        }
        let (next, has_more) = self.next_fairly(cx);
        if has_more {
            cx.scratch.signal.set(Signal::Keep);
        }
        next
    }

    /// Whether there is sure to be no alternative left, so that a resumed search can pass this loop by.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_spent(&mut self) -> bool {
        let Held::Full(rest) = &mut self.rest else { return self.handed.is_none() };
        (const { A::Subject::FACTS.has_unequal_heads } && self.settled)
            || matches!((*rest.candidates()).size_hint().1, Some(0))
    }

    /// Whether the alternative in hand is known to equal the value at `path`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn confirms(&mut self, path: u32) -> bool {
        self.confirmed && A::confirms(path)
    }

    #[inline(never)]
    fn poll_fairly(&mut self, cx: Cx<'_>) -> Poll<A::Parts> {
        match self.next_fairly(cx) {
            (Poll::Next(parts), true) => {
                self.handed = Some(parts);
                cx.ask(Signal::Fork);
                Poll::Wait
            }
            (next, _) => next,
        }
    }

    /// An alternative, and whether more may follow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_fairly(&mut self, cx: Cx<'_>) -> (Poll<A::Parts>, bool) {
        let Held::Full(rest) = &mut self.rest else {
            return (self.handed.take().map_or(Poll::Spent, Poll::Next), false);
        };
        match rest.candidates().next() {
            Some(Turn::Found(parts)) => {
                let has_more = !self.is_spent();
                if !has_more {
                    self.rest = Held::Empty;
                }
                (Poll::Next(parts), has_more)
            }
            Some(Turn::Pending) => {
                cx.ask(Signal::Pause);
                (Poll::Wait, false)
            }
            None => (Poll::Spent, false),
        }
    }
}

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [A: Alternatives] Choice<A> = |self| {
        flags: SearchFlags { lazy: A::Subject::LAZY, ..SearchFlags::NONE },
        fresh: Self { rest: Held::Empty, handed: None, settled: false, confirmed: false },
        fork: Self { rest: Held::Empty, handed: self.handed.take(), ..*self },
        is_spent: matches!(self.rest, Held::Empty) || Choice::is_spent(self),
    }
}
