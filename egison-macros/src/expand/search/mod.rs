//! Writes a plan as loops.

mod call;
mod choice;
mod emitter;
mod forms;
mod hooks;
mod keys;
mod labels;
mod nest;
mod ops;
mod recursion;
mod repetition;
mod steps;
mod storage;
mod surveys;

pub use emitter::{Drive, Emitter, INLINE_DEPTH, Setting, parenthesised};
pub use labels::Labels;
pub use recursion::Member;
