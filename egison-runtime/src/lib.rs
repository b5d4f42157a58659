//! The matcher traits, standard matchers and search behind the `egison` crate. Depend on `egison`, which re-exports
//! what is stable; nothing else here is a promise.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, from the bottom up. Each imports only from those before it.
#[macro_use]
mod protocol;

mod collection;

#[macro_use]
mod shortcut;

mod matchers;

mod search;

mod function;

mod act;

mod expansion;

pub use collection::{Collection, Iter, Keyed, LazyList, Lookup, View, Walk};
#[doc(hidden)]
pub use expansion::private as __private;
pub use function::PatternFn;
pub use matchers::{
    Auto, Counted, Eql, Hashed, Integer, List, Matchable, Maybe, Mod, Multiset, Native, Set, Something, SortedList,
    UnorderedPair,
};
pub use protocol::{
    Cons, Constructor, Field, Join, Lengths, Matcher, Nil, Of, Ordered, Owned, Split, Subject, Turn, Value,
    fingerprint, name,
};
#[cfg(feature = "rayon")]
#[doc(hidden)]
pub use rayon::iter::ParallelIterator;
pub use search::{DepthFirst, Explanation, Fair, Literal};
pub use search::{MAX_CALL_DEPTH, MAX_LOOP_ROUNDS, Search};
