//! The macros behave wherever a user puts them. The crates in `renamed` and `downstream` cover what needs a manifest
//! of its own.

mod control_flow;
mod in_macros;
mod names;
mod no_prelude;
mod panics;
mod sizes;
pub mod surroundings;

#[track_caller]
fn yields<T: PartialEq + std::fmt::Debug>(results: impl IntoIterator<Item = T>, expected: &[T]) {
    assert_eq!(Vec::from_iter(results), expected);
}
