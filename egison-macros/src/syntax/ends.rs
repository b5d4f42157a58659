//! The `...` that ends a match of `match_scan!` or `rewrite!`. It becomes a variable that holds the subject there.

use itertools::Itertools;

use super::{Call, Kind, Pattern, end};
use crate::errors::fail;

/// Puts the variable in the place of each such `...`, of which every result must pass one.
pub fn mark(pattern: &mut Pattern) -> syn::Result<()> {
    let (has_any, last) = (pattern.goes_on(), pattern.links().last().unwrap_or(pattern).span);
    let count = replace(pattern);
    match pattern.dots().first() {
        Some(dots) => fail(dots.span, "`...` must stand for the rest of the target; put it last, as in `p :: ...`"),
        None if !has_any => fail(last, "this pattern must say where its match ends: write `p :: ...`"),
        None if count != Some(1) => fail(pattern.span, "every way through this pattern must end in one `...`"),
        None => Ok(()),
    }
}

/// Leaves those that stand at no rest. Gives how many a result passes, unless that varies.
fn replace(pattern: &mut Pattern) -> Option<usize> {
    match &mut pattern.kind {
        Kind::NextRound => {
            pattern.kind = Kind::Variable(end(pattern.span));
            Some(1)
        }
        Kind::Cons(sides) | Kind::Join(sides) => replace(&mut sides[1]),
        Kind::Loop(repeat) => replace(&mut repeat.parts[1]),
        Kind::Once(inner) | Kind::Distinct(inner) | Kind::Then(inner) | Kind::Let { body: inner, .. } => replace(inner),
        Kind::Or(branches) => Vec::from_iter(branches.iter_mut().map(replace)).into_iter().all_equal_value().ok()?,
        Kind::And(parts) | Kind::Sequential(parts) | Kind::Call(Call { arguments: parts, .. }) => {
            Vec::from_iter(parts.iter_mut().map(replace)).into_iter().sum()
        }
        _ => Some(0),
    }
}
