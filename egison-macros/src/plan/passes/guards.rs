//! Splits a guard that is a chain of `&&`, so that a link which fails goes straight back to the last loop that can
//! change it or an earlier link. The loops in between would only fail it again.

use crate::plan::{DistinctOp, Item, Op, Search, Step, Var, Variable};
use crate::syntax::{Expr, limits, normal};

pub fn retreat(search: &mut Search<'_>, variables: &[Variable]) {
    let Some(at) = search.items.iter().position(|(_, item)| matches!(item, Item::Op(Op::Guard { .. }))) else { return };
    let (span, Item::Op(Op::Guard { condition: guard, reads: all_reads, .. })) = &search.items[at] else { return };
    let Ok(chain) = limits::parse(guard.tokens.clone()) else { return };
    // How many loops are open after the last item that passes the test.
    let depth_after = |test: &dyn Fn(&Item<'_>) -> bool| {
        search.items[..at].iter().rev().skip_while(|(_, it)| !test(it)).filter_map(|(_, it)| it.step()).count()
    };
    let reads = |part: &Expr| {
        let mentions = part.every_mention();
        let is_mentioned = |var: &Var| mentions.iter().any(|mention| mention.is_of(&variables[var.0].name));
        Vec::from_iter(all_reads.iter().copied().filter(is_mentioned))
    };
    let (links, loops, mut split) = (normal::links(&chain), depth_after(&|_| true), Vec::new());
    let mut depth = depth_after(&|item| must_resume(item, variables));
    for condition in links.iter().filter_map(|link| normal::joined(&[link])).take_while(Expr::is_inert) {
        let reads = reads(&condition);
        let changes =
            |item: &Item<'_>| reads.iter().any(|var| variables[var.0].is_sequence || item.binds().contains(var));
        depth = depth.max(depth_after(&changes));
        if depth == loops {
            break;
        }
        split.push((*span, Item::Op(Op::Guard { condition, reads, depth: Some(depth) })));
    }
    if !split.is_empty() {
        let rest = |condition| Op::Guard { reads: reads(&condition), condition, depth: Some(loops) };
        split.extend(normal::joined(&links[split.len()..]).map(|links| (*span, Item::Op(rest(links)))));
        search.items.splice(at..=at, split);
    }
}

/// Whether no link may go back past the item. A loop that may have appended to a sequence must be resumed to take that
/// back, and the filter of a `distinct` must see each way that is first.
fn must_resume(item: &Item<'_>, variables: &[Variable]) -> bool {
    let filters = |it: &&Item<'_>| matches!(it, Item::Op(Op::Distinct(_, DistinctOp::Filter { may_repeat: true }, _)));
    let may_append = item.step().is_some_and(|step| !matches!(step, Step::Choice { .. }));
    (may_append && variables.iter().any(|variable| variable.is_sequence)) || item.all().iter().any(filters)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn depths(clause: &str) -> Vec<String> {
        super::super::tests::described(clause, |item| match item {
            Item::Op(Op::Guard { condition, depth: Some(depth), .. }) => Some(format!("{}: {depth}", condition.tokens)),
            _ => None,
        })
    }

    #[test]
    fn a_link_goes_back_to_the_last_loop_that_it_or_an_earlier_link_reads() {
        let links = depths("$a :: $b :: $c :: _ if flag && a < 9 && a < b && a > 0 && b < c && f(a)");
        assert_eq!(links, ["flag: 0", "a < 9: 1", "a < b: 2", "a > 0: 2", "b < c && f (a): 3"]);
    }

    #[test]
    fn parentheses_change_nothing() {
        let plain = depths("$a :: $b :: _ if a < 9 && a > 0 && (a < b || a > 5)");
        assert_eq!(depths("$a :: $b :: _ if ((a < 9 && a > 0) && (a < b || a > 5))"), plain);
    }

    #[test]
    fn a_call_ends_the_pruning() {
        assert!(depths("$a :: $b :: _ if f(a) && a < 9").is_empty());
        assert!(depths("$a :: $b :: _ if a < 9 || a < b").is_empty());
    }

    #[test]
    fn no_link_goes_back_past_an_append() {
        assert_eq!(depths("$a :: $xs[] :: _ :: _ if a < 9"), ["a < 9: 3"]);
    }
}
