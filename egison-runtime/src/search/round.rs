//! One round of a `loop`: what it is told, and its way to the next.

use core::cell::{Cell, RefCell};
use core::ops::Range;

use super::calls::{Binding, Port, Site};
use super::context::Flag;
use super::dead_ends::{Failures, Try};
use super::distinct::Memo;
use super::sequence::Sequences;
use super::slot::Shared;
use super::{Cx, SearchFlags, Shortcut, State, Step};
use crate::protocol::Subject;

/// A loop with fewer rounds than this has too few ways to be worth remembering.
const FEW_ROUNDS: usize = 5;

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
    /// Whether each `...` stands at a rest of the round's subject.
    pub keeps_to_rests: bool,
    /// Whether a round is a chain of `::` whose heads are simple tests.
    pub is_chain: bool,
    /// Whether the loop reads its counter.
    pub reads_counter: bool,
    /// Whether a round can change nothing, and the loop must then stop: in any search, or in one for one result.
    pub may_idle: bool,
    /// Whether the loop's results from a round on depend only on its subject and its number.
    pub remembers: bool,
    /// Whether a round that is made again goes on by the same first way.
    pub may_fold: bool,
    /// Whether the repeated part matches a parameter of a pattern function.
    pub has_parameter: bool,
    /// Whether every result of the repeated part passes a `...`, if functions match their arguments.
    pub always_goes_on: bool,
    /// Whether nothing looks at the subject of a round but the `::` on its way to `...`.
    pub only_takes: bool,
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
        keeps_to_rests: false,
        is_chain: false,
        reads_counter: true,
        may_idle: false,
        remembers: false,
        may_fold: true,
        has_parameter: false,
        always_goes_on: false,
        only_takes: false,
        may_repeat: true,
        is_memoryless: false,
        then_stands_alone: false,
    };

    /// Forgets what the types or the search rule out. `B` is the state of the repeated part.
    #[inline(always)]
    pub(super) fn under<S: Subject, B: State, O: Order<S>>(mut self, count: &Range<usize>, cx: Cx<'_>) -> Self {
        let sees_all = self.sees_all::<B>(cx);
        let must_end = (self.greedy || cx.is(Flag::OneResult)) && count.end == usize::MAX;
        self.may_idle &= sees_all && must_end && !self.shrinks::<S>();
        self.remembers &= sees_all && cx.takes(Shortcut::Remember) && size_of::<O>() == 0 && count.end > FEW_ROUNDS;
        // On a list, a chain of `::` has one way.
        self.remembers &= !self.is_chain || S::FACTS.is_unordered;
        self.may_fold = !(self.is_memoryless && (1..usize::MAX).contains(&self.then.1));
        self.always_goes_on &= !B::FLAGS.skips_arguments;
        self.only_takes &= !B::FLAGS.looks_aside && self.then.1 > 0 && cx.takes(Shortcut::Ascend) && !cx.is_fair();
        if !cx.takes(Shortcut::Measure) {
            (self.then, self.is_memoryless) = (Self::ANY.then, false);
        }
        if !cx.takes(Shortcut::Ascend) {
            (self.always_goes_on, self.may_repeat, self.is_memoryless) = (false, true, false);
        }
        self
    }

    /// Whether the loop sees all that its rounds do. It cannot take back what the caller of a function appends in them.
    #[inline(always)]
    pub(super) fn sees_all<B: State>(self, cx: Cx<'_>) -> bool {
        !(cx.is_fair() || (self.has_parameter && B::FLAGS.appends))
    }

    /// What a round starts from, if the loop has a use for that.
    #[inline(always)]
    pub(super) fn footing<S: Subject>(self, subject: &S, sequences: &impl Sequences) -> Option<Footing> {
        // The first test follows from the others, but the optimiser sees sooner that it is a constant.
        if (self.shrinks::<S>() && self.is_chain && !S::FACTS.is_unordered) || (!self.may_idle && !self.remembers) {
            return None;
        }
        // Of the rests of a multiset, only one has all its elements. A set is its own rest.
        let size =
            (self.may_idle && self.keeps_to_rests && S::FACTS.is_unordered).then(|| subject.contents().lengths.max);
        let size = size.filter(|&size| size != usize::MAX || !S::FACTS.shrinks);
        Some(Footing { place: Try::on(subject, self.keeps_to_rests), size, appended: sequences.total() })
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
    /// How many elements the subject has at most, if that is known.
    pub(super) elements: Option<usize>,
    pub(super) history: &'a History,
}

/// What one run of a loop has learnt so far.
#[derive(Default)]
pub(super) struct History {
    pub(super) memo: Memo,
    failures: RefCell<Failures>,
    /// How many rounds with alternatives have no frame.
    pub(super) dropped: Cell<usize>,
    /// While rounds are made again, the number of the one whose failure led back to them. Otherwise zero.
    replays_until: Cell<usize>,
}

impl History {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.failures.get_mut().clear();
        (self.memo, self.dropped, self.replays_until) = Default::default();
    }

    /// Whether the coming round is made for the first time.
    #[inline(always)]
    pub(super) fn is_live(&self) -> bool {
        self.replays_until.get() == 0
    }

    #[inline(never)]
    fn has_failed(&self, place: Try) -> bool {
        self.is_live() && self.failures.borrow().has(place)
    }

    /// Notes that some `dropped` rounds are to be made again, since the one of this `number` has failed.
    pub(super) fn replay(&self, number: usize, dropped: usize) {
        self.replays_until.set(number);
        self.dropped.set(self.dropped.get() - dropped);
    }
}

/// What a round starts from.
#[derive(Clone, Copy)]
pub(super) struct Footing {
    place: Option<Try>,
    size: Option<usize>,
    /// How many items the loop's sequences hold.
    pub(super) appended: usize,
}

impl Terms<'_> {
    /// Which of its two branches a round tries. The second goes on, unless the loop is greedy. If the round before
    /// `is_idle`, it has changed nothing, and so would this one.
    #[inline(always)]
    pub(super) fn branches(&self, subject: &impl Subject, number: usize, is_idle: bool, cx: Cx<'_>) -> Range<u32> {
        let (least, most) = self.form.then;
        let fits = || {
            let lengths = subject.contents().lengths;
            lengths.min <= most && least <= lengths.max
        };
        // A fair search tries `then` even where its length cannot fit, since that costs the next round a turn.
        let may_stop = (most == usize::MAX || cx.is_fair() || fits()) && self.count.contains(&number);
        let stops = may_stop && (self.form.greedy || self.history.is_live());
        let goes_on = !self.count.is_empty() && number + 1 < self.count.end && !(is_idle && number >= self.count.start);
        let (first, second) = if self.form.greedy { (goes_on, stops) } else { (stops, goes_on) };
        u32::from(!first)..1 + u32::from(second)
    }

    /// The key under which a round's failure is remembered.
    #[inline(always)]
    fn key(&self, place: Try, number: usize) -> Try {
        let matters = self.form.reads_counter || self.count.end != usize::MAX;
        place.in_round(if matters { number } else { number.min(self.count.start) })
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

    /// Takes from the subject of the repeated part what that must not take. [`Self::admit`] puts it back.
    #[inline(always)]
    fn hide(&self, _subject: &mut S) {}

    /// The value for the round of this `number`, which would start on `rest`, if there is to be one.
    fn admit(&self, rest: &mut S, number: usize, terms: &Terms<'_>, cx: Cx<'_>) -> Option<Self>;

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
    fn admit(&self, _: &mut S, _: usize, _: &Terms<'_>, _: Cx<'_>) -> Option<()> {
        Some(())
    }
}

/// What a round starts with.
#[derive(Clone)]
pub(super) struct Start<S, O> {
    pub(super) subject: S,
    pub(super) order: O,
    pub(super) number: usize,
    /// If the round before has left the same rest, how many items the sequences held when it began.
    pub(super) unmoved: Option<usize>,
}

/// The round that is running.
///
/// Every method takes `&self`, which is how an expansion holds a round, so that no method of a user's blanket trait
/// is found before it.
pub struct Round<'a, S, O> {
    pub(super) number: usize,
    pub(super) order: &'a O,
    pub(super) footing: &'a Option<Footing>,
    /// How often it has gone on to another round.
    pub(super) ways: &'a Cell<u32>,
    pub(super) may_replay: bool,
    pub(super) terms: &'a Terms<'a>,
    pub(super) port: &'a Port<0>,
    pub(super) next: &'a Shared<Start<S, O>>,
}

impl<S: Subject, O: Order<S>> Round<'_, S, O> {
    /// How many rounds came before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number(&self) -> usize {
        self.number
    }

    /// Polls `...`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_next(&self, site: &mut Site, start: Option<S>, cx: Cx<'_>) -> Step {
        let is_starting = start.is_some();
        if let Some(mut subject) = start {
            let (number, history, mut unmoved) = (self.number + 1, self.terms.history, None);
            let Some(order) = self.order.admit(&mut subject, number, self.terms, cx) else { return Step::No };
            self.ways.set(self.ways.get().saturating_add(1));
            if self.may_replay && history.replays_until.get() == number {
                history.replays_until.set(0);
                return Step::No;
            }
            if let Some(own) = self.footing
                && let Some(next) = self.terms.form.footing(&subject, &())
            {
                let is_same = if own.place.is_some() {
                    own.place == next.place
                } else {
                    own.size.is_some() && own.size == next.size
                };
                unmoved = (is_same && self.terms.form.may_idle).then_some(own.appended);
                if !history.failures.borrow().is_empty()
                    && next.place.is_some_and(|place| history.has_failed(self.terms.key(place, number)))
                {
                    return Step::No;
                }
            }
            self.next.set(Start { subject, order, number, unmoved });
        }
        self.port.call(site, is_starting, Binding::closed(0), [], cx)
    }

    /// Notes that the round has no more results. Only one with several ways is worth remembering.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leave(&self, cx: Cx<'_>) {
        self.order.leave(self.terms);
        self.terms.history.replays_until.set(0);
        if let Some(Footing { place: Some(place), .. }) = *self.footing
            && self.terms.form.remembers
            && self.ways.get() > 1
            && !cx.is(Flag::Answered)
        {
            self.terms.history.failures.borrow_mut().add(self.terms.key(place, self.number));
        }
    }
}
