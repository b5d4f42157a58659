//! The matchers of collections whose order means nothing.

mod cons;
mod copies;
mod distinct;
mod equality;
mod groups;
mod heads;
mod join;
mod lookup;
mod ranges;
mod subject;
mod subsets;

pub(super) use copies::{Copies, Likeness};
pub use distinct::Distinct;
pub(super) use distinct::Placed;
pub(super) use groups::{Groups, is_transitive};
pub(crate) use subject::Bag;
pub use subject::{Multiset, Set};
pub(super) use subsets::{Block, Large, Member, Ranks, Rule, Small, Subset, Subsets};
