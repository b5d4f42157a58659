//! Finds the places at which a search can come to the same rest by several ways, and so gains by remembering that
//! what follows has failed on it. The runtime's file of this name says why that is right.

use proc_macro2::Span;

use crate::plan::{Item, Lengths, Op, Search, Step, Variable};
use crate::syntax::{Kind, Pattern};

/// A tail of a chain of `::` and `++` that remembers its failures.
pub struct Point {
    /// Its index among the links.
    pub tail: usize,
    /// An earlier link, from which on nothing is bound that the tail reads.
    pub since: usize,
    /// Whether the tail is `_ ++ p` or the like, which fails on a list if it has failed on a longer rest.
    pub is_gap: bool,
    /// Whether the part just before the tail has a loop, whose other ways would all leave the same rest.
    pub follows_loop: bool,
}

pub fn points(links: &[&Pattern]) -> Vec<Point> {
    let point = |index: usize| {
        links[..index].iter().find(|link| has_ways(link))?;
        let (tail, read) = (links[index], links[index].names_read());
        let free = (0..index).rev().take_while(|&at| !links[at].children()[0].binds_any(&read));
        let ways = Vec::from_iter(free.filter(|&at| has_ways(links[at])));
        let is_unread = |it: &Pattern| matches!(it.kind, Kind::Wildcard | Kind::Variable(_)) && !it.binds_any(&read);
        let follows_loop = links[index - 1].children()[0].has_loop();
        let is_gap = !follows_loop && matches!(&tail.kind, Kind::Join(sides) if is_unread(&sides[0]));
        let is_worth = follows_loop || (can_fail(tail) && (is_gap || (ways.len() > 1 && has_ways(tail))));
        let point = Point { tail: index, since: *ways.last()?, is_gap, follows_loop };
        (is_worth && !tail.is_irrefutable()).then_some(point)
    };
    let stands_alone = !links[0].goes_on() && !links[0].has_parameter();
    (1..links.len()).filter(|_| stands_alone).filter_map(point).collect()
}

/// Whether a link of a list pattern may have many ways to its tail or to its end.
fn has_ways(link: &Pattern) -> bool {
    let is_fixed = |side| matches!(Lengths::of(side), Lengths { min, max } if max == Some(min));
    match &link.kind {
        Kind::Cons(sides) => sides[0].has_loop(),
        Kind::Join(sides) if matches!(sides[0].kind, Kind::Or(_)) => true,
        Kind::Join(sides) => !matches!(sides[0].kind, Kind::Value(_)) && !sides.iter().any(is_fixed),
        kind => matches!(kind, Kind::Loop(_) | Kind::Call(_)),
    }
}

/// Whether it tests more than how many elements there are.
fn can_fail(pattern: &Pattern) -> bool {
    pattern.sides().map_or_else(|| !pattern.is_irrefutable(), |sides| sides.iter().any(can_fail))
}

/// Lets an argument remember, if it has a call and some `outer_calls` enclose its own: calls within calls take the same
/// elements in each order. Its results must depend on its subject alone.
pub fn mark_argument(argument: &mut Search<'_>, variables: &[Variable], outer_calls: usize, span: Span) {
    let items = || argument.items.iter().map(|(_, item)| item);
    let stands_alone = || {
        let bound = Vec::from_iter(items().flat_map(Item::binds));
        !argument.all().any(|item| matches!(item, Item::Step(Step::NextRound(..) | Step::Parameter(..))))
            && items().flat_map(Item::reads).all(|var| bound.contains(&var) && !variables[var.0].is_sequence)
    };
    if outer_calls > 0 && argument.has_call() && stands_alone() {
        let (id, subject) = (argument.root.0, argument.root);
        let at = usize::from(matches!(argument.items[0].1, Item::Op(Op::Appending)));
        argument.items.insert(at, (span, Item::Op(Op::Recall { id, subject, is_gap: false, depth: None })));
        argument.items.push((span, Item::Op(Op::Reached(id))));
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::described;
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
