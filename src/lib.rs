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
//!
//! [`match_all!`], [`match_first!`] and [`has_match!`] run a pattern against a target. The *matcher* after `as` says
//! how the target comes apart: [`List`] in order, [`Multiset`] and [`Set`] in any order, [`Auto`] as its type
//! suggests, [`Native`] as Rust does. [`pattern_fn!`] names a pattern, and [`matcher!`] and [`derive@Matchable`] make
//! matchers for your own types.
//!
//! The [`manual`] starts with a [tutorial](manual::tutorial), and has a [cookbook](manual::cookbook) and a
//! [reference](manual::reference).
//!
//! # Patterns
//!
//! | pattern | matches |
//! |---|---|
//! | `_`, `$x` | anything; `$x` binds it for all that stands to the right |
//! | `#x`, `#(n + 1)`, `3`, `1..=9` | an equal value, or one in the range |
//! | `?test`, `?(\|x\| x > 0)` | what the predicate accepts |
//! | `[]`, `p :: q`, `p ++ q` | no element; one and the rest; two parts |
//! | `[p, q]`, `[p, .., q]`, `[p, rest @ ..]` | exactly these elements; with any others at `..` |
//! | `Name(p)`, `Name { field: p }`, `(p, q)` | a constructor of the matcher, or a tuple; `..` leaves parts out |
//! | `Type::Name(p)`, `module::Name { field: p }` | the same with a path, which under [`Native`] serves any type |
//! | `name(p, q)`, `name(value)(p, q)` | a pattern function |
//! | `!p`, `p & q`, `$x @ p`, `p \| q` | not; both; `p`, bound to `x`; either |
//! | `let y = value in p` | `p`, with `y` bound |
//! | `(p as MATCHER)` | `p`, under another matcher |
//! | `anywhere { p }`, `anywhere(children) { p }` | `p` on the target, and then on each of its descendants |
//! | `once { p }` | the first result of `p` only |
//! | `loop $i for COUNT { p } then q` | `p` repeated: `...` in it is the next round, and `$xs[]` collects |
//! | `greedy loop ...` | the same, with the most rounds first |
//! | `distinct { p :: q :: ... } then r`, `distinct loop ...` | each choice of elements once, whatever their order |
//! | `{ p, q }` | `p`, and then `q` against the places that `p` marks with `@` |
//!
//! # Features
//!
//! `std`, on by default, adds `HashSet` and `HashMap` as targets. Without it the crate needs only `core` and `alloc`.
//! `serde_json`, `indexmap`, `smallvec` and `arrayvec` each add the types of that crate, as targets and as fields.

#![no_std]
#![forbid(unsafe_code)]

mod macros;

// Every page in `docs` is part of `cargo doc`, and its code blocks are run as tests.
#[cfg(any(doc, doctest))]
egison_macros::manual!();

pub use egison_macros::Matchable;
pub use egison_runtime::{
    Auto, Counted, DepthFirst, Eql, Explanation, Fair, Hashed, Integer, Iter, LazyList, List, Literal, MAX_CALL_DEPTH,
    MAX_LOOP_ROUNDS, Matchable, Maybe, Mod, Multiset, Native, Search, Set, Something, SortedList, UnorderedPair, View,
};

/// The traits for writing a matcher by hand, and for code that is generic over matchers or pattern functions.
///
/// A [`Matcher`](traits::Matcher) joins a target to make a [`Subject`](traits::Subject). Each further trait of the
/// subject adds one form of pattern.
///
/// ```
/// use egison::{prelude::*, traits::*};
///
/// #[derive(Clone)]
/// struct Within(f64);
///
/// #[derive(Clone)]
/// struct Reading {
///     value: f64,
///     tolerance: f64,
/// }
///
/// impl Matcher<&f64> for Within {
///     type Subject = Reading;
///
///     fn subject(&self, target: &f64) -> Reading {
///         Reading { value: *target, tolerance: self.0 }
///     }
/// }
///
/// impl Subject for Reading {
///     type Bound = f64;
///
///     fn bind(&self) -> f64 {
///         self.value
///     }
/// }
///
/// impl Value<f64> for Reading {
///     fn equals(&self, other: &f64) -> bool {
///         (self.value - other).abs() <= self.tolerance
///     }
/// }
///
/// assert!(has_match!([1.0, 2.5, 1.05] as Multiset(Within(0.1)) with $x :: #x :: _));
/// ```
pub mod traits {
    pub use egison_runtime::{
        Cons, Constructor, Field, Join, Lengths, Matcher, Nil, Of, Ordered, Owned, PatternFn, Split, Subject, Turn,
        Value, fingerprint, name,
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
        Auto, Counted, DepthFirst, Eql, Fair, Hashed, Integer, LazyList, List, Literal, Matchable, Maybe, Mod,
        Multiset, Native, Search as _, Set, Something, SortedList, UnorderedPair, View, assert_match, explain,
        has_match, match_all, match_first, match_scan, matcher, par_match_all, pattern_fn, rewrite,
    };
    #[cfg(feature = "rayon")]
    #[doc(hidden)]
    pub use egison_runtime::ParallelIterator as _;
}

#[doc(hidden)]
#[path = ""]
pub mod __private {
    #[cfg(feature = "rayon")]
    pub use egison_macros::par_match_all;
    #[cfg(not(feature = "rayon"))]
    pub use egison_macros::par_match_all_without_rayon as par_match_all;
    pub use egison_macros::*;
    pub use egison_runtime::__private::*;

    pub use crate::{prelude, traits};

    pub mod messages;
}
