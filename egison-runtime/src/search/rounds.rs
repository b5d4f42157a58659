//! The pattern `loop`: each round is a call of the next.
//!
//! Depth-first, a round that ends in `...` with no alternative left gives its frame to the next one. So a loop that
//! never has a choice runs in constant memory.

use core::ops::Range;

use super::calls::{Calls, Port};
use super::distinct::Memo;
use super::held::Held;
use super::or::Or;
use super::round::{Loop, Order, Round, Start, Terms};
use super::sequence::Sequences;
use super::slot::Shared;
use super::{Cx, SearchFlags, State, Step};
use crate::protocol::Subject;

/// How many rounds a loop may make in a depth-first search, which panics beyond it.
///
/// A round that takes an element and has no other alternative does not count.
///
/// ```should_panic
/// # use egison::prelude::*;
/// // The rounds take nothing.
/// let _ = has_match!([1] as List(Integer) with loop _ for 0.. { ... } then []);
/// ```
pub const MAX_LOOP_ROUNDS: usize = 1 << 24;

/// The rounds of a loop on the subject `S`. `B` is the state of its repeated part and `N` that of `then`.
pub struct Rounds<S, B, N, O, M> {
    calls: Calls<(), Frame<S, B, N, O, M>, 0>,
    next: Shared<Start<S, O>>,
    count: Range<usize>,
    /// The number of the last round that may begin.
    limit: usize,
    memo: Memo,
}

struct Frame<S, B, N, O, M> {
    /// The choice between stopping and going on.
    or: Or<S>,
    body: B,
    then: N,
    order: Held<O>,
    number: usize,
    /// The lengths of the sequences before the first round that had this frame.
    marks: M,
}

/// Polls the `then` part if its flag is set, and else the repeated part.
pub trait Parts<S, B, N, O>: FnMut((&mut B, &mut N), bool, Option<S>, &Round<'_, S, O>, Cx<'_>) -> Step {}

impl<S, B, N, O, F> Parts<S, B, N, O> for F where
    F: FnMut((&mut B, &mut N), bool, Option<S>, &Round<'_, S, O>, Cx<'_>) -> Step
{
}

impl<S: Subject, B: State, N: State, O: Order<S>, M: Copy + Default> Rounds<S, B, N, O, M> {
    /// Starts on a subject, an order and a count, or resumes on `None`. The repeated part appends to `sequences`.
    ///
    /// # Panics
    /// In a depth-first search that goes beyond [`MAX_LOOP_ROUNDS`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(
        &mut self,
        start: Option<((S, O), Range<usize>)>,
        form: Loop,
        sequences: impl Sequences<Marks = M>,
        cx: Cx<'_>,
        mut run: impl Parts<S, B, N, O>,
    ) -> Step {
        let form = form.under(cx);
        let start = start.map(|((subject, order), count)| {
            let elements = match subject.contents().lengths.max {
                _ if form.shrinks::<S>() => usize::MAX,
                usize::MAX => 0,
                size => size,
            };
            (self.count, self.limit) = (count, MAX_LOOP_ROUNDS.saturating_add(elements));
            if form.is_memoryless {
                self.memo = Memo::default();
            }
            self.next.set(Start { subject, order, number: 0 });
            []
        });
        let is_sure = form.always_goes_on && !B::FLAGS.skips_arguments;
        let terms = Terms { form, count: self.count.clone(), limit: self.limit, is_sure, memo: &self.memo };
        let next = &self.next;
        self.calls.drive(
            start,
            cx,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |(), frame, fresh, port, cx| {
                if fresh {
                    frame.marks = sequences.marks();
                }
                let step = frame.poll(fresh, (form, &terms), port, next, cx, &mut run);
                if step == Step::No && !cx.is_fair() {
                    sequences.rewind(frame.marks);
                    frame.order.get().leave(&terms);
                }
                step
            },
        )
    }
}

impl<S: Subject, B: State, N: State, O: Order<S>, M> Frame<S, B, N, O, M> {
    /// Polls this frame's round, and any that take the frame over. The `form` comes apart from the terms, where the
    /// optimiser would lose sight of it being a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn poll(
        &mut self,
        mut fresh: bool,
        (form, terms): (Loop, &Terms<'_>),
        port: &Port<0>,
        next: &Shared<Start<S, O>>,
        cx: Cx<'_>,
        run: &mut impl Parts<S, B, N, O>,
    ) -> Step {
        let stop_branch = u32::from(form.greedy);
        // The loop cannot take back what the caller of a pattern function appends in its rounds.
        let may_yield_frame = !(cx.is_fair() || (form.has_parameter && B::FLAGS.appends));
        loop {
            let (mut subject, mut branches) = (None, 0..0);
            if fresh
                && const { !S::FACTS.is_unordered }
                && form.is_small.0
                && may_yield_frame
                && let Some(step) = self.hurry((form, terms), port, next, cx, run)
            {
                return step;
            }
            if let Some(mut start) = next.take_if(fresh) {
                assert!(
                    (start.number <= terms.limit && port.depth() <= MAX_LOOP_ROUNDS) || cx.is_fair(),
                    "a loop made more than {MAX_LOOP_ROUNDS} rounds; if the search has no end, match `by Fair`"
                );
                let probe = start.order.enter(terms, cx);
                branches = terms.branches(&start.subject, start.number, cx);
                (self.order, self.number, subject) = (Held::Full(start.order), start.number, Some(start.subject));
                if probe.is_some() {
                    let round = Round { number: self.number, order: self.order.get(), terms, port, next };
                    if run((&mut self.body, &mut N::fresh()), true, probe, &round, cx.inner()) == Step::No {
                        return Step::No;
                    }
                }
            }
            let round = Round { number: self.number, order: self.order.get(), terms, port, next };
            let step = self.or.poll(
                subject,
                branches,
                cx,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |branch, subject| {
                    if branch == stop_branch && subject.is_some() {
                        round.order.stop(terms);
                    }
                    run((&mut self.body, &mut self.then), branch == stop_branch, subject, &round, cx)
                },
            );
            if !(may_yield_frame && port.is_making_tail_call() && self.or.is_spent() && self.body.is_spent()) {
                return step;
            }
            port.withdraw();
            fresh = true;
        }
    }

    /// Makes rounds with a state that is a local, and so can live in registers, for as long as they leave no choice.
    ///
    /// It gives the answer of the last round, which it has handed over to the frame, or leaves the `next` one unbegun.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hurry(
        &mut self,
        (form, terms): (Loop, &Terms<'_>),
        port: &Port<0>,
        next: &Shared<Start<S, O>>,
        cx: Cx<'_>,
        run: &mut impl Parts<S, B, N, O>,
    ) -> Option<Step> {
        let mut start = next.take()?;
        let (least, most) = (terms.count.start, terms.count.clone().next_back().unwrap_or(0).min(terms.limit));
        // Where `then` can fit in the last few rounds only, those are left to the frame.
        let stops_anywhere = form.then.1 == usize::MAX || S::LAZY;
        let tries_then = stops_anywhere && form.is_small.1 && !form.greedy;
        let end = match () {
            () if stops_anywhere && !tries_then => Some(least.min(most)),
            () if form.is_open && form.shrinks::<S>() => None,
            () => Some(most),
        };
        let step = loop {
            let nears_end = !stops_anywhere && start.subject.contents().lengths.min <= form.then.1;
            if nears_end || end.is_some_and(|end| start.number >= end) {
                next.set(start);
                return None;
            }
            let (own_port, own_next, (mut body, mut then)) = (port.silent_copy(), Shared::empty(), State::fresh());
            let round = Round { number: start.number, order: &start.order, terms, port: &own_port, next: &own_next };
            if tries_then && start.number >= least {
                let step = run((&mut body, &mut then), true, Some(start.subject.clone()), &round, cx);
                if step != Step::No {
                    (self.or, self.then) = (Or::inside(Some(start.subject), 0..2), then);
                    break step;
                }
            }
            let step = run((&mut body, &mut then), false, Some(start.subject), &round, cx);
            let is_done_with = own_port.is_making_tail_call() && body.is_spent();
            match own_next.take() {
                Some(later) if is_done_with => start = later,
                _ if step == Step::No => break step,
                later => {
                    let branch = u32::from(!form.greedy);
                    (self.or, self.body) = (Or::inside(None, branch..branch + 1), body);
                    next.offer(later);
                    port.repeat(&own_port);
                    break step;
                }
            }
        };
        (self.order, self.number) = (Held::Full(start.order), start.number);
        Some(step)
    }
}

impl<S: Clone, B: State, N: State, O: Clone, M: Copy + Default> State for Frame<S, B, N, O, M> {
    const FLAGS: SearchFlags = B::FLAGS.or(N::FLAGS);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        Self { or: Or::fresh(), body: B::fresh(), then: N::fresh(), order: Held::Empty, number: 0, marks: M::default() }
    }

    fn fork(&mut self) -> Self {
        Self { or: self.or.fork(), body: self.body.fork(), then: self.then.fork(), order: self.order.clone(), ..*self }
    }

    #[inline]
    fn is_spent(&mut self) -> bool {
        self.or.is_spent() && self.body.is_spent() && self.then.is_spent()
    }
}

impl<S: Clone, B: State, N: State, O: Order<S>, M: Copy + Default> State for Rounds<S, B, N, O, M> {
    const FLAGS: SearchFlags = B::FLAGS.or(N::FLAGS).or(O::FLAGS);

    #[inline]
    fn fresh() -> Self {
        Self { calls: State::fresh(), next: State::fresh(), count: 0..0, limit: 0, memo: Memo::default() }
    }

    fn fork(&mut self) -> Self {
        Self { calls: self.calls.fork(), next: self.next.fork(), count: self.count.clone(), ..Self::fresh() }
    }

    #[inline]
    fn is_spent(&mut self) -> bool {
        self.calls.is_spent()
    }
}
