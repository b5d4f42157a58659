//! `Auto`, and the types that it matches.

mod data;
mod field;
mod matchable;
mod standard;
mod visitors;

pub use data::{Data, Derived, Variant, VariantField};
pub use field::{Equality, FieldOf};
pub use matchable::{Auto, Matchable, Visitor};
