//! Places the *gates* of `par_match_all!`, at which the runtime divides a search.
//!
//! Every thread must meet the same gates in the same order, whichever it has been turned back at. So none stands
//! where the search learns from what it passes: between a choice and its keys, inside a `distinct` that remembers, or
//! under a `!` or a `once`. Such a stretch is *shielded*.

use std::ops::Range;

use super::ascend;
use crate::plan::{Constructor, DistinctOp, Item, Op, Role, Search, Step};

/// What encloses a search.
#[derive(Clone, Copy, PartialEq)]
pub enum Enclosure {
    /// It is one of several ways to go on, or the whole search.
    Branch,
    /// A call.
    Argument,
    /// A loop, whose repeated part is shielded if it remembers the ways that it has gone.
    Round { remembers: bool },
}

/// The stretches of items that are shielded, each up to the item that ends it.
fn shields(search: &Search<'_>, enclosure: Enclosure) -> Vec<Range<usize>> {
    let items = Vec::from_iter(search.items.iter().map(|(_, item)| item));
    let shield = |(index, item): (usize, &&Item<'_>)| match item {
        Item::Op(Op::Key(key)) => Some(search.start(key.owner)..index + 1),
        Item::Op(Op::Distinct(id, DistinctOp::Begin { may_repeat: true }, _)) => {
            let is_filter =
                |it: &&Item<'_>| matches!(it, Item::Op(Op::Distinct(own, DistinctOp::Filter { .. }, _)) if own == id);
            let last = items.iter().rposition(|item| item.all().iter().any(is_filter))?;
            Some(index + 1..last + usize::from(matches!(items[last], Item::Step(_))))
        }
        _ => None,
    };
    let whole = (enclosure == Enclosure::Round { remembers: true }).then_some(0..items.len());
    items.iter().enumerate().filter_map(shield).chain(whole).collect()
}

/// The searches in a step that are not shielded by the step itself, or `None` if it is a loop that learns.
fn open_searches<'s, 'a>(step: &'s mut Step<'a>) -> Option<Vec<(&'s mut Search<'a>, Enclosure)>> {
    Some(match step {
        Step::Loop(repeat) if repeat.is_memoryless() => return None,
        Step::Loop(repeat) => {
            let remembers = repeat.written.distinct && ascend::may_repeat(&repeat.written.parts[0]);
            let [round, then] = [remembers, false].map(|remembers| Enclosure::Round { remembers });
            vec![(&mut repeat.body, round), (&mut repeat.then, then)]
        }
        Step::Or(_, branches) => branches.iter_mut().map(|branch| (branch, Enclosure::Branch)).collect(),
        Step::Not(..) | Step::Once(..) => Vec::new(),
        _ => step.searches_mut().into_iter().map(|argument| (argument, Enclosure::Argument)).collect(),
    })
}

/// Marks the shielded steps of a pattern function that may run an argument, whose gates then let everything pass.
pub fn shield(search: &mut Search<'_>, enclosure: Enclosure) {
    let shields = shields(search, enclosure);
    for (index, (span, mut item)) in std::mem::take(&mut search.items).into_iter().enumerate() {
        let runs_arguments =
            item.all().iter().any(|it| matches!(it, Item::Step(Step::Parameter(..) | Step::Recurse { .. })));
        if runs_arguments && let Item::Step(step) = &mut item {
            match open_searches(step).filter(|_| !shields.iter().any(|shield| shield.contains(&index))) {
                Some(searches) => searches.into_iter().for_each(|(inner, enclosure)| shield(inner, enclosure)),
                None => search.items.push((span, Item::Op(Op::Shield))),
            }
        }
        search.items.push((span, item));
    }
}

/// Puts a gate before the first costly item after each choice, and before each result.
pub fn place(search: &mut Search<'_>, enclosure: Enclosure) {
    let (shields, old) = (shields(search, enclosure), std::mem::take(&mut search.items));
    let retreat = |(_, item): &(_, Item<'_>)| if let Item::Op(Op::Guard { depth, .. }) = item { *depth } else { None };
    let (retreats, last_span) = (Vec::from_iter(old.iter().filter_map(retreat)), old.last().map(|(span, _)| *span));
    // For each gate, how many of the other steps come before it, and its own number among all.
    let mut gates: Vec<(usize, usize)> = Vec::new();
    let (mut steps, mut has_branched) = (0, !matches!(enclosure, Enclosure::Round { .. }));
    for (index, (span, mut item)) in old.into_iter().enumerate() {
        let is_key = matches!(search.items.last(), Some((_, Item::Op(Op::Key(_)))));
        let is_open = !shields.iter().any(|shield| shield.contains(&index));
        let is_new = gates.last().is_none_or(|&(before, _)| before < steps);
        let is_wanted = match &item {
            Item::Op(Op::Guard { .. } | Op::IfLet(..) | Op::Yield(_)) => true,
            Item::Step(_) if retreats.contains(&steps) => true,
            Item::Step(Step::Choice { constructor: Constructor::Cons { .. }, subject, .. }) => {
                has_branched && !matches!(search.origins.get(subject), Some((_, Role::Right)))
            }
            Item::Step(Step::Choice { constructor: Constructor::Named, .. } | Step::Append(..)) => false,
            Item::Step(_) | Item::Op(Op::Satisfies(..) | Op::Tail { .. }) => has_branched,
            Item::Op(_) => false,
        };
        let starts_shield = index == 0 && enclosure == Enclosure::Round { remembers: true };
        if (is_open && !is_key && is_new && is_wanted) || starts_shield {
            search.items.push((span, Item::Step(Step::Gate)));
            gates.push((steps, steps + gates.len() + 1));
            has_branched = false;
        }
        match &mut item {
            // A link may skip only what lies inside a gate, and must leave by that gate.
            Item::Op(Op::Guard { depth: Some(depth), .. }) => {
                *depth = gates.iter().find(|(before, _)| before >= depth).map_or(*depth, |&(_, number)| number);
            }
            Item::Step(step) => {
                steps += 1;
                has_branched |= matches!(step, Step::Choice { .. } | Step::Or(..) | Step::Call { .. });
                if is_open {
                    open_searches(step).into_iter().flatten().for_each(|(inner, enclosure)| place(inner, enclosure));
                }
            }
            Item::Op(_) => {}
        }
        search.items.push((span, item));
    }
    // The choices in a function have no gates, so its arguments stand in for them.
    let is_plain = search.steps().all(|step| matches!(step, Step::Choice { .. } | Step::Append(..)));
    let last_span = last_span.filter(|_| enclosure == Enclosure::Argument && is_plain);
    search.items.extend(last_span.map(|span| (span, Item::Step(Step::Gate))));
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The steps of the plan, with `|` for a gate, and where each link goes back to.
    fn outline(clause: &str) -> String {
        let input = super::super::tests::parsed(clause);
        let (mut search, _) = crate::plan::Planner::default().clauses(&input.clauses, true);
        place(&mut search, Enclosure::Branch);
        let words = search.all().filter_map(|item| match item {
            Item::Step(Step::Gate) => Some("|".to_owned()),
            Item::Step(_) => Some("step".to_owned()),
            Item::Op(Op::Guard { depth: Some(depth), .. }) => Some(depth.to_string()),
            Item::Op(_) => None,
        });
        Vec::from_iter(words).join(" ")
    }

    #[test]
    fn a_gate_follows_each_choice_but_not_before_its_keys() {
        assert_eq!(outline("$a :: $b :: _"), "| step | step |");
        assert_eq!(outline("(?f, #a) :: _"), "| step |");
        assert_eq!(outline("(?f, ?g) :: !($b :: $c :: _)"), "| step | step step step |");
    }

    #[test]
    fn a_link_goes_back_to_a_gate() {
        assert_eq!(outline("$a :: $b :: _ if a < 9 && a < b"), "| step | step | 3 5");
    }
}
