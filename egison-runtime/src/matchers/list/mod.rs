//! The matchers of sequences.

mod ends;
mod sorted;
mod splits;
mod subject;
mod text;

pub(crate) use subject::ListOf;
pub use subject::{List, SortedList};
