//! The pattern `loop`: each round is a call of the next.

use core::ops::Range;

use super::calls::Calls;
use super::frame::{Frame, Inlined, LoopParts};
use super::round::{History, Loop, Order, Start, Terms};
use super::sequence::Sequences;
use super::slot::Shared;
use super::{Cx, State, Step};
use crate::protocol::Subject;

/// The rounds of a loop on the subject `S`. `B` is the state of its repeated part and `N` that of `then`.
pub struct Rounds<S, B, N, O, M> {
    calls: Calls<(), Frame<S, B, N, O, M>, 0>,
    next: Shared<Start<S, O>>,
    count: Range<usize>,
    /// How many elements the subject has at most, if that is known.
    elements: Option<usize>,
    history: History,
}

impl<S: Subject, B: State, N: State, O: Order<S>, M: Copy + Default> Rounds<S, B, N, O, M> {
    /// Starts on a subject, an order and a count, or resumes on `None`. The repeated part appends to `sequences`. What
    /// the macro knows comes from a closure, so that it is still a constant out of line.
    ///
    /// # Panics
    /// In a depth-first search that goes beyond `MAX_LOOP_ROUNDS`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll<'a, const BODY: bool, const THEN: bool, const PROBE: bool>(
        &mut self,
        start: Option<((S, O), Range<usize>)>,
        known: impl FnOnce(Cx<'a>) -> (Loop, Inlined<BODY, THEN, PROBE>, Cx<'a>),
        sequences: impl Sequences<Marks = M>,
        cx: Cx<'a>,
        mut run: impl LoopParts<S, B, N, O>,
    ) -> Step {
        let start = start.map(|((subject, order), count)| {
            let most = subject.contents().lengths.max;
            (self.count, self.elements) = (count, (most != usize::MAX).then_some(most));
            self.history.clear();
            self.next.set(Start { subject, order, number: 0, unmoved: None });
            []
        });
        // In line, a small round on a list is as fast as a loop by hand. Any other is much quicker to build apart.
        cx.out_of_line_if(
            const { !BODY || S::FACTS.is_unordered },
            #[cfg_attr(not(debug_assertions), inline(always))]
            |cx| {
                let (form, inlined, cx) = known(cx);
                let form = form.under::<S, B, O>(&self.count, cx);
                let terms = Terms { form, count: self.count.clone(), elements: self.elements, history: &self.history };
                self.calls.drive(
                    start,
                    cx,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |(), frame, fresh, port, cx| {
                        frame.poll(fresh, (form, inlined, &terms), (port, &self.next), &sequences, cx, &mut run)
                    },
                )
            },
        )
    }
}

states! {
    #[inline]
    [S: Clone, B: State, N: State, O: Order<S>, M: Copy + Default] Rounds<S, B, N, O, M> = |self| {
        flags: B::FLAGS.or(N::FLAGS).or(O::FLAGS),
        fresh: Self {
            calls: State::fresh(), next: State::fresh(), count: 0..0, elements: None, history: History::default(),
        },
        fork: Self { calls: self.calls.fork(), next: self.next.fork(), count: self.count.clone(), ..Self::fresh() },
        is_spent: self.calls.is_spent(),
    }
}
