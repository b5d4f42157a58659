//! Finds the places at which a search can come to the same rest by several ways, and so gains by remembering that
//! what follows has failed on it. The runtime's file of this name says why that is right.

use std::iter::successors;

use crate::plan::{Item, Lengths, Op, Search, Step, Variable};
use crate::syntax::{Kind, Pattern};

/// How many calls must enclose an argument before two ways can lead to one rest.
const LEAST_DEPTH: usize = 2;

/// A tail of a chain of `::` and `++` that remembers its failures.
#[derive(Clone, Copy)]
pub struct Point<'a> {
    pub tail: &'a Pattern,
    /// An earlier link of the chain, from which on nothing is bound that the tail reads.
    pub since: &'a Pattern,
    /// Whether the tail is `_ ++ p` or the like, which fails on a list if it has failed on a longer rest.
    pub is_gap: bool,
    /// Whether the part just before the tail has a loop, whose other ways would all leave the same rest.
    pub follows_loop: bool,
}

/// The points of the chain that starts here.
pub fn points(chain: &Pattern) -> Vec<Point<'_>> {
    if chain.goes_on() || chain.has_parameter() {
        return Vec::new();
    }
    let links = Vec::from_iter(successors(Some(chain), |link| sides(link).map(|[_, tail]| tail)));
    let point = |(index, &tail): (usize, &&'_ Pattern)| {
        let read = tail.names_read();
        let binds_read =
            |link: &&Pattern| sides(link).is_some_and(|[first, _]| !first.names_bound().is_disjoint(&read));
        let free = &links[links[..index].iter().rposition(binds_read).map_or(0, |last| last + 1)..index];
        let mut ways = free.iter().copied().filter(|link| has_ways(link));
        let (since, has_two) = (ways.next()?, ways.next().is_some());
        let is_unread = |name: &Pattern| {
            name.is_wildcard() || matches!(name.kind, Kind::Variable(_) if name.names_bound().is_disjoint(&read))
        };
        let is_gap = matches!(&tail.kind, Kind::Join(sides) if is_unread(&sides[0]));
        let follows_loop = sides(free.last()?).is_some_and(|[first, _]| has_loop(first));
        let is_worth = follows_loop || (can_fail(tail) && (is_gap || (has_two && has_ways(tail))));
        (is_worth && !tail.is_irrefutable()).then_some((index, since, is_gap && !follows_loop, follows_loop))
    };
    let found = links.iter().enumerate().filter_map(point);
    found
        .map(|(index, since, is_gap, follows_loop)| Point { tail: links[index], since, is_gap, follows_loop })
        .collect()
}

pub fn sides(link: &Pattern) -> Option<&[Pattern; 2]> {
    if let Kind::Cons(sides) | Kind::Join(sides) = &link.kind { Some(sides) } else { None }
}

fn has_loop(pattern: &Pattern) -> bool {
    pattern.nodes().any(|node| matches!(node.kind, Kind::Loop(_)))
}

/// Whether a link of a list pattern may have many ways to its tail or to its end.
fn has_ways(link: &Pattern) -> bool {
    match &link.kind {
        Kind::Cons(sides) => has_loop(&sides[0]),
        Kind::Join(sides) => {
            let is_fixed = |side| matches!(Lengths::of(side), Lengths { min, max } if max == Some(min));
            matches!(sides[0].kind, Kind::Or(_))
                || !(matches!(sides[0].kind, Kind::Value(_)) || sides.iter().any(is_fixed))
        }
        kind => matches!(kind, Kind::Loop(_) | Kind::Call(_)),
    }
}

/// Whether it tests more than how many elements there are.
fn can_fail(pattern: &Pattern) -> bool {
    sides(pattern).map_or(!pattern.is_irrefutable(), |sides| sides.iter().any(can_fail))
}

/// Marks the arguments inside a search that `depth` calls enclose. Calls within calls take the same elements in each
/// order.
pub fn mark_arguments(search: &mut Search<'_>, variables: &[Variable], depth: usize) {
    for (span, item) in &mut search.items {
        let Item::Step(step) = item else { continue };
        let is_call = matches!(step, Step::Call { .. });
        for inner in step.searches_mut() {
            let depth = depth + usize::from(is_call);
            mark_arguments(inner, variables, depth);
            if is_call && depth >= LEAST_DEPTH && inner.has_call() && is_self_contained(inner, variables) {
                let (id, subject) = (inner.root.0, inner.root);
                let at = usize::from(matches!(inner.items[0].1, Item::Op(Op::Appending)));
                inner.items.insert(at, (*span, Item::Op(Op::Recall { id, subject, is_gap: false, depth: None })));
                inner.items.push((*span, Item::Op(Op::Reached(id))));
            }
        }
    }
}

/// Whether its results depend on its subject alone.
fn is_self_contained(search: &Search<'_>, variables: &[Variable]) -> bool {
    let items = || search.items.iter().map(|(_, item)| item);
    let bound = Vec::from_iter(items().flat_map(Item::binds));
    let leaves = |item: &Item<'_>| matches!(item, Item::Step(Step::NextRound(..) | Step::Parameter(..)));
    !items().flat_map(Item::all).any(leaves)
        && items().flat_map(Item::reads).all(|var| bound.contains(&var) && !variables[var.0].is_sequence)
}

#[cfg(test)]
mod tests {
    use super::super::described;
    use super::*;

    fn points(pattern: &str) -> Vec<String> {
        described(pattern, |item| match item {
            Item::Op(Op::Recall { is_gap, .. }) => Some(if *is_gap { "gap" } else { "table" }.to_owned()),
            _ => None,
        })
    }

    #[test]
    fn each_gap_after_the_first_remembers() {
        assert_eq!(points("[.., 1, .., 1, .., 2, ..]"), ["gap", "gap"]);
        assert_eq!(points("f() ++ f() ++ f() ++ 2 :: _"), ["table"]);
    }

    #[test]
    fn a_tail_that_reads_the_last_way_or_cannot_fail_does_not() {
        assert!(points("_ ++ $x :: _ ++ #x :: _").is_empty());
        assert!(points("_ ++ $x :: _ ++ $y :: _").is_empty());
        assert_eq!(points("_ ++ $x :: _ ++ 1 :: _ ++ #x :: _"), ["gap"]);
    }

    #[test]
    fn a_call_within_two_others_remembers() {
        assert_eq!(["f(g(_))", "f(g(h(_)))", "f(g(h($x, i(#x))))"].map(|it| points(it).len()), [0, 1, 1]);
    }

    #[test]
    fn an_argument_that_depends_on_the_way_to_it_does_not() {
        assert!(points("f($x, g(h(#x)))").is_empty());
        assert!(points("f(g(h($xs[], #(xs.len()))))").is_empty());
        assert!(points("loop _ for 2 { f(g(h(...))) } then _").is_empty());
    }
}
