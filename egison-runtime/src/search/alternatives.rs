//! The alternatives of a constructor, as one type that a search's state can hold.

use crate::protocol::{Candidates, Subject, Turn};

/// The alternatives of a constructor.
///
/// They are one opaque type that names the subject once. The borrow checker relates every lifetime in a state's type
/// to every other, in much worse than quadratic time, so each mention counts.
pub trait Alternatives {
    /// What is being taken apart.
    type Subject: Subject;
    /// What it is taken into.
    type Parts;
    /// The iterator.
    type Candidates: Candidates<Item = Turn<Self::Parts>>;

    /// Lends the iterator.
    fn candidates(&mut self) -> &mut Self::Candidates;

    /// As much of the subject of a `::` as its tails need.
    #[inline(always)]
    fn for_tails(subject: &Self::Subject) -> Self::Subject {
        subject.clone()
    }

    /// Whether each alternative equals the values that [`Self::confirms`] names.
    #[inline(always)]
    fn is_exact(&self) -> bool {
        false
    }

    /// Whether exact alternatives equal the value at `path`, so that it need not be evaluated again.
    #[inline(always)]
    fn confirms(_path: u32) -> bool {
        false
    }
}
