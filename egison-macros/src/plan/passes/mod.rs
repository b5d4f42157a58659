//! The optimisations, each a pass from a plan to a plan, but for `ascend`, which tells the planner where to add ops.
//! None changes a result or the order of the results.

pub mod ascend;
pub mod dead_ends;
pub(super) mod gates;
mod guards;
mod keys;
mod lengths;
pub mod repeats;
mod unread;

pub use gates::place as place_gates;
pub use guards::{has_effects, is_inert};
pub use keys::{Key, Owner, Part};
pub use repeats::Read;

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
    guards::retreat(search, variables);
    keys::mark(search, variables, is_called);
}

#[cfg(test)]
use testing::{described, described_after};

#[cfg(test)]
mod testing {
    use proc_macro2::{Span, TokenStream};

    use crate::errors::Errors;
    use crate::plan::{Item, Planner, Search};
    use crate::syntax::Cursor;
    use crate::syntax::matching::{self, Form, Match};

    fn parsed(clause: &str) -> Match {
        let input: TokenStream = format!("xs as M with {clause} => ()").parse().expect("tokens");
        let (tokens, mut errors) = (Vec::from_iter(input), Errors::default());
        let input = matching::parse(Form::All, Cursor::new(&tokens, Span::call_site()), &mut errors);
        input.filter(|_| errors.is_empty()).expect("a match")
    }

    fn words(search: &Search<'_>, describe: impl Fn(&Item<'_>) -> Option<String>) -> Vec<String> {
        search.items.iter().flat_map(|(_, item)| item.all()).filter_map(describe).collect()
    }

    /// The items of the optimised plan of `match_all!` with this pattern and guard, as `describe` words them.
    pub fn described(clause: &str, describe: impl Fn(&Item<'_>) -> Option<String>) -> Vec<String> {
        described_after(clause, |_| {}, describe)
    }

    /// The same, after one more pass.
    pub fn described_after(
        clause: &str,
        pass: fn(&mut Search<'_>),
        describe: impl Fn(&Item<'_>) -> Option<String>,
    ) -> Vec<String> {
        let input = parsed(clause);
        let mut search = Planner::default().all(&input.clauses);
        pass(&mut search);
        words(&search, describe)
    }
}
