//! Finds the `::` at which a search for one result can tell at a glance that another head would repeat the last.

use crate::plan::hints::{is_known_early, is_next_round};
use crate::plan::{Item, Lengths, Op, Repeats, Search, Step};
use crate::syntax::{Kind, Pattern};

/// The most elements in a chain whose every order is tried.
const FEW: usize = 5;

pub fn classify_tails(search: &mut Search<'_>) {
    let mut choices = Vec::new();
    for (_, item) in &mut search.items {
        match item {
            Item::Step(Step::Choice { pattern, to, .. }) => choices.push((to.last().copied(), *pattern)),
            Item::Op(Op::Tail { pick, repeats: repeats @ Repeats::IfIdentical, .. }) => {
                *repeats = match choices.iter().find(|(own, _)| *own == Some(*pick)) {
                    Some((_, cons)) if only_counts(cons) => Repeats::Always,
                    Some((_, cons)) if Lengths::of(cons).max.is_some_and(|most| most <= FEW) => Repeats::Never,
                    Some((_, cons)) if is_pinned(&cons.children()[0], &cons.children()[0]) => Repeats::IfPlain,
                    _ => Repeats::IfIdentical,
                }
            }
            _ => {}
        }
    }
}

/// Whether the pattern is `_ :: _ :: []` or the like, which looks at no element.
fn only_counts(pattern: &Pattern) -> bool {
    pattern.nodes().all(|node| match &node.kind {
        Kind::Cons(sides) => sides[0].is_wildcard(),
        kind => matches!(kind, Kind::Wildcard | Kind::Nil),
    })
}

/// Whether only one value can match the pattern, which is a part of `head`.
fn is_pinned(pattern: &Pattern, head: &Pattern) -> bool {
    match &pattern.kind {
        Kind::Value(value) => is_known_early(head, value) && !head.nodes().any(is_next_round),
        Kind::Constructor(..) | Kind::Record { open: false, .. } => {
            pattern.children().iter().all(|it| is_pinned(it, head))
        }
        Kind::And(all) => all.iter().any(|it| is_pinned(it, head)),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tails(clause: &str) -> Vec<String> {
        super::super::described(clause, |item| match item {
            Item::Op(Op::Tail { repeats, .. }) => Some(format!("{repeats:?}")),
            _ => None,
        })
    }

    #[test]
    fn each_tail_is_classified_by_its_head() {
        assert_eq!(tails("[$x, Card(#x, 1), $y, _, _, _, _]")[..4], ["IfIdentical", "IfPlain", "Never", "Always"]);
    }

    #[test]
    fn a_head_that_leaves_anything_open_is_not_pinned() {
        assert_eq!(tails("Card(_, 1) :: Card($x, #x) :: _ :: _"), ["IfIdentical", "IfIdentical"]);
    }
}
