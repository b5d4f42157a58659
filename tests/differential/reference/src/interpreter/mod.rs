//! The mechanism of Egi's paper: a search through the reductions of matching-states, with no optimisation.

mod matchers;
mod origin;
mod reduce;
mod rounds;
mod stack;
mod state;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

pub use self::matchers::subsets;
use self::origin::Origin;
use self::reduce::{Reduction, States};
use self::stack::Stack;
use self::state::{Atom, Rounds, State, Tree};
use crate::pattern::{Clause, Expr, Link, Test};
use crate::{Case, ITEMS, Row, Value};

/// The traced expressions that a search has evaluated, each with the values that it gave.
pub type Trace = BTreeSet<(usize, i32)>;

/// What a depth-first search gives.
#[derive(Default)]
pub struct Outcome {
    /// The results, in order.
    pub rows: Vec<Row>,
    /// If not, the steps ran out, and `rows` are only the first results.
    pub is_complete: bool,
    /// All that an optimised search may evaluate.
    pub trace: Trace,
    /// The calls that guards made, in order. Every depth-first search makes just these.
    pub notes: Vec<(usize, i32)>,
    /// How many of them came before each result.
    pub notes_before: Vec<usize>,
    /// Whether a `once` or a `distinct` dropped anything, so that another strategy may give other results.
    pub chose: bool,
    chose_under_not: bool,
}

/// Searches for about `budget` steps at most.
pub fn run(case: &Case, target: &Value, budget: usize) -> Outcome {
    Interpreter::run(case, target, budget, true)
}

/// Every result that any strategy could give: `once` and `distinct` let through each way that might be the first.
/// `None` if that is not known, because the steps ran out or such a choice was made under `!`.
pub fn possible(case: &Case, target: &Value, budget: usize) -> Option<Vec<Row>> {
    let outcome = Interpreter::run(case, target, budget, false);
    (outcome.is_complete && !outcome.chose_under_not).then_some(outcome.rows)
}

struct OutOfSteps;

struct Interpreter<'a> {
    case: &'a Case,
    steps: usize,
    budget: usize,
    keeps_only_firsts: bool,
    /// How many `!` enclose the present search.
    negations: usize,
    /// The value of the case's capture.
    turn: i32,
    outcome: Outcome,
}

impl<'a> Interpreter<'a> {
    fn run(case: &'a Case, target: &Value, budget: usize, keeps_only_firsts: bool) -> Outcome {
        let mut this =
            Self { case, steps: 0, budget, keeps_only_firsts, negations: 0, turn: 0, outcome: Outcome::default() };
        let is_complete = case.clauses.iter().enumerate().all(|(index, clause)| {
            let (pattern, target, matcher) = (&clause.pattern, target.clone(), case.matcher.clone());
            let atom = Atom { pattern, target, origin: Origin::Whole, matcher, rounds: Stack::EMPTY };
            this.search(State::EMPTY.push_atoms([atom]), &mut |this, state| this.finish(index, clause, state)).is_ok()
        });
        Outcome { is_complete, ..this.outcome }
    }

    /// Whether a way goes on past a `once` or a `distinct`.
    fn lets_through(&mut self, is_first: bool) -> bool {
        self.outcome.chose |= !is_first;
        self.outcome.chose_under_not |= !is_first && self.negations > 0;
        is_first || !self.keeps_only_firsts
    }

    fn search(&mut self, start: State<'a>, found: &mut dyn FnMut(&mut Self, &State<'a>)) -> Result<(), OutOfSteps> {
        let mut pending: Vec<States<'a>> = vec![Box::new([start].into_iter())];
        while let Some(alternatives) = pending.last_mut() {
            let Some(state) = alternatives.next() else {
                pending.pop();
                continue;
            };
            self.steps += copied(&state) / 16;
            if self.steps > self.budget {
                return Err(OutOfSteps);
            }
            match self.reduce(&state) {
                None => found(self, &state),
                Some(Reduction::Into(states)) => pending.push(states),
                Some(Reduction::Unless { negated, rest }) => {
                    // Searched to the end, so that the budget also bounds a fair search, which may find another result.
                    let mut rest = Some(rest);
                    self.negations += 1;
                    self.search(negated, &mut |_, _| rest = None)?;
                    self.negations -= 1;
                    pending.push(Box::new(rest.into_iter()));
                }
                Some(Reduction::Parameter { .. }) => unreachable!("a parameter is inside a matching-node"),
            }
        }
        Ok(())
    }

    fn finish(&mut self, index: usize, clause: &Clause, state: &State<'a>) {
        let rounds = &Stack::EMPTY;
        let holds = |chain: &Vec<Link>| self.follow(chain, state.clone());
        let passed = if clause.guard.is_empty() { Some(state.clone()) } else { clause.guard.iter().find_map(holds) };
        let Some(state) = passed else { return };
        let read = |&(name, is_sequence): &(_, bool)| {
            if is_sequence { Value::node(ITEMS, state.sequence(name)) } else { state.find(name, rounds).value.clone() }
        };
        let values = Vec::from_iter(clause.body.iter().map(read));
        self.steps += values.iter().map(Value::size).sum::<usize>();
        self.outcome.rows.push((index, values));
        self.outcome.notes_before.push(self.outcome.notes.len());
        self.turn = (self.turn + i32::from(clause.advances)) % 3;
    }

    /// The state with a guard's variables, if every link holds.
    fn follow(&mut self, chain: &[Link], state: State<'a>) -> Option<State<'a>> {
        let rounds = &Stack::EMPTY;
        chain.iter().try_fold(state, |state, link| match link {
            Link::Test(value, test) => {
                let value = self.evaluate(value, &state, rounds);
                self.passes(&value, test, &state, rounds).then_some(state)
            }
            Link::Half(name, value) => {
                let number = self.evaluate(value, &state, rounds).weight();
                (number % 2 == 0).then(|| state.bind_integer(*name, Value::Int(number / 2), rounds))
            }
            Link::Advance(_) => {
                self.turn = (self.turn + 1) % 3;
                Some(state)
            }
        })
    }

    fn evaluate(&mut self, expr: &Expr, state: &State<'a>, rounds: &Rounds<'a>) -> Value {
        Value::Int(match expr {
            Expr::Variable(name) | Expr::Printed(name) => return state.find(*name, rounds).value.clone(),
            Expr::Node(_, name, parts) => {
                return Value::node(name, parts.iter().map(|part| self.evaluate(part, state, rounds)));
            }
            Expr::Exact(inner) => return self.evaluate(inner, state, rounds),
            Expr::Int(number) => *number,
            Expr::Cast(scalar, inner) => scalar.wrap(self.evaluate(inner, state, rounds).weight()),
            Expr::Weight(name, offset) | Expr::Sum(name, offset) => {
                self.weigh(&state.find(*name, rounds).value) + offset
            }
            Expr::Length(name) => state.sequence(*name).len() as i32,
            Expr::Last(name) => state.sequence(*name).last().map_or(0, |item| self.weigh(item)),
            Expr::Total(name) => state.sequence(*name).iter().map(|item| self.weigh(item)).sum(),
            Expr::Captured(_) => self.turn,
            Expr::Noted(name, inner) => {
                let number = self.evaluate(inner, state, rounds).weight();
                self.outcome.notes.push((*name, number));
                number
            }
            Expr::Traced(name, inner) => {
                let number = self.evaluate(inner, state, rounds).weight();
                self.outcome.trace.insert((*name, number));
                number
            }
        })
    }

    fn weigh(&mut self, value: &Value) -> i32 {
        self.steps += value.size();
        value.weight()
    }

    fn passes(&mut self, value: &Value, test: &Test, state: &State<'a>, rounds: &Rounds<'a>) -> bool {
        let weight = self.weigh(value);
        let mut other = |expr| self.evaluate(expr, state, rounds).weight();
        match test {
            Test::Even => weight % 2 == 0,
            Test::Below(limit) => weight < other(limit),
            Test::Above(limit) => weight > other(limit),
            Test::Unlike(value) => weight != other(value),
        }
    }
}

/// About how many elements were copied to make the state, which the budget must count if it is to bound the time.
fn copied(state: &State<'_>) -> usize {
    let elements = |tree: &Tree<'_>| match tree {
        Tree::Atom(atom) => atom.target.parts().len(),
        Tree::Node(node) => copied(&node.inside),
        Tree::Step(..) | Tree::Gate(_) | Tree::Fail => 0,
    };
    state.trees.iter().take(2).map(elements).sum()
}
