//! Clauses that serve one shape of pattern.

use crate::protocol::{Candidates, Split, Subject, Turn};

/// A clause for patterns of one shape. Of those that fit, the lowest `RANK` is chosen.
pub trait Special<Shape, const RANK: usize>: Subject {
    /// As for the general clause, except that the tail of a `::` is a `Tail`.
    type Parts: Clone;
    /// What the clause makes of the pattern's values. It borrows none of them, so the search can keep it.
    type Input;

    /// The places of the values that it reads, as `shape::path` numbers them.
    const PATHS: &'static [u32];
    /// Whether every alternative equals those values, if the input [is exact](Self::is_exact).
    const CONFIRMS: bool = false;
    /// Whether a search that does not seek can do without the input. A user's clause always needs it.
    const IS_SHORTCUT: bool = true;

    /// Whether this subject has a use for the values. A lone variable costs nothing to evaluate, and is received in
    /// any case.
    #[inline(always)]
    fn wants_values(&self) -> bool {
        true
    }

    /// Each way to take the target apart. With no input, a shortcut has the alternatives of the general clause.
    fn special(self, input: Option<Self::Input>, split: Split) -> impl Candidates<Item = Turn<Self::Parts>>;

    /// Whether this input takes the clause straight to the values.
    #[inline(always)]
    fn is_exact(_input: &Self::Input, _fair: bool) -> bool {
        true
    }
}

/// Takes in the values of a pattern: a tree of tuples like its shape, with an `Option<&V>` for each value.
pub trait Receive<Shape, Values, const RANK: usize>: Special<Shape, RANK> {
    /// Keeps what the clause needs, if the values are of any help.
    fn receive(&self, values: Values) -> Option<Self::Input>;
}
