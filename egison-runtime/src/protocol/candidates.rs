//! Alternatives that can pass over the elements that a pattern has ruled out.

use core::ops::Range;

use super::{Fingerprint, Places, Subject};

/// The most elements that are only ever scanned. The differential tests lower it, to index their small targets.
pub const SCAN_LIMIT: usize = if cfg!(feature = "eager-index") { 0 } else { 64 };

/// Which collection some alternatives run through, and how far they have come.
#[derive(Clone)]
pub struct Extent {
    /// Stands for the collection and its matcher, for as long as the search lasts.
    pub origin: u64,
    /// The positions of [`Candidates::elements`].
    pub positions: Range<usize>,
    /// The position after that of the latest alternative.
    pub next: usize,
}

/// The alternatives of a `::` or a `++`, each of which puts one element first. By default they cannot seek.
pub trait Candidates: Iterator {
    /// What an element is matched as.
    type Element: Subject;

    /// Whether there are so many elements that seeking may pay. The methods below are called only if there are.
    #[inline(always)]
    fn is_large(&self) -> bool {
        false
    }

    /// `None` if the collection cannot be told from others.
    fn extent(&self) -> Option<Extent> {
        None
    }

    /// The elements at all positions of the extent, whether they are alternatives or not.
    fn elements(&self) -> impl Iterator<Item = Self::Element> {
        core::iter::empty()
    }

    /// What an element has at some places.
    #[inline(always)]
    fn fingerprint(element: &Self::Element, places: &Places) -> Fingerprint {
        places.fingerprint(element)
    }

    /// The fingerprint to seek at these places, if the alternatives were told of it when they began.
    fn known_fingerprint(&self, _places: &Places) -> Option<u64> {
        None
    }

    /// Passes over the positions below this one.
    fn skip_to(&mut self, _position: usize) {}

    /// Passes over the elements before the first that the test accepts.
    fn skip_until(&mut self, _accepts: impl FnMut(&Self::Element) -> bool) {}

    /// Whether each element is above those before it, under its matcher.
    #[inline(always)]
    fn ascends(&self) -> bool {
        false
    }
}

/// Alternatives that cannot seek.
pub struct Unsought<I>(pub I);

impl<I: Iterator> Iterator for Unsought<I> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<I: Iterator> Candidates for Unsought<I> {
    type Element = ();
}
