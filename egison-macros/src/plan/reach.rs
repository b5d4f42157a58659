//! How far into a list a pattern can look, which is how far `rewrite!` goes back after a step.

use syn::{Expr as Rust, ExprLit, Lit};

use super::Lengths;
use crate::syntax::ends::is_end;
use crate::syntax::{Expr, Kind, Pattern, limits};

/// The most positions, the end included, on which it depends whether the pattern matches. `None` if there is no bound.
pub fn reach(pattern: &Pattern) -> Option<usize> {
    match &pattern.kind {
        Kind::Wildcard | Kind::InOrder | Kind::NextRound => Some(0),
        Kind::Variable(name) if is_end(name) => Some(0),
        Kind::Nil => Some(1),
        Kind::Cons(sides) => reach(&sides[1])?.checked_add(1),
        Kind::Join(sides) => reach(&sides[1])?.checked_add(longest(&sides[0])?),
        Kind::Loop(repeat) => {
            let rounds = reach(&repeat.parts[0])?.checked_mul(most(&repeat.count)?)?;
            rounds.checked_add(reach(&repeat.parts[1])?)
        }
        Kind::And(_) | Kind::Or(_) | Kind::Not(_) | Kind::Once(_) | Kind::Let { .. } => {
            pattern.children().iter().try_fold(0, |most, child| Some(reach(child)?.max(most)))
        }
        _ => None,
    }
}

fn longest(pattern: &Pattern) -> Option<usize> {
    let Kind::Value(value) = &pattern.kind else { return Lengths::of(pattern).max };
    match limits::parse(value.tokens.clone()).ok()? {
        Rust::Array(array) => Some(array.elems.len()),
        Rust::Lit(ExprLit { lit: Lit::ByteStr(bytes), .. }) => Some(bytes.value().len()),
        _ => None,
    }
}

/// A bound on the rounds of a count such as `3` or `2..=4`.
fn most(count: &Expr) -> Option<usize> {
    let end = match limits::parse(count.tokens.clone()).ok()? {
        Rust::Range(range) => *range.end?,
        number => number,
    };
    if let Rust::Lit(ExprLit { lit: Lit::Int(end), .. }) = end { end.base10_parse().ok() } else { None }
}
