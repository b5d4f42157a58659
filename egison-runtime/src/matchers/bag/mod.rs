//! The matchers of collections whose order means nothing.

mod cons;
mod distinct;
mod equality;
mod hashed;
mod heads;
mod join;
mod lookup;
mod ranges;
mod subject;

pub use distinct::Distinct;
pub(crate) use subject::Bag;
pub use subject::{Multiset, Set};
