//! The interpreter is the oracle, so it is itself held to the reductions that the paper works through.

use super::{Outcome, run};
use crate::matcher::{CONS, Container, Held, JOIN, Kind, Matcher, Order};
use crate::pattern::Pattern::{And, Call, Constructor, Not, Parameter, Variable, Wildcard};
use crate::pattern::{Clause, Expr, Function, Pattern, Signature};
use crate::{Case, ITEMS, Value};

fn cons(head: Pattern, tail: Pattern) -> Pattern {
    Constructor(CONS, vec![head, tail])
}

fn starts_with(name: usize, tail: Pattern) -> Pattern {
    cons(Pattern::Value(Expr::Variable(name)), tail)
}

/// Matches a multiset, with `twin` as function 0, and reads variables 0 and 1.
fn search(pattern: Pattern, target: &[i32], budget: usize) -> Outcome {
    let matcher = Matcher::new(Kind::Collection(Order::Multiset, Container::Vec), Held::Borrowed, [Matcher::integer()]);
    let body = cons(And(vec![Variable(0), Parameter(0)]), starts_with(0, Parameter(1)));
    let twin = Function { signature: Signature::Exact, matcher: matcher.clone(), values: vec![], parameters: 2, body };
    let clause = Clause { pattern, guard: None, body: vec![(0, false), (1, false)] };
    let case = Case { matcher, functions: vec![twin], clauses: vec![clause], first_is_fair: false };
    run(&case, &Value::node(ITEMS, target.iter().copied().map(Value::Int)), budget)
}

fn shown(outcome: &Outcome) -> String {
    Vec::from_iter(outcome.rows.iter().map(|(_, values)| format!("{values:?}"))).join(" ")
}

#[test]
fn a_negated_pattern_sees_the_variables_to_its_left() {
    let pattern = cons(Variable(0), And(vec![Not(Box::new(starts_with(0, Wildcard))), Variable(1)]));
    assert_eq!(shown(&search(pattern, &[2, 8, 2], 1000)), "[8, [2, 2]]");
}

#[test]
fn a_function_and_its_caller_have_their_own_variables() {
    let pattern = cons(Variable(0), Call { function: 0, values: vec![], arguments: vec![Variable(1), Wildcard] });
    assert_eq!(shown(&search(pattern, &[1, 2, 1, 3], 1000)), "[2, 1] [2, 1] [3, 1] [3, 1]");
}

#[test]
fn smaller_subsets_come_first_and_a_short_budget_keeps_a_prefix() {
    let divide = |budget| search(Constructor(JOIN, vec![Variable(0), Variable(1)]), &[1, 2, 3], budget);
    let (all, some) = (divide(1000), divide(30));
    assert_eq!(
        shown(&all),
        "[[], [1, 2, 3]] [[1], [2, 3]] [[2], [1, 3]] [[3], [1, 2]] [[1, 2], [3]] [[1, 3], [2]] [[2, 3], [1]] [[1, 2, 3], []]"
    );
    assert!(all.is_complete && !some.is_complete);
    assert!(!some.rows.is_empty() && all.rows.starts_with(&some.rows));
}
