//! `Native`, the matcher for types that have no derive.

mod parts;
mod place;

pub use parts::{Opened, Part, Pointer};
pub use place::{Native, Place, Verdict};
