//! `Auto`, and the types that it matches.

#[macro_use]
mod containers;
mod data;
mod field;
mod matchable;
mod pointers;
mod values;
mod variants;
mod visitors;

pub use data::{Data, Derived, Lend, Variant, VariantField};
pub use field::{Equality, FieldOf};
pub use matchable::{Auto, Matchable, Visitor};
