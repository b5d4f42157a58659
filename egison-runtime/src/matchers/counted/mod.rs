//! `Counted`: a multiset that knows which of its elements are equal, and offers only the first of each class.

mod classes;
mod cons;
mod distinct;
mod equates;
mod join;
mod rests;
mod sieve;
mod subject;
mod table;

pub(crate) use subject::Classed;
pub use subject::Counted;
