//! The matchers of collections whose order means nothing.

mod cons;
mod equality;
mod join;
mod lookup;
mod subject;

pub(crate) use subject::Bag;
pub use subject::{Multiset, Set};
