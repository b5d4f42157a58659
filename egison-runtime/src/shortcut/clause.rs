//! Clauses that serve one shape of pattern.

use crate::protocol::{Cons, Split, Subject, Turn};

/// A clause for patterns of one shape. Of those that fit, the lowest `RANK` is chosen.
pub trait Special<Shape, const RANK: usize>: Subject {
    /// As for the general clause, except that the tail of a `::` is a `Tail`.
    type Parts: Clone;
    /// What the clause makes of the pattern's values. It borrows none of them, so the search can keep it.
    type Input;

    /// Whether to evaluate the value at `path`: a hexadecimal digit for each level, counting parts from 1.
    fn wants(&self, path: u32) -> bool;

    /// Each way to take the target apart.
    fn special(self, input: Self::Input, split: Split) -> impl Iterator<Item = Turn<Self::Parts>>;
}

/// Takes in the values of a pattern: a tree of tuples like its shape, with an `Option<&V>` for each value.
pub trait Receive<Shape, Values, const RANK: usize>: Special<Shape, RANK> {
    /// Keeps what the clause needs.
    fn receive(&self, values: Values) -> Self::Input;
}

/// The tail of a `::` on the subject `S`, built or not.
pub trait Tail<S> {
    /// The tail.
    type Subject;

    /// Builds the tail, unless the search has no need to try it.
    fn open(self, parent: &S, counting: bool, tried: &mut u64, skips: bool) -> Option<Self::Subject>;
}

/// A tail that is built.
#[derive(Clone)]
pub struct Ready<T>(pub T);

impl<S, T> Tail<S> for Ready<T> {
    type Subject = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(self, _: &S, _: bool, _: &mut u64, _: bool) -> Option<T> {
        Some(self.0)
    }
}

/// A tail that waits until its head has matched.
#[derive(Clone)]
pub struct Later<Pick>(pub(crate) Pick);

impl<S: Cons> Tail<S> for Later<S::Pick> {
    type Subject = S::Tail;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(self, parent: &S, counting: bool, tried: &mut u64, skips: bool) -> Option<S::Tail> {
        if skips && parent.repeats(&self.0, counting, tried) { None } else { Some(parent.tail(self.0)) }
    }
}
