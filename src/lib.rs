//! Egison-style pattern matching: patterns that repeat variables, backtrack and give many results, over lists,
//! multisets, sets and any type that has a matcher.
//!
//! ```
//! use egison::prelude::*;
//!
//! let xs = [1, 5, 6, 2, 4];
//! let starts = match_all!(xs as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _ => n);
//! assert_eq!(starts.collect::<Vec<_>>(), [4]);
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod macros;

pub use egison_macros::Matchable;
pub use egison_runtime::{
    Auto, DepthFirst, Eql, Fair, Integer, Iter, LazyList, List, MAX_CALL_DEPTH, MAX_LOOP_ROUNDS, Matchable, Maybe, Mod,
    Multiset, Search, Set, Something, SortedList, UnorderedPair, View,
};

/// The traits for writing a matcher by hand, and for code that is generic over matchers or pattern functions.
pub mod traits {
    pub use egison_runtime::{
        Cons, Constructor, Field, Join, Lengths, Matcher, Nil, Of, Ordered, Owned, PatternFn, Split, Subject, Turn,
        Value, name,
    };
}

/// What another crate's container needs in order to be a target of `List`, `Multiset` and `Set`.
pub mod collection {
    pub use egison_runtime::{Collection, Keyed, Lookup, Walk};
}

/// The macros, the standard matchers and the strategies.
pub mod prelude {
    /// The derive has no `$crate`, so it finds the crate under this name even when the dependency is renamed.
    #[doc(hidden)]
    pub use crate as egison;
    pub use crate::{
        Auto, DepthFirst, Eql, Fair, Integer, LazyList, List, Matchable, Maybe, Mod, Multiset, Search as _, Set,
        Something, SortedList, UnorderedPair, View, has_match, match_all, match_first, matcher, pattern_fn,
    };
}

#[doc(hidden)]
pub mod __private {
    pub use egison_macros::{has_match, match_all, match_first, matcher, pattern_fn};
    pub use egison_runtime::__private::*;
}
