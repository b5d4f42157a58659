//! `Auto`, and the types that it matches.

#[macro_use]
mod containers;
#[macro_use]
mod variants;

mod data;
#[cfg(feature = "serde_json")]
mod json;
mod matchable;
mod pointers;
mod values;
mod visitors;

pub use data::{Data, Derived, Lend, Variant, VariantField};
#[cfg(feature = "serde_json")]
pub use json::JsonNode;
pub use matchable::{Auto, FieldNames, Matchable, Visitor};
