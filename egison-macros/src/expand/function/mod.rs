//! Writes `pattern_fn!`.

mod bounds;
mod items;
mod uses;

pub use items::expand;
