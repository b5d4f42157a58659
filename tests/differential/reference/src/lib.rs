//! Random patterns, and a plain interpreter that says what they should give. This crate does not depend on `egison`.

pub mod generator;
pub mod interpreter;
mod matcher;
mod pattern;
mod scalar;
pub mod source;
mod value;

pub use pattern::Case;
pub use scalar::{NAN, letter, real};
pub use value::{ENDLESS, ITEMS, Row, TUPLE, Value};
