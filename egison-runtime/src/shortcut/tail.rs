//! The tail of a `::`, which is built only if the search has a need to try it.

use super::Indexes;
use crate::protocol::{Candidates, Cons, Later, Subject};

/// The tail of a `::` on the subject `S`, built or not.
pub trait Tail<S> {
    /// The tail.
    type Subject;

    /// Builds the tail.
    fn open(&self, parent: &S) -> Self::Subject;

    /// As [`Cons::repeats`].
    #[inline(always)]
    fn repeats(&self, _parent: &S, _counting: bool, _tried: &mut u64) -> bool {
        false
    }

    /// Whether the latest of many heads is identical to an earlier one, of which that at `tried` is the likeliest.
    fn repeats_far(_parent: &S, _heads: &impl Candidates, _tried: usize, _indexes: &mut Indexes) -> bool {
        false
    }
}

/// A tail that is built.
#[derive(Clone)]
pub struct Ready<T>(pub T);

impl<S, T: Clone> Tail<S> for Ready<T> {
    type Subject = T;

    #[inline(always)]
    fn open(&self, _: &S) -> T {
        self.0.clone()
    }
}

impl<S: Cons> Tail<S> for Later<S::Pick> {
    type Subject = S::Tail;

    #[inline(always)]
    fn open(&self, parent: &S) -> S::Tail {
        parent.tail(self.0.clone())
    }

    #[inline(always)]
    fn repeats(&self, parent: &S, counting: bool, tried: &mut u64) -> bool {
        parent.repeats(&self.0, counting, tried)
    }

    fn repeats_far(parent: &S, heads: &impl Candidates, tried: usize, indexes: &mut Indexes) -> bool {
        let latest = heads.extent().and_then(|extent| parent.head_at(extent.next - 1));
        let Some(head) = latest.filter(|head| head.is_identical(head)) else { return false };
        let is_copy = |position| parent.head_at(position).map(|other| head.is_identical(&other));
        is_copy(tried) == Some(true) || head.fingerprint().is_some_and(|own| indexes.repeats(heads, own, is_copy))
    }
}
