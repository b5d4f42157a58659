//! How a matcher answers a shape of pattern faster than its general clause.

mod clause;
mod either;
mod key;
mod shape;

pub use clause::{Later, Ready, Receive, Special, Tail};
pub use either::Either;
pub use key::{KeyOf, NativeEquality};
pub use shape::{CONS, Free, JOIN, NIL, Node, Other, Passive, TUPLE, Val, Wild};
