//! The tail of a `::`, which is built only if the search has a need to try it.

use super::Indexes;
use crate::protocol::{Candidates, Cons, Later, Subject};

/// How many elements with a fingerprint like its own are looked at, in the search for one that a head repeats.
const LOOK_BACK: usize = 8;
/// How many of the positions just before a head are looked at instead, while there is no index.
const RECENT: usize = 64;

/// The tail of a `::` on the subject `S`, built or not.
pub trait Tail<S>: Clone {
    /// The tail.
    type Subject;

    /// Builds the tail.
    fn open(&self, parent: &S) -> Self::Subject;

    /// As [`Cons::repeats`].
    #[inline(always)]
    fn repeats(&self, _parent: &S, _counting: bool, _tried: &mut u64) -> bool {
        false
    }

    /// The same among many `heads`. `tried` is the position after that of the last head that repeated none, or zero.
    fn repeats_far(&self, _parent: &S, _heads: &mut impl Candidates, _tried: &mut u64, _indexes: &mut Indexes) -> bool {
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

    fn repeats_far(&self, parent: &S, heads: &mut impl Candidates, tried: &mut u64, indexes: &mut Indexes) -> bool {
        let Some(position) = parent.position(&self.0) else { return false };
        // A head that matches in a second way is no copy of itself.
        let likeliest = (*tried as usize).checked_sub(1).filter(|&last| last != position);
        let repeats = likeliest.is_some_and(|likeliest| {
            let Some(head) = heads.element(position).filter(|head| head.is_identical(head)) else { return false };
            let is_copy = |other: Option<_>| other.is_some_and(|other| head.is_identical(&other));
            if is_copy(heads.element(likeliest)) {
                return true;
            }
            let is_head = |at: &usize| parent.has_head_at(*at);
            if let Some(likely) = head.fingerprint().and_then(|own| indexes.alike(heads, own, position)) {
                return likely.filter(is_head).take(LOOK_BACK).any(|at| is_copy(heads.element(at)));
            }
            let mut recent = position.saturating_sub(RECENT)..position;
            let repeats = recent.by_ref().rev().filter(is_head).any(|at| is_copy(heads.element(at)));
            indexes.count_tries(position - recent.end);
            repeats
        });
        if !repeats {
            *tried = position as u64 + 1;
        }
        repeats
    }
}
