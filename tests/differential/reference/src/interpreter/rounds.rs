//! Loops and `distinct`.

use std::ops::Range;
use std::rc::Rc;

use super::Interpreter;
use super::reduce::{Reduction, into};
use super::state::{Atom, Round, State, Taking, Tree};
use crate::Value;
use crate::pattern::{Bounds, Count, Loop};

impl<'a> Interpreter<'a> {
    pub(super) fn first_round(&mut self, repeat: &'a Loop, atom: Atom<'a>, rest: &State<'a>) -> Reduction<'a> {
        let exactly = |count| count..count + 1;
        let counts = match &repeat.count {
            Count::Single => exactly(1),
            Count::Exactly(count) => exactly(*count),
            Count::Computed(count) => exactly(self.evaluate(count, rest, &atom.rounds).weight().rem_euclid(3) as usize),
            Count::Within(Bounds { low, high, inclusive }) => {
                low.unwrap_or(0)..high.map_or(usize::MAX, |high| high + usize::from(*inclusive))
            }
        };
        self.round(repeat, counts, 0, Vec::new(), atom, rest)
    }

    pub(super) fn next_round(&mut self, atom: Atom<'a>, rest: &State<'a>) -> Reduction<'a> {
        let (round, outer) = atom.rounds.split().expect("`...` is inside a loop");
        let mut key = Vec::new();
        if let Some(Taking { spots, least, seen }) = round.taking.as_deref() {
            let left = atom.origin.spots(&atom.matcher, &atom.target);
            let is_taken = |position| left.binary_search_by_key(&position, |spot| spot.position).is_err();
            let positions;
            (positions, key) = spots.iter().filter(|it| is_taken(it.position)).map(|it| (it.position, it.rank)).unzip();
            key.sort_unstable();
            if key < *least || !self.lets_through(seen.borrow_mut().insert(positions)) {
                return into([]);
            }
        }
        let outside = Atom { rounds: outer.clone(), ..atom.clone() };
        let (mut counts, index) = (round.counts.clone(), round.index + 1);
        if index >= counts.start && self.must_end(round, rest) && changes_nothing(round, &atom.target, rest) {
            counts.end = index + 1;
        }
        self.round(round.repeat, counts, index, key, outside, rest)
    }

    /// Whether the loop has no upper bound, and is greedy or under a `!` or a `once`.
    fn must_end(&self, round: &Round<'a>, rest: &State<'a>) -> bool {
        let is_in_once = || rest.trees.iter().any(|tree| matches!(tree, Tree::Gate(_)));
        round.counts.end == usize::MAX && (round.repeat.is_greedy || self.negations > 0 || is_in_once())
    }

    /// After `index` rounds a loop stops and goes on, as far as `counts` allows each. `least` is the last round's key.
    fn round(
        &mut self,
        repeat: &'a Loop,
        counts: Range<usize>,
        index: usize,
        least: Vec<usize>,
        outside: Atom<'a>,
        rest: &State<'a>,
    ) -> Reduction<'a> {
        let enter = |atom: Atom<'a>| {
            let count = |name| rest.bind_integer(name, Value::Int(index as i32), &atom.rounds);
            repeat.counter.map_or_else(|| rest.clone(), count).push_atoms([atom.clone()])
        };
        let stop = counts.contains(&index).then(|| enter(outside.with(&repeat.then)));
        let go_on = (!counts.is_empty() && index + 1 < counts.end).then(|| {
            let enclosing = outside.rounds.iter().next().and_then(|round| round.id);
            let id = if matches!(repeat.count, Count::Single) { enclosing } else { Some(self.steps) };
            let spots = repeat.is_distinct.then(|| outside.origin.spots(&outside.matcher, &outside.target));
            let taking = spots.map(|spots| Rc::new(Taking { spots, least, seen: Default::default() }));
            let start = (outside.target.clone(), rest.appended);
            let rounds = outside.rounds.with(Round { id, repeat, counts, index, taking, start });
            enter(Atom { rounds, ..outside.with(&repeat.body) })
        });
        into(if repeat.is_greedy { [go_on, stop] } else { [stop, go_on] }.into_iter().flatten())
    }
}

/// A loop that has a counter is taken to read it.
fn changes_nothing(round: &Round<'_>, left: &Value, state: &State<'_>) -> bool {
    round.repeat.counter.is_none() && round.start.0 == *left && round.start.1 == state.appended
}
