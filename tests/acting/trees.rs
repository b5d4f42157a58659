//! `rewrite!` on a tree.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use egison::prelude::*;

#[derive(Clone, Debug, PartialEq, Matchable)]
enum Expr {
    Num(i64),
    Neg(Box<Expr>),
    Add(Rc<Expr>, Rc<Expr>),
    List(Vec<Option<Expr>>),
}
use Expr::{Add, Neg, Num};

fn add(a: Expr, b: Expr) -> Expr {
    Add(a.into(), b.into())
}

fn neg(expr: Expr) -> Expr {
    Neg(expr.into())
}

fn random_expr(random: &mut fastrand::Rng, depth: u32) -> Expr {
    match if depth == 0 { 0 } else { random.u8(..8) } {
        0 => Num(random.i64(0..3)),
        1..=3 => neg(random_expr(random, depth - 1)),
        4..=6 => add(random_expr(random, depth - 1), random_expr(random, depth - 1)),
        _ => Expr::List((0..random.u8(..9)).map(|_| random.bool().then(|| random_expr(random, depth - 1))).collect()),
    }
}

fn rule(expr: &Expr) -> Option<Expr> {
    Some(match_first! { expr as Auto with
        Add(Num(0), $x) | Neg(Neg($x)) => x.clone(),
        Add(Num($a), Num($b)) => Num(a + b),
        Neg(Add($a, $b)) => add(neg(a.clone()), neg(b.clone())),
        _ => return None,
    })
}

/// The definition. It notes each node that it replaces, and stops changing anything when it has noted `most`.
fn recursively(expr: &mut Expr, replaced: &mut Vec<Expr>, most: usize) {
    match expr {
        Num(_) => {}
        Neg(inner) => recursively(inner, replaced, most),
        Add(a, b) => [a, b].into_iter().for_each(|side| recursively(Rc::make_mut(side), replaced, most)),
        Expr::List(items) => items.iter_mut().flatten().for_each(|item| recursively(item, replaced, most)),
    }
    if let Some(new) = rule(expr).filter(|_| replaced.len() < most) {
        replaced.push(std::mem::replace(expr, new));
        recursively(expr, replaced, most);
    }
}

fn rewritten(expr: &mut Expr, replaced: &mut Vec<Expr>, most: usize) -> Option<usize> {
    Some(rewrite!(expr as Auto with $old if let Some(new) = rule(old) => {
        (replaced.len() < most).then(|| replaced.push(old.clone()))?;
        new
    }))
}

#[test]
fn a_tree_is_rewritten_as_defined_and_is_whole_after_any_step() {
    let mut random = fastrand::Rng::with_seed(27);
    for _ in 0..600 {
        let (expr, most) = (random_expr(&mut random, 6), if random.bool() { usize::MAX } else { random.usize(..9) });
        let (text, [mut wanted, mut found]) = (format!("{expr:?}"), [(); 2].map(|()| (expr.clone(), Vec::new())));
        recursively(&mut wanted.0, &mut wanted.1, most);
        let steps = rewritten(&mut found.0, &mut found.1, most);
        assert_eq!(found, wanted, "{text}");
        assert!(steps.map_or(wanted.1.len() == most, |steps| steps == wanted.1.len()), "{text}");
        assert_eq!(format!("{expr:?}"), text, "what it shares with its copy has changed");
    }
}

#[test]
fn a_panic_leaves_the_steps_made() {
    let mut expr = Box::new(neg(add(neg(Num(1)), add(Num(2), Num(1)))));
    let rewrite = || rewrite!(expr as Auto with Num(1) => Num(7), Num(2) => panic!("as planned"));
    assert!(catch_unwind(AssertUnwindSafe(rewrite)).is_err());
    assert_eq!(*expr, neg(add(neg(Num(7)), add(Num(2), Num(1)))));
}

#[test]
fn a_shared_child_is_copied_only_if_it_changes() {
    let (kept, changed) = (Rc::new(add(neg(Num(1)), Num(2))), Rc::new(neg(Num(9))));
    let mut expr = add(Add(kept.clone(), changed.clone()), Add(changed.clone(), kept.clone()));
    assert_eq!(rewrite!(expr as Auto with Num(9) => Num(0)), 2);
    assert_eq!((Rc::strong_count(&kept), &*changed), (3, &neg(Num(9))));
}

#[test]
fn what_a_new_node_shares_with_the_old_is_not_searched_again() {
    let (depth, mut tries) = (500, 0);
    let mut expr = (0..depth).fold(Num(1), |expr, _| add(Num(0), add(Num(1), expr)));
    rewrite!(expr as Auto with Add(Num($n), $x) if { tries += 1; n == 0 } => x.clone());
    assert_eq!(tries, 3 * depth);
}

#[test]
fn depth_costs_no_stack_and_a_node_need_not_be_clone() {
    #[derive(Matchable)]
    struct Chain(u32, Option<Box<Chain>>);

    let mut chain = Chain(0, None);
    for _ in 0..500_000 {
        chain = Chain(1, Some(chain.into()));
    }
    assert_eq!(rewrite!(chain as Auto with Chain(_, Some(Chain($n, None))) => Chain(n + 1, None)), 500_000);
    assert_eq!(chain.0, 500_000);
}
