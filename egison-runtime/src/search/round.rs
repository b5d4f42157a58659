//! One round of a `loop`: what it is told, and its way to the next.

use core::ops::Range;

use super::calls::{Binding, Port, Site};
use super::distinct::Memo;
use super::slot::Shared;
use super::{Cx, SearchFlags, Shortcut, Step};
use crate::protocol::Subject;

/// What the macro knows of a loop.
#[derive(Clone, Copy)]
pub struct Loop {
    /// Whether another round is tried before `then`.
    pub greedy: bool,
    /// Whether the count is written with no upper bound.
    pub is_open: bool,
    /// The fewest and the most elements that `then` can match.
    pub then: (usize, usize),
    /// The fewest elements that a round takes.
    pub least_taken: usize,
    /// Whether the repeated part is small enough to be compiled twice, and whether `then` is.
    pub is_small: (bool, bool),
    /// Whether the repeated part matches a parameter of a pattern function.
    pub has_parameter: bool,
    /// Whether every result of the repeated part passes a `...`, if functions match their arguments.
    pub always_goes_on: bool,
    /// Whether a round can take the same positions in two ways.
    pub may_repeat: bool,
    /// Whether a round takes one element, and nothing but that element decides whether it can.
    pub is_memoryless: bool,
    /// Whether `then` depends on nothing but its subject, and leaves nothing behind.
    pub then_stands_alone: bool,
}

impl Loop {
    /// A loop of which nothing is known.
    pub const ANY: Self = Self {
        greedy: false,
        is_open: false,
        then: (0, usize::MAX),
        least_taken: 0,
        is_small: (false, false),
        has_parameter: false,
        always_goes_on: false,
        may_repeat: true,
        is_memoryless: false,
        then_stands_alone: false,
    };

    /// Forgets what only serves the shortcuts that the search does not take.
    #[inline(always)]
    pub(super) fn under(mut self, cx: Cx<'_>) -> Self {
        if !cx.takes(Shortcut::Measure) {
            (self.then, self.is_memoryless) = (Self::ANY.then, false);
        }
        if !cx.takes(Shortcut::Ascend) {
            (self.always_goes_on, self.may_repeat, self.is_memoryless) = (false, true, false);
        }
        self
    }

    /// Whether each round is sure to leave less of a collection, so that the loop ends if the collection does.
    #[inline(always)]
    pub(super) fn shrinks<S: Subject>(self) -> bool {
        S::FACTS.shrinks && self.least_taken > 0
    }
}

/// What holds for all the rounds of one run of a loop.
pub struct Terms<'a> {
    pub(super) form: Loop,
    /// The numbers of rounds after which the loop may stop.
    pub(super) count: Range<usize>,
    /// Whether no result of the loop avoids `then`.
    pub(super) is_sure: bool,
    /// The number of the last round that may begin.
    pub(super) limit: usize,
    pub(super) memo: &'a Memo,
}

impl Terms<'_> {
    /// Whether `then` is to be tried after so many rounds. A fair search tries it even where its length cannot fit,
    /// since that costs the next round a turn.
    #[inline(always)]
    pub(super) fn may_stop(&self, subject: &impl Subject, number: usize, cx: Cx<'_>) -> bool {
        let (least, most) = self.form.then;
        let fits = || {
            let lengths = subject.contents().lengths;
            lengths.min <= most && least <= lengths.max
        };
        (most == usize::MAX || cx.is_fair() || fits()) && self.count.contains(&number)
    }

    /// Which of its two branches a round tries. The second goes on, unless the loop is greedy.
    #[inline(always)]
    pub(super) fn branches(&self, subject: &impl Subject, number: usize, cx: Cx<'_>) -> Range<u32> {
        let (stops, goes_on) =
            (self.may_stop(subject, number, cx), !self.count.is_empty() && number + 1 < self.count.end);
        let (first, second) = if self.form.greedy { (goes_on, stops) } else { (stops, goes_on) };
        u32::from(!first)..1 + u32::from(second)
    }
}

/// Which rounds may follow which. Each round has its own value.
pub trait Order<S>: Clone {
    /// What it says about the search.
    const FLAGS: SearchFlags = SearchFlags::NONE;

    /// Begins the round. Gives a subject if the round can have no result unless `then` matches that.
    #[inline(always)]
    fn enter(&mut self, _: &Terms<'_>, _: Cx<'_>) -> Option<S> {
        None
    }

    /// The value for the round of this `number`, which would start on `rest`, if there is to be one.
    fn admit(&self, rest: &S, number: usize, terms: &Terms<'_>, cx: Cx<'_>) -> Option<Self>;

    /// Notes that `then` is about to be tried.
    #[inline(always)]
    fn stop(&self, _: &Terms<'_>) {}

    /// Notes that the round has no more results.
    #[inline(always)]
    fn leave(&self, _: &Terms<'_>) {}
}

/// Any round may follow any other.
impl<S> Order<S> for () {
    #[inline(always)]
    fn admit(&self, _: &S, _: usize, _: &Terms<'_>, _: Cx<'_>) -> Option<()> {
        Some(())
    }
}

/// What a round starts with.
#[derive(Clone)]
pub(super) struct Start<S, O> {
    pub(super) subject: S,
    pub(super) order: O,
    pub(super) number: usize,
}

/// The round that is running.
///
/// Every method takes `&self`, which is how an expansion holds a round, so that no method of a user's blanket trait
/// is found before it.
pub struct Round<'a, S, O> {
    pub(super) number: usize,
    pub(super) order: &'a O,
    pub(super) terms: &'a Terms<'a>,
    pub(super) port: &'a Port<0>,
    pub(super) next: &'a Shared<Start<S, O>>,
}

impl<S, O: Order<S>> Round<'_, S, O> {
    /// How many rounds came before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number(&self) -> usize {
        self.number
    }

    /// Polls `...`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_next(&self, site: &mut Site, start: Option<S>, cx: Cx<'_>) -> Step {
        let is_starting = start.is_some();
        if let Some(subject) = start {
            let number = self.number + 1;
            let Some(order) = self.order.admit(&subject, number, self.terms, cx) else { return Step::No };
            self.next.set(Start { subject, order, number });
        }
        self.port.call(site, is_starting, Binding::closed(0), [], cx)
    }
}
