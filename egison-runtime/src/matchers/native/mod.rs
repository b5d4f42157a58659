//! `Native`, the matcher for types that have no derive.

/// The matcher for a type that has no derive.
#[derive(Clone, Copy, Debug, Default)]
pub struct Native;
