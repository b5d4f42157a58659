//! Finds where each shortcut could apply. None changes a result or the order of the results.
//!
//! `ascend`, `repeats` and the chains of `dead_ends` read the pattern, and tell the planner which ops to add.
//! The others change the finished plan.

pub mod ascend;
pub mod dead_ends;
pub mod gates;
mod guards;
pub mod keys;
pub mod repeats;

use super::{Item, Op, Search, Step, Var, Variable};

/// Runs the passes on a search that so many `calls` enclose. If it is a function or an argument, a caller's choice may
/// want its keys, and `set` has the variables that other arguments may set.
pub fn optimise(search: &mut Search<'_>, variables: &[Variable], calls: usize, set: Option<&[Var]>) {
    // A variable need not leave its branch if nothing reads it afterwards.
    search.items.retain(|(_, item)| !matches!(item, Item::Op(Op::Copy { to, .. }) if variables[to.0].uses == 0));
    for (span, item) in &mut search.items {
        let Item::Step(step) = item else { continue };
        let is_call = matches!(step, Step::Call { .. });
        let mut set =
            Vec::from_iter((0..variables.len()).map(Var).filter(|var| is_call && variables[var.0].is_sequence));
        for inner in step.searches_mut() {
            optimise(inner, variables, calls + usize::from(is_call), is_call.then_some(&set));
            if is_call {
                dead_ends::mark_argument(inner, variables, calls, *span);
                set.extend(inner.items.iter().flat_map(|(_, item)| item.binds()));
            }
        }
    }
    guards::retreat(search, variables);
    keys::mark(search, variables, set);
}

#[cfg(test)]
mod tests {
    use proc_macro2::{Span, TokenStream};

    use super::*;
    use crate::errors::Errors;
    use crate::plan::{Constructor, Lengths, Planner};
    use crate::syntax::Cursor;
    use crate::syntax::matching::{self, Form, Match};

    pub fn parsed(clause: &str) -> Match {
        let input: TokenStream = format!("xs as M with {clause} => ()").parse().expect("tokens");
        let (tokens, mut errors) = (Vec::from_iter(input), Errors::default());
        let input = matching::parse(Form::All, Cursor::new(&tokens, Span::call_site()), &mut errors);
        input.filter(|_| errors.is_empty()).expect("a match")
    }

    /// The items of the optimised plan of `match_all!` with this pattern and guard, as `describe` words them.
    pub fn described(clause: &str, describe: impl Fn(&Item<'_>) -> Option<String>) -> Vec<String> {
        Planner::default().clauses(&parsed(clause).clauses, true).0.all().filter_map(describe).collect()
    }

    #[test]
    fn only_a_variable_that_is_read_leaves_its_branch() {
        let copies = |clause| described(clause, |it| matches!(it, Item::Op(Op::Copy { .. })).then(String::new)).len();
        assert_eq!(["A($x, $y) | B($x, $y)", "A($x, $y) | B($x, $y) if x"].map(copies), [0, 2]);
    }

    fn lengths(clause: &str) -> Vec<String> {
        let show = |it: Lengths| format!("{}..={}", it.min, it.max.map_or(String::new(), |max| max.to_string()));
        described(clause, |item| match item {
            Item::Op(Op::HasLength(_, chain)) => Some(show(Lengths::of(chain))),
            Item::Step(Step::Choice { constructor: Constructor::Join { left, right, .. }, .. }) => {
                Some(format!("{} ++ {}", show(*left), show(*right)))
            }
            _ => None,
        })
    }

    #[test]
    fn a_closed_chain_is_tested_once() {
        assert_eq!(lengths("[_, _, _]"), ["3..=3"]);
        assert_eq!(lengths("_ :: _ :: ([] | [_])"), ["2..=3"]);
        assert!(lengths("_ :: _ :: _").is_empty());
    }

    #[test]
    fn a_join_knows_its_sides() {
        assert_eq!(lengths("(_ :: _) ++ [_]"), ["1..= ++ 1..=1"]);
    }
}
