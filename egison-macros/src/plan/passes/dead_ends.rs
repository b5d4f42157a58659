//! Finds the arguments of calls that are worth remembering their failures.
//!
//! Calls within calls take the same elements in each order, and so leave the same rest again and again. If an argument
//! reads nothing that was bound on the way, it can only fail there as it did before. This holds only in a search for
//! one result, in which no body runs that could change what the argument reads.

use crate::plan::{Item, Op, Search, Step, Variable};

/// How many calls must enclose an argument before two ways can lead to one rest.
const LEAST_DEPTH: usize = 2;

/// Marks the arguments inside a search that `depth` calls enclose.
pub fn mark(search: &mut Search<'_>, variables: &[Variable], depth: usize) {
    for (span, item) in &mut search.items {
        let Item::Step(step) = item else { continue };
        let is_call = matches!(step, Step::Call { .. });
        for inner in step.searches_mut() {
            let depth = depth + usize::from(is_call);
            mark(inner, variables, depth);
            if is_call && depth >= LEAST_DEPTH && inner.has_call() && is_closed(inner, variables) {
                inner.items.insert(0, (*span, Item::Op(Op::RemembersFailures)));
            }
        }
    }
}

/// Whether its results depend on its subject alone.
fn is_closed(search: &Search<'_>, variables: &[Variable]) -> bool {
    let items = || search.items.iter().map(|(_, item)| item);
    let bound = Vec::from_iter(items().flat_map(Item::binds));
    let leaves = |item: &Item<'_>| matches!(item, Item::Step(Step::NextRound(..) | Step::Parameter(..)));
    !items().flat_map(Item::all).any(leaves)
        && items().flat_map(Item::reads).all(|var| bound.contains(&var) && !variables[var.0].is_sequence)
}

#[cfg(test)]
mod tests {
    use super::super::described_first;
    use super::*;

    fn marks(pattern: &str) -> usize {
        described_first(pattern, |item| matches!(item, Item::Op(Op::RemembersFailures)).then(String::new)).len()
    }

    #[test]
    fn a_call_within_two_others_is_marked() {
        assert_eq!([marks("f(g(_))"), marks("f(g(h(_)))"), marks("f(g(h($x, i(#x))))")], [0, 1, 1]);
    }

    #[test]
    fn an_argument_that_depends_on_the_way_to_it_is_not() {
        assert_eq!(marks("f($x, g(h(#x)))"), 0);
        assert_eq!(marks("f(g(h($xs[], #(xs.len()))))"), 0);
        assert_eq!(marks("loop _ for 2 { f(g(h(...))) } then _"), 0);
    }
}
