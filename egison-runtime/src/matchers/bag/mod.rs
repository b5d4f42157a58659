//! The matchers of collections whose order means nothing.

mod chains;
mod cons;
mod copies;
mod distinct;
mod equality;
mod heads;
mod join;
mod lookup;
mod ranges;
mod subject;
mod subsets;
mod tally;

pub(super) use chains::Chains;
pub(super) use copies::{Copies, Likeness};
pub use distinct::Distinct;
pub(crate) use subject::Bag;
pub use subject::{Multiset, Set};
pub(super) use subsets::{Block, Large, Member, Ranks, Rule, Small, Subset, Subsets};
pub(super) use tally::is_transitive;
