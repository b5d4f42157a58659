//! How a matcher answers a shape of pattern faster than its general clause.

#[macro_use]
mod key;

mod clause;
mod either;
mod index;
mod masks;
mod origin;
#[cfg(feature = "rayon")]
mod pool;
mod seek;
mod shape;
mod tail;

pub use clause::{Receive, Special};
pub use either::Either;
pub use key::KeyOf;
pub(crate) use masks::Masks;
pub(crate) use origin::Origin;
#[cfg(feature = "rayon")]
pub(crate) use pool::Pool;

pub use seek::{Indexes, Key, Seeker};
pub use shape::{CONS, Free, HeadAndTail, JOIN, NIL, Node, Passive, TUPLE, Val, Wild};
pub(crate) use shape::{RANGE, ValueFirst, path};
pub(crate) use tail::PATIENCE;
pub use tail::{Ready, Tail};
