//! *Skip*: the tail of a `::` is not tried for a head that is like one whose tail has failed.
//!
//! **Precondition.** One result is enough, the search is depth-first, no guard has effects, and nothing can see which
//! of two elements was taken: no `once` or `distinct`, and no expression that is given an element's address.
//!
//! **Cost.** A head that has matched is compared, in the parts that the pattern reads, with those that matched before
//! it. In a small collection that starts after [`PATIENCE`] tails. In a large one it is compared with a few only, which the
//! index of a seek finds once that has been paid for.
//!
//! **Why it is right.** The two tails differ in one element, and those agree in every part that this head or a later one
//! looks at. So each way through one tail is a way through the other.

use super::Indexes;
use crate::protocol::{Candidates, Cons, Fingerprint, Later, Path, Places};

/// How many tails a search builds before it looks for a repeat in a small collection. The differential tests lower it.
pub(crate) const PATIENCE: u32 = if cfg!(feature = "eager-index") { 0 } else { 32 };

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

    /// As [`Cons::repeats`]. A pattern that `reads` no part looks only at the number of elements.
    #[inline(always)]
    fn repeats(&self, _parent: &S, _reads: &'static [Path], _tried: &mut u64) -> bool {
        false
    }

    /// The same among many `heads`. `tried` is the position after that of the last head that repeated none, or zero.
    fn repeats_far(
        &self,
        _parent: &S,
        _heads: &mut impl Candidates,
        _reads: &'static [Path],
        _tried: &mut u64,
        _indexes: &mut Indexes,
    ) -> bool {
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
    fn repeats(&self, parent: &S, reads: &'static [Path], tried: &mut u64) -> bool {
        if reads.is_empty() { parent.repeats(&self.0, true, tried) } else { parent.repeats_in(&self.0, reads, tried) }
    }

    fn repeats_far(
        &self,
        parent: &S,
        heads: &mut impl Candidates,
        reads: &'static [Path],
        tried: &mut u64,
        indexes: &mut Indexes,
    ) -> bool {
        let Some(position) = parent.position(&self.0) else { return false };
        // A head that matches in a second way is no copy of itself.
        let likeliest = (*tried as usize).checked_sub(1).filter(|&last| last != position);
        let repeats = likeliest.is_some_and(|likeliest| {
            let Some(head) = heads.element(position).filter(|head| Places::are_alike(reads, head, head)) else {
                return false;
            };
            let is_copy = |other: Option<_>| other.is_some_and(|other| Places::are_alike(reads, &head, &other));
            if is_copy(heads.element(likeliest)) {
                return true;
            }
            let is_head = |at: &usize| parent.has_head_at(*at);
            let places = Places::new(reads);
            if let Fingerprint::Is(own) = places.fingerprint(&head)
                && let Some(likely) = indexes.alike(heads, &places, own, position)
            {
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
