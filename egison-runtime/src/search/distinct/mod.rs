//! The patterns `distinct { p } then q` and `distinct loop`.
//!
//! `ways` and `sorted` are the two filters that define them. `window` and `memo` keep the search from making what
//! the filters would drop.

mod memo;
mod sorted;
mod taken;
mod ways;
mod window;

pub(super) use memo::Memo;
pub(super) use ways::SharedWays;
pub use ways::Ways;
