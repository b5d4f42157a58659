//! The drivers of `match_scan!` and `rewrite!`. They choose the places at which an expansion asks for a first result.
//!
//! The bodies of `rewrite!` run in the user's function, so its loop is written there. An *edit* holds the place, lends
//! its *sites* in order, and applies the change that a body has made at one of them.

mod edit;
mod resumed;
mod scan;
mod zipper;

pub use edit::Edit;
pub use resumed::Progress;
pub use scan::{Rest, may_run, run, scan};
pub use zipper::Zipper;

/// A value for code that never runs.
pub fn absent<T>() -> T {
    unreachable!()
}
