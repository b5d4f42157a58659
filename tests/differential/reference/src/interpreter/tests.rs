//! The interpreter is the oracle, so it is itself held to the reductions that the paper works through, and
//! to counts that are known.

use super::{Outcome, possible, run};
use crate::matcher::{CONS, Container, Held, JOIN, Kind, Matcher, NIL, Order};
use crate::pattern::Pattern::{And, Append, Call, Constructor, NextRound, Not, Once, Parameter, Variable, Wildcard};
use crate::pattern::{Bounds, Clause, Count, Expr, Function, Loop, Pattern, Signature};
use crate::{Case, ITEMS, Value};

fn cons(head: Pattern, tail: Pattern) -> Pattern {
    Constructor(CONS, vec![head, tail])
}

fn starts_with(name: usize, tail: Pattern) -> Pattern {
    cons(Pattern::Value(Expr::Variable(name)), tail)
}

/// Has `twin` as function 0. The body reads variables 0 and 1, as far as `body` says, and whether each is a sequence.
fn case(order: Order, element: Kind, pattern: Pattern, body: &[bool]) -> Case {
    let element = Matcher::new(element, Held::Borrowed, []);
    let matcher = Matcher::new(Kind::Collection(order, Container::Vec), Held::Borrowed, [element]);
    let clause =
        Clause { pattern, guard: Vec::new(), body: body.iter().copied().enumerate().collect(), advances: false };
    let body = cons(And(vec![Variable(0), Parameter(0)]), starts_with(0, Parameter(1)));
    let twin = Function { signature: Signature::Exact, matcher: matcher.clone(), values: vec![], parameters: 2, body };
    Case {
        matcher,
        functions: vec![twin],
        clauses: vec![clause],
        is_in_macro: false,
        has_fair: false,
        only_asks: false,
        first_is_fair: false,
        has_fixed_count: false,
        without: None,
        is_open_ended: false,
        capture: None,
    }
}

fn items(numbers: &[i32]) -> Value {
    Value::node(ITEMS, numbers.iter().copied().map(Value::Int))
}

/// Matches a multiset, and reads variables 0 and 1.
fn search(pattern: Pattern, target: &[i32], budget: usize) -> Outcome {
    run(&case(Order::Multiset, Kind::Integer, pattern, &[false, false]), &items(target), budget)
}

fn results(order: Order, pattern: Pattern, body: &[bool], target: &[i32]) -> Outcome {
    let outcome = run(&case(order, Kind::Integer, pattern, body), &items(target), 10_000_000);
    assert!(outcome.is_complete);
    outcome
}

fn distinct(count: Count, body: Pattern, then: Pattern) -> Pattern {
    Pattern::Loop(Box::new(Loop { counter: None, count, is_distinct: true, is_greedy: false, body, then }))
}

fn nil() -> Pattern {
    Constructor(NIL, Vec::new())
}

const ANY: Count = Count::Within(Bounds { low: Some(0), high: None, inclusive: false });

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

#[test]
fn counted_takes_the_first_of_equal_elements() {
    let picks = results(Order::Counted, cons(Variable(0), Variable(1)), &[false, false], &[7, 7, 8]);
    assert_eq!(shown(&picks), "[7, [7, 8]] [8, [7, 7]]");
    let parts = results(Order::Counted, Constructor(JOIN, vec![Variable(0), Wildcard]), &[false], &[1, 1, 2]);
    assert_eq!(shown(&parts), "[[]] [[1]] [[2]] [[1, 1]] [[1, 2]] [[1, 1, 2]]");
    let residues = case(Order::Counted, Kind::Mod(13), cons(Variable(0), Wildcard), &[false]);
    assert_eq!(shown(&run(&residues, &items(&[14, 1, 2]), 1000)), "[14] [2]");
}

#[test]
fn distinct_keeps_the_first_order_of_each_choice() {
    let pairs = distinct(Count::Single, cons(Variable(0), cons(Variable(1), NextRound)), Wildcard);
    assert_eq!(shown(&search(pairs.clone(), &[1, 2, 3], 1000)), "[1, 2] [1, 3] [2, 3]");
    let all = possible(&case(Order::Multiset, Kind::Integer, pairs, &[]), &items(&[1, 2, 3]), 1000);
    assert_eq!(all.map(|rows| rows.len()), Some(6));
}

#[test]
fn distinct_loops_count_pairings_and_partitions() {
    let pairings = distinct(Count::Exactly(3), cons(Wildcard, cons(Wildcard, NextRound)), nil());
    assert_eq!(results(Order::Multiset, pairings, &[], &[0; 6]).rows.len(), 15);
    let partitions = || distinct(ANY, cons(Wildcard, Constructor(JOIN, vec![Wildcard, NextRound])), nil());
    assert_eq!(results(Order::Multiset, partitions(), &[], &[0; 5]).rows.len(), 52, "a Bell number");
    assert_eq!(results(Order::Counted, partitions(), &[], &[0; 8]).rows.len(), 22, "the partitions of 8");
}

#[test]
fn a_rank_is_that_of_the_whole_target() {
    let pattern = cons(Pattern::Value(Expr::Int(1)), distinct(ANY, cons(Append(0), NextRound), nil()));
    assert_eq!(shown(&results(Order::Counted, pattern, &[true], &[1, 2, 1])), "[[1, 2]]");
}

#[test]
fn once_keeps_the_longest_run_of_a_greedy_loop() {
    let body = cons(Pattern::Value(Expr::Int(1)), NextRound);
    let repeat = Loop { counter: Some(0), count: ANY, is_distinct: false, is_greedy: true, body, then: Variable(1) };
    let outcome = results(Order::List, Once(Box::new(Pattern::Loop(Box::new(repeat)))), &[false, false], &[1, 1, 2]);
    assert_eq!((shown(&outcome).as_str(), outcome.chose), ("[2, [2]]", true));
}

#[test]
fn a_greedy_round_that_changes_nothing_is_the_last() {
    let search = |body, is_greedy| {
        let repeat = Loop { counter: None, count: ANY, is_distinct: false, is_greedy, body, then: Variable(0) };
        run(&case(Order::List, Kind::Integer, Pattern::Loop(Box::new(repeat)), &[false]), &items(&[7]), 1000)
    };
    let optional = || Pattern::Or(vec![cons(Wildcard, NextRound), NextRound]);
    let rests = [items(&[]), items(&[]), items(&[7]), items(&[7])];
    assert_eq!(search(optional(), true).rows, rests.map(|rest| (0, vec![rest])));
    assert!(!search(optional(), false).is_complete);
    assert!(!search(And(vec![Append(1), NextRound]), true).is_complete);
}
