//! `Native` patterns against nested `if let`s, and `anywhere` against a recursive walk.

use egison::prelude::*;
use fastrand::Rng;
use syn::{BinOp, Expr, ExprBinary, ExprMethodCall, ExprUnary, UnOp};

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = Rng::with_seed(22);
    let sources = ["!!a", "!a", "-!a", "a == a", "a == b", "a + a", "v.len() == 0", "v.get(1) == 0", "f(a, b)", "a"];
    let exprs = Vec::from_iter((0..4_000 * scale).map(|_| syn::parse_str(sources[random.usize(..10)]).unwrap()));
    let tree = grow(20_000 * scale, &mut random);
    vec![
        Case::new("native: `!!x`", exprs.clone(), [|it| count(it, twice_not), |it| count(it, twice_not_by_hand)]),
        Case::new("native: `x == x`", exprs.clone(), [|it| count(it, same), |it| count(it, same_by_hand)]),
        Case::new("native: `.len() == _`", exprs, [|it| count(it, length), |it| count(it, length_by_hand)]),
        Case::new("anywhere: a derived tree", tree.clone(), [negated, negated_by_hand]),
        Case::new("anywhere: children from a function", tree, [negated_with_children, negated_by_hand]),
    ]
}

fn count(exprs: &[Expr], test: impl Fn(&Expr) -> bool) -> u64 {
    exprs.iter().filter(|expr| test(expr)).count() as u64
}

fn twice_not(expr: &Expr) -> bool {
    has_match!(expr as Native with
        Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr: Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), .. }), .. }))
}

fn twice_not_by_hand(expr: &Expr) -> bool {
    let Expr::Unary(ExprUnary { op: UnOp::Not(_), expr, .. }) = expr else { return false };
    matches!(**expr, Expr::Unary(ExprUnary { op: UnOp::Not(_), .. }))
}

fn same(expr: &Expr) -> bool {
    has_match!(expr as Native with Expr::Binary(syn::ExprBinary { op: BinOp::Eq(_), left: $a, right: #a, .. }))
}

fn same_by_hand(expr: &Expr) -> bool {
    matches!(expr, Expr::Binary(ExprBinary { op: BinOp::Eq(_), left, right, .. }) if left == right)
}

fn length(expr: &Expr) -> bool {
    has_match!(expr as Native with Expr::Binary(syn::ExprBinary {
        op: BinOp::Eq(_), left: Expr::MethodCall(syn::ExprMethodCall { method: "len", args: [], .. }), ..
    }))
}

fn length_by_hand(expr: &Expr) -> bool {
    let Expr::Binary(ExprBinary { op: BinOp::Eq(_), left, .. }) = expr else { return false };
    matches!(&**left, Expr::MethodCall(ExprMethodCall { method, args, .. }) if method == "len" && args.is_empty())
}

#[derive(Matchable, Clone)]
enum Term {
    Number(u64),
    Negated(Box<Term>),
    Sum(Box<Term>, Box<Term>),
}

fn grow(size: usize, random: &mut Rng) -> Term {
    match size {
        0 | 1 => Term::Number(random.u64(..100)),
        _ if size == 2 || random.u8(..4) == 0 => Term::Negated(Box::new(grow(size - 1, random))),
        _ => {
            let left = random.usize(1..size - 1);
            Term::Sum(Box::new(grow(left, random)), Box::new(grow(size - 1 - left, random)))
        }
    }
}

fn negated(term: &Term) -> u64 {
    match_all!(term as Auto with anywhere { Negated(Number($n)) } => n).sum()
}

fn negated_with_children(term: &Term) -> u64 {
    fn children(term: &Term) -> impl Iterator<Item = &Term> {
        let (first, second) = match term {
            Term::Number(_) => (None, None),
            Term::Negated(inner) => (Some(&**inner), None),
            Term::Sum(left, right) => (Some(&**left), Some(&**right)),
        };
        first.into_iter().chain(second)
    }
    match_all!(term as Native with anywhere(children) { Term::Negated(Term::Number($n)) } => n).sum()
}

fn negated_by_hand(term: &Term) -> u64 {
    match term {
        Term::Number(_) => 0,
        Term::Negated(inner) if let Term::Number(n) = **inner => n,
        Term::Negated(inner) => negated_by_hand(inner),
        Term::Sum(left, right) => negated_by_hand(left) + negated_by_hand(right),
    }
}
