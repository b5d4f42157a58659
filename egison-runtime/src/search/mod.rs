//! The search. An expansion is a closure of nested loops that can stop at any of them and be resumed there. Its
//! variables and iterators live in a flat tuple, the [`State`], and each loop polls one of the parts defined here.
//!
//! The parts are always inlined, but not in a debug build, where one shared copy of each is quicker to compile.

#[macro_use]
mod state;

mod calls;
mod choice;
mod context;
mod dead_ends;
mod descent;
mod distinct;
mod explain;
mod fair;
mod frame;
mod held;
mod keys;
mod matches;
mod once;
mod or;
#[cfg(feature = "rayon")]
mod parallel;
mod record;
mod round;
mod rounds;
mod sequence;
mod slot;
mod strategy;
mod tails;

pub use calls::{Binding, Calls, MAX_CALL_DEPTH, Port, Site};
pub use choice::{Alternatives, Choice};
pub use context::{Cx, Step};
pub use descent::{Descends, Descent, Pending};
pub(crate) use distinct::Ways;
pub use explain::{Explanation, Survey, pair_values};
pub use frame::MAX_LOOP_ROUNDS;
pub(crate) use keys::KeyTest;
pub use matches::{Expansion, Search, first_with};
pub(crate) use round::Round;
pub(crate) use state::states;
pub use state::{SearchFlags, State, States};
pub use strategy::{DepthFirst, Fair, Literal, Shortcut, Strategy};

/// What an expansion names.
pub mod plumbing {
    pub use super::choice::Choice;
    pub use super::choice::Poll::{Next, Spent, Wait};
    pub use super::context::Step;
    pub use super::dead_ends::{DeadEnds, Gap};
    pub use super::explain::explain;
    pub use super::frame::Inlined;
    pub use super::matches::{all, first};
    pub use super::once::{Not, Once};
    pub use super::or::Or;
    #[cfg(feature = "rayon")]
    pub use super::parallel::par_match_all;
    pub use super::round::Loop;
    pub use super::rounds::Rounds;
    pub use super::sequence::Sequence;
    pub use super::slot::{Resume, Shared, Slot, Spare, present};
    pub use super::strategy::{Shortcut, Without};
    pub use super::tails::Picks;
}
