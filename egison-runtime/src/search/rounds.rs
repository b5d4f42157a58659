//! The pattern `loop`: each round is a call of the next.

use core::ops::Range;

use super::calls::{Binding, Calls, Port, Site};
use super::or::Or;
use super::slot::Shared;
use super::{Cx, SearchFlags, State, Step};

/// How many rounds a loop may make in a depth-first search, which panics beyond it.
///
/// ```
/// # use egison::prelude::*;
/// let blank = vec![0; egison::MAX_LOOP_ROUNDS / 100];
/// assert!(has_match!(blank as List(Integer) with loop _ for 0.. { 0 :: ... } then []));
/// ```
pub const MAX_LOOP_ROUNDS: usize = 1 << 24;

/// The rounds that a loop has made, each with a state `T` of its own.
pub struct Rounds<S, T> {
    calls: Calls<(), (Or<S>, T), 0>,
    /// The subject of the round that starts next.
    next: Shared<S>,
    count: Range<usize>,
}

/// The round that is running.
pub struct Round<'a, S> {
    port: &'a Port<0>,
    next: &'a Shared<S>,
}

impl<S> Round<'_, S> {
    /// How many rounds came before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number(&self) -> usize {
        self.port.depth()
    }

    /// Polls `...`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll_next(&self, site: &mut Site, start: Option<S>, cx: Cx<'_>) -> Step {
        self.port.call(site, self.next.offer(start), Binding::closed(0), [], cx)
    }
}

impl<S: Clone, T: State> Rounds<S, T> {
    /// Starts on a subject and a count, or resumes on `None`. `run` polls the `then` part if its flag is set, and
    /// else the repeated part.
    ///
    /// # Panics
    /// In a depth-first search that makes more than [`MAX_LOOP_ROUNDS`] rounds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(
        &mut self,
        start: Option<(S, Range<usize>)>,
        greedy: bool,
        cx: Cx<'_>,
        mut run: impl FnMut(&mut T, bool, Option<S>, &Round<'_, S>, Cx<'_>) -> Step,
    ) -> Step {
        let start = start.map(|(subject, count)| {
            self.next.set(subject);
            self.count = count;
            []
        });
        let (next, count) = (&self.next, self.count.clone());
        self.calls.drive(
            start,
            cx,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |(), (or, state), fresh, port, cx| {
                let round = Round { port, next };
                let made = round.number();
                assert!(
                    made <= MAX_LOOP_ROUNDS || cx.is_fair(),
                    "a loop made more than {MAX_LOOP_ROUNDS} rounds; if the search has no end, match `by Fair`"
                );
                let goes_on = !count.is_empty() && made + 1 < count.end;
                let (first, second) =
                    if greedy { (goes_on, count.contains(&made)) } else { (count.contains(&made), goes_on) };
                let branches = u32::from(!first)..1 + u32::from(second);
                or.poll(
                    next.take_if(fresh),
                    branches,
                    cx,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |branch, subject| run(state, branch == u32::from(greedy), subject, &round, cx),
                )
            },
        )
    }
}

impl<S: Clone, T: State> State for Rounds<S, T> {
    const FLAGS: SearchFlags = T::FLAGS;

    #[inline]
    fn fresh() -> Self {
        Self { calls: State::fresh(), next: State::fresh(), count: 0..0 }
    }

    fn fork(&mut self) -> Self {
        Self { calls: self.calls.fork(), next: self.next.fork(), count: self.count.clone() }
    }
}
