//! The mechanism of Egi's paper: a search through the reductions of matching-states, with no optimisation.

mod matchers;
mod reduce;
mod stack;
mod state;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use self::reduce::{Reduction, States};
use self::stack::Stack;
use self::state::{Atom, Rounds, State, Tree};
use crate::pattern::{Clause, Expr, Test};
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
}

/// Searches for about `budget` steps at most.
pub fn run(case: &Case, target: &Value, budget: usize) -> Outcome {
    let mut interpreter = Interpreter { case, steps: 0, budget, outcome: Outcome::default() };
    let is_complete = case.clauses.iter().enumerate().all(|(index, clause)| {
        let (target, matcher) = (target.clone(), case.matcher.clone());
        let start = State::EMPTY.push_atoms([Atom { pattern: &clause.pattern, target, matcher, rounds: Stack::EMPTY }]);
        interpreter.search(start, &mut |this, state| this.finish(index, clause, state)).is_ok()
    });
    Outcome { is_complete, ..interpreter.outcome }
}

struct OutOfSteps;

struct Interpreter<'a> {
    case: &'a Case,
    steps: usize,
    budget: usize,
    outcome: Outcome,
}

impl<'a> Interpreter<'a> {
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
                    self.search(negated, &mut |_, _| rest = None)?;
                    pending.push(Box::new(rest.into_iter()));
                }
                Some(Reduction::Parameter { .. }) => unreachable!("a parameter is inside a matching-node"),
            }
        }
        Ok(())
    }

    fn finish(&mut self, index: usize, clause: &Clause, state: &State<'a>) {
        let rounds = &Stack::EMPTY;
        if let Some((value, test)) = &clause.guard {
            let value = self.evaluate(value, state, rounds);
            if !self.passes(&value, test, state, rounds) {
                return;
            }
        }
        let read = |&(name, is_sequence): &(_, bool)| {
            if is_sequence { Value::node(ITEMS, state.sequence(name)) } else { state.find(name, rounds).value.clone() }
        };
        let values = Vec::from_iter(clause.body.iter().map(read));
        self.steps += values.iter().map(Value::size).sum::<usize>();
        self.outcome.rows.push((index, values));
    }

    fn evaluate(&mut self, expr: &Expr, state: &State<'a>, rounds: &Rounds<'a>) -> Value {
        Value::Int(match expr {
            Expr::Variable(name) => return state.find(*name, rounds).value.clone(),
            Expr::Node(_, name, parts) => {
                return Value::node(name, parts.iter().map(|part| self.evaluate(part, state, rounds)));
            }
            Expr::Int(number) => *number,
            Expr::Weight(name, offset) => self.weigh(&state.find(*name, rounds).value) + offset,
            Expr::Length(name) => state.sequence(*name).len() as i32,
            Expr::Last(name) => state.sequence(*name).last().map_or(0, |item| self.weigh(item)),
            Expr::Total(name) => state.sequence(*name).iter().map(|item| self.weigh(item)).sum(),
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
        Tree::Step(..) => 0,
    };
    state.trees.iter().take(2).map(elements).sum()
}
