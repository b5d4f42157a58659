//! Clauses that serve one shape of pattern.

use crate::protocol::{Candidates, Split, Subject, Turn, Unsought};

/// A clause for patterns of one shape. Of those that fit, the lowest `RANK` is chosen.
pub trait Special<Shape, const RANK: usize>: Subject {
    /// As for the general clause, except that the tail of a `::` is a `Tail`.
    type Parts: Clone;
    /// What the clause makes of the pattern's values. It borrows none of them, so the search can keep it.
    type Input;

    /// The input with which the clause has the alternatives of the general one, for a search that does not seek. A user's
    /// clause has none.
    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        None
    }

    /// Whether to evaluate the value at `path`, which is a number that `shape::path` gives.
    /// A lone variable costs nothing to evaluate, and is received in any case.
    fn wants(&self, path: u32) -> bool;

    /// Each way to take the target apart.
    fn special(self, input: Self::Input, split: Split) -> impl Candidates<Item = Turn<Self::Parts>>;

    /// Whether every alternative equals the value at `path`, if the input [is exact](Self::is_exact).
    #[inline(always)]
    fn confirms(_path: u32) -> bool {
        false
    }

    /// Whether the clause has compared the values itself, and gives no alternative that differs from them.
    #[inline(always)]
    fn is_exact(_input: &Self::Input, _fair: bool) -> bool {
        true
    }

    /// For a clause whose alternatives cannot seek.
    #[inline(always)]
    fn unsought<I: Iterator>(alternatives: I) -> Unsought<I> {
        Unsought(alternatives)
    }
}

/// Takes in the values of a pattern: a tree of tuples like its shape, with an `Option<&V>` for each value.
pub trait Receive<Shape, Values, const RANK: usize>: Special<Shape, RANK> {
    /// Keeps what the clause needs.
    fn receive(&self, values: Values) -> Self::Input;
}
