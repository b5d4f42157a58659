//! The standard matchers.

pub(crate) mod auto;
pub(crate) mod bag;
pub(crate) mod counted;
pub(crate) mod eql;
pub(crate) mod integer;
pub(crate) mod list;
pub(crate) mod maybe;
mod modulo;
pub(crate) mod native;
mod pair;
mod something;
pub(crate) mod spelled_out;
pub(crate) mod tuple;

pub use auto::{Auto, Matchable};
pub use bag::{Distinct, Multiset, Set};
pub use counted::Counted;
pub use eql::{Eql, Hashed};
pub use integer::Integer;
pub use list::{List, SortedList};
pub use maybe::Maybe;
pub use modulo::Mod;
pub use native::Native;
pub use pair::UnorderedPair;
pub use something::Something;
