//! The optimisations, each a pass from a plan to a plan, but for `ascend`, which tells the planner where to add ops.
//! None changes a result or the order of the results.

pub mod ascend;
pub(super) mod gates;
mod guards;
mod keys;
mod lengths;
mod repeats;
mod unread;

pub use gates::place as place_gates;
pub use keys::{Key, Owner, Part};

use super::{Item, Search, Step, Variable};

/// Runs every pass on a search and on those inside it. If it `is_called`, a caller's choice may want its keys.
pub fn optimise(search: &mut Search<'_>, variables: &[Variable], is_called: bool) {
    for (_, item) in &mut search.items {
        let Item::Step(step) = item else { continue };
        let is_call = matches!(step, Step::Call { .. });
        step.searches_mut().into_iter().for_each(|inner| optimise(inner, variables, is_call));
        keys::mark_other_arguments(step, variables);
    }
    unread::drop_copies(search, variables);
    lengths::test_first(search);
    repeats::classify_tails(search);
    guards::retreat(search, variables);
    keys::mark(search, variables, is_called);
}

/// The items of the optimised plan of `match_all!` with this pattern and guard, as `describe` words them.
#[cfg(test)]
fn described(clause: &str, describe: impl Fn(&Item<'_>) -> Option<String>) -> Vec<String> {
    described_after(clause, |_| {}, describe)
}

/// The same, after one more pass.
#[cfg(test)]
fn described_after(
    clause: &str,
    pass: fn(&mut Search<'_>),
    describe: impl Fn(&Item<'_>) -> Option<String>,
) -> Vec<String> {
    use crate::syntax::matching::{self, Form};
    let input: proc_macro2::TokenStream = format!("xs as M with {clause} => ()").parse().expect("tokens");
    let (tokens, mut errors) = (Vec::from_iter(input), crate::errors::Errors::default());
    let cursor = crate::syntax::Cursor::new(&tokens, proc_macro2::Span::call_site());
    let input = matching::parse(Form::All, cursor, &mut errors).filter(|_| errors.is_empty()).expect("a match");
    let mut search = super::Planner::default().all(&input.clauses);
    pass(&mut search);
    search.items.iter().flat_map(|(_, item)| item.all()).filter_map(describe).collect()
}
