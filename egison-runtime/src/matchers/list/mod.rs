//! The matchers of sequences.

mod prefix;
mod sorted;
mod splits;
mod subject;
mod text;

pub(crate) use subject::ListOf;
pub use subject::{List, SortedList};
