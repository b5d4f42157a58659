//! The frame in which a round of a `loop` runs.
//!
//! Depth-first, a round that ends in `...` with no alternative left gives its frame to the next one. So a loop that
//! never has a choice runs in constant memory. Far into a loop, rounds that do have one share a frame too: see [`Fold`].

use alloc::boxed::Box;
use core::cell::Cell;

use super::calls::{Calls, Port};
use super::context::Flag;
use super::held::Held;
use super::or::Or;
use super::round::{Footing, History, Loop, Order, Round, Start, Terms};
use super::sequence::Sequences;
use super::slot::Shared;
use super::{Cx, SearchFlags, Shortcut, State, Step};
use crate::protocol::Subject;

/// How many rounds a loop may make in a depth-first search, which panics beyond it.
///
/// A round that takes an element does not count, unless the collection may have no end and the round has another
/// alternative. Very large rounds reach the limit sooner, when they fill 768 MiB.
///
/// ```should_panic
/// # use egison::prelude::*;
/// // The rounds take nothing.
/// let _ = match_all!([1] as List(Integer) with loop _ for 0.. { ... } then [] => ()).count();
/// ```
pub const MAX_LOOP_ROUNDS: usize = 1 << 24;

/// How many frames a loop keeps before rounds share them. The differential tests lower it.
const UNFOLDED: usize = if cfg!(feature = "eager-index") { 1 } else { 64 };

pub(super) struct Frame<S, B, N, O, M> {
    /// The choice between stopping and going on.
    or: Or<S>,
    body: B,
    then: N,
    order: Held<O>,
    number: usize,
    footing: Option<Footing>,
    /// How often the round has gone on to another.
    ways: Cell<u32>,
    /// The lengths of the sequences before the first round that had this frame.
    marks: M,
    fold: Option<Box<Fold<S, O, M>>>,
}

/// Rounds that have given up their frame though they had alternatives. Each went on by its first way, so if the search
/// comes back it makes them again from the first, this time with a frame each. No round is made more than twice.
///
/// A fold holds as many rounds as there are frames before it, so `n` rounds keep about `√n` frames.
struct Fold<S, O, M> {
    first: Start<S, O>,
    marks: M,
    dropped: usize,
}

/// Polls the `then` part if its flag is set, and else the repeated part.
pub trait LoopParts<S, B, N, O>: FnMut((&mut B, &mut N), bool, Option<S>, &Round<'_, S, O>, Cx<'_>) -> Step {}

impl<S, B, N, O, F> LoopParts<S, B, N, O> for F where
    F: FnMut((&mut B, &mut N), bool, Option<S>, &Round<'_, S, O>, Cx<'_>) -> Step
{
}

/// Which parts of a loop are worth compiling more than once: its repeated part and its `then` for
/// `Frame::hurry`, and its `then` for `Order::enter`.
#[derive(Clone, Copy)]
pub struct Inlined<const BODY: bool, const THEN: bool, const PROBE: bool>;

impl<S: Subject, B: State, N: State, O: Order<S>, M: Copy + Default> Frame<S, B, N, O, M> {
    /// Polls this frame's round, and any that take the frame over. The `form` comes apart from the terms, where the
    /// optimiser would lose sight of it being a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn poll<const BODY: bool, const THEN: bool, const PROBE: bool>(
        &mut self,
        mut fresh: bool,
        (form, _, terms): (Loop, Inlined<BODY, THEN, PROBE>, &Terms<'_>),
        (port, next): (&Port<0>, &Shared<Start<S, O>>),
        sequences: &impl Sequences<Marks = M>,
        cx: Cx<'_>,
        run: &mut impl LoopParts<S, B, N, O>,
    ) -> Step {
        let (stop_branch, history) = (u32::from(form.greedy), terms.history);
        let may_share = form.sees_all::<B>(cx);
        let may_fold = may_share && port.depth() >= UNFOLDED && form.may_fold && cx.takes(Shortcut::Remember);
        if fresh {
            (self.marks, self.fold) = (sequences.marks(), None);
        }
        loop {
            let mut hurried = None;
            if fresh && history.is_live() {
                if may_fold {
                    self.open_fold(next.get(), sequences.marks());
                }
                if const { BODY && !S::FACTS.is_unordered } && may_share {
                    hurried = self.hurry::<THEN>((form, terms), (port, next), sequences, cx, run);
                }
            }
            let (mut subject, mut branches, mut probe) = (None, 0..0, None);
            if let Some(mut start) = next.take_if(fresh && hurried.is_none()) {
                Self::check_limit(start.number, port.depth(), form, terms, cx);
                probe = start.order.enter(terms, cx);
                (self.footing, self.ways) = (form.footing(&start.subject, sequences), Cell::new(0));
                let is_idle = self.footing.is_some_and(|footing| start.unmoved == Some(footing.appended));
                branches = terms.branches(&start.subject, start.number, is_idle, cx);
                (self.order, self.number, subject) = (Held::Full(start.order), start.number, Some(start.subject));
            }
            let (number, order, footing, ways) = (self.number, self.order.get(), &self.footing, &self.ways);
            let round = Round { number, order, footing, ways, may_replay: form.may_fold, terms, port, next };
            if PROBE
                && probe.is_some()
                && run((&mut self.body, &mut N::fresh()), true, probe, &round, cx.inner()) == Step::No
            {
                branches = 0..0;
            }
            let step = match hurried {
                Some(step) => step,
                None => self.or.poll(
                    subject,
                    branches,
                    cx,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |branch, mut subject| {
                        match &mut subject {
                            Some(_) if branch == stop_branch => round.order.stop(terms),
                            Some(subject) if form.only_takes => round.order.hide(subject),
                            _ => {}
                        }
                        run((&mut self.body, &mut self.then), branch == stop_branch, subject, &round, cx)
                    },
                ),
            };
            if step == Step::No && !cx.is_fair() {
                round.leave(cx);
                let fold = self.fold.take().filter(|fold| fold.dropped > 0 && !cx.is(Flag::Abandoned));
                sequences.rewind(fold.as_ref().map_or(self.marks, |fold| fold.marks));
                let Some(fold) = fold else { return step };
                history.replay(self.number, fold.dropped);
                next.set(fold.first);
            } else if may_share && port.is_making_tail_call() && self.makes_way(port.depth(), form, history) {
                port.withdraw();
            } else {
                return step;
            }
            fresh = true;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_limit(number: usize, depth: usize, form: Loop, terms: &Terms<'_>, cx: Cx<'_>) {
        let counted = match terms.elements {
            Some(_) if form.shrinks::<S>() => return,
            None if form.shrinks::<S>() => depth + terms.history.dropped.get(),
            elements => number.saturating_sub(elements.unwrap_or(0)),
        };
        let room = Calls::<(), Self, 0>::ROOM - 2;
        if !cx.is_fair() && (counted > MAX_LOOP_ROUNDS || depth > room.max(terms.elements.unwrap_or(0))) {
            too_many_rounds(counted - 1)
        }
    }

    /// Lets a fold begin at the coming round, unless one has begun.
    #[inline(never)]
    fn open_fold(&mut self, first: Start<S, O>, marks: M) {
        match &mut self.fold {
            Some(fold) if fold.dropped > 0 => {}
            Some(fold) => **fold = Fold { first, marks, dropped: 0 },
            None => self.fold = Some(Box::new(Fold { first, marks, dropped: 0 })),
        }
    }

    /// Whether the round, which has nothing to match after the next one, lets that have its frame.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn makes_way(&mut self, depth: usize, form: Loop, history: &History) -> bool {
        let (is_spent, is_first_way) = (self.or.is_spent() && self.body.is_spent(), self.ways.get() <= 1);
        let Some(fold) = self.fold.as_mut().filter(|fold| fold.dropped > 0 || !is_spent) else {
            // A round with several ways stays, to note its failure.
            return is_spent && (is_first_way || !form.remembers);
        };
        let folds = is_first_way && (is_spent || fold.dropped < depth);
        if folds && !is_spent {
            fold.dropped += 1;
            history.dropped.set(history.dropped.get() + 1);
        }
        folds
    }

    /// Makes rounds with a state that is a local, and so can live in registers, for as long as they leave no choice.
    ///
    /// It gives the answer of the last round, which it has handed over to the frame, or leaves the `next` one unbegun.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hurry<const THEN: bool>(
        &mut self,
        (form, terms): (Loop, &Terms<'_>),
        (port, next): (&Port<0>, &Shared<Start<S, O>>),
        sequences: &impl Sequences,
        cx: Cx<'_>,
        run: &mut impl LoopParts<S, B, N, O>,
    ) -> Option<Step> {
        let mut start = next.take()?;
        let limit =
            if form.shrinks::<S>() { usize::MAX } else { MAX_LOOP_ROUNDS.saturating_add(terms.elements.unwrap_or(0)) };
        let (least, most) = (terms.count.start, terms.count.clone().next_back().unwrap_or(0).min(limit));
        // Where `then` can fit in the last few rounds only, those are left to the frame.
        let stops_anywhere = form.then.1 == usize::MAX || S::LAZY;
        let tries_then = THEN && stops_anywhere && !form.greedy;
        let end = match () {
            () if stops_anywhere && !tries_then => Some(least.min(most)),
            () if form.is_open && form.shrinks::<S>() => None,
            () => Some(most),
        };
        let (step, footing, ways) = loop {
            let nears_end = !stops_anywhere && start.subject.contents().lengths.min <= form.then.1;
            if nears_end || start.unmoved.is_some() || end.is_some_and(|end| start.number >= end) {
                next.set(start);
                return None;
            }
            let (own_port, own_next, (mut body, mut then)) = (port.silent_copy(), Shared::empty(), State::fresh());
            let (footing, ways) = (form.footing(&start.subject, sequences), Cell::new(0));
            let round = {
                let (number, order, port, next) = (start.number, &start.order, &own_port, &own_next);
                Round { number, order, footing: &footing, ways: &ways, may_replay: false, terms, port, next }
            };
            if THEN && tries_then && start.number >= least {
                let step = run((&mut body, &mut then), true, Some(start.subject.clone()), &round, cx);
                if step != Step::No {
                    (self.or, self.then) = (Or::inside(Some(start.subject), 0..2), then);
                    break (step, footing, ways);
                }
            }
            let step = run((&mut body, &mut then), false, Some(start.subject), &round, cx);
            // A fold is made again by first ways, so it cannot hold a round whose first way was a known failure.
            let is_done_with =
                own_port.is_making_tail_call() && body.is_spent() && (footing.is_none() || ways.get() <= 1);
            match own_next.take() {
                Some(later) if is_done_with => start = later,
                _ if step == Step::No => break (step, footing, ways),
                later => {
                    let branch = u32::from(!form.greedy);
                    (self.or, self.body) = (Or::inside(None, branch..branch + 1), body);
                    next.offer(later);
                    port.repeat(&own_port);
                    break (step, footing, ways);
                }
            }
        };
        (self.order, self.number, self.footing, self.ways) = (Held::Full(start.order), start.number, footing, ways);
        Some(step)
    }
}

#[cold]
#[inline(never)]
fn too_many_rounds(rounds: usize) -> ! {
    panic!("a loop made more than {rounds} rounds; if the search has no end, match `by Fair`")
}

impl<S: Clone, B: State, N: State, O: Clone, M: Copy + Default> State for Frame<S, B, N, O, M> {
    const FLAGS: SearchFlags = B::FLAGS.or(N::FLAGS);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        let (or, body, then, (ways, marks)) = (Or::fresh(), B::fresh(), N::fresh(), Default::default());
        Self { or, body, then, order: Held::Empty, number: 0, footing: None, ways, marks, fold: None }
    }

    fn fork(&mut self) -> Self {
        let (or, body, then) = (self.or.fork(), self.body.fork(), self.then.fork());
        Self { or, body, then, order: self.order.clone(), ways: Cell::new(0), fold: None, ..*self }
    }

    #[inline]
    fn is_spent(&mut self) -> bool {
        self.or.is_spent() && self.body.is_spent() && self.then.is_spent() && self.fold.is_none()
    }
}
