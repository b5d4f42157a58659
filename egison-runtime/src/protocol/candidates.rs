//! Alternatives that can pass over the elements that a pattern has ruled out.

use core::ops::Range;

use super::{Path, Subject, Turn};

/// The most elements that are only ever scanned. The differential tests lower it, to index their small targets.
pub const SCAN_LIMIT: usize = if cfg!(feature = "eager-index") { 0 } else { 64 };

/// Which collection some alternatives run through, and how far they have come.
#[derive(Clone)]
pub struct Extent {
    /// Stands for the collection and its matcher, for as long as the search lasts.
    pub origin: u64,
    /// The positions of [`Candidates::elements`].
    pub positions: Range<usize>,
    /// The position of the latest alternative, or of a later one that a seek has passed over.
    pub latest: usize,
    /// Whether more elements may follow, which have not been made yet.
    pub is_open: bool,
    /// Whether the elements are those of a range, and so may count up in ones.
    pub is_range: bool,
}

/// The alternatives of a `::` or a `++`, each of which puts one element first. By default they cannot seek.
pub trait Candidates: Iterator {
    /// What an element is matched as.
    type Element: Subject;

    /// Takes over what the `earlier` alternatives of the same choice have learnt.
    #[inline(always)]
    fn succeed(&mut self, _earlier: &mut Self) {}

    /// Whether no pattern can tell those that are left from one that has come.
    #[inline(always)]
    fn only_repeats(&self) -> bool {
        false
    }

    /// The address and the length of the slice that the positions are indices of, if those say all about the elements.
    #[inline(always)]
    fn slice(&self) -> Option<(usize, usize)> {
        None
    }

    /// Of the first 64 positions of that slice, keeps only these.
    #[inline(always)]
    fn keep(&mut self, _positions: u64) {}

    /// Whether there are so many elements that seeking may pay. The methods below are called only if there are.
    #[inline(always)]
    fn is_large(&self) -> bool {
        false
    }

    /// `None` if the collection cannot be told from others.
    fn extent(&self) -> Option<Extent> {
        None
    }

    /// Visits the elements at some positions of the extent in order, whether they are alternatives or not.
    fn elements(&self, _positions: Range<usize>, _visit: impl FnMut(usize, Self::Element)) {}

    /// The element at a position of the extent.
    fn element(&mut self, _position: usize) -> Option<Self::Element> {
        None
    }

    /// Keeps only the alternatives at these positions, which are after the latest.
    fn narrow(&mut self, _positions: Range<usize>) {}

    /// Passes over the elements before the first that may have this fingerprint. Says how many those were.
    /// If the value `is_fixed`, later steps may pass over others too.
    fn scan_for(&mut self, _fingerprint: u64, _is_fixed: bool) -> usize {
        0
    }

    /// Whether no element is below an earlier one at this place, under its matcher. This is asked at any size.
    #[inline(always)]
    fn ascends(&self, _place: Path) -> bool {
        false
    }
}

/// Alternatives that cannot seek.
pub struct Unsought<I>(pub I);

impl<I: Iterator> Iterator for Unsought<I> {
    type Item = I::Item;

    forward! {
        to self.0;
        fn next(&mut self) -> Option<I::Item>;
        fn size_hint(&self) -> (usize, Option<usize>);
    }
}

impl<I: Iterator> Candidates for Unsought<I> {
    type Element = ();
}

/// One alternative at most.
pub(crate) struct Single<T>(pub(crate) Option<T>);

impl<T> Single<Turn<T>> {
    #[inline(always)]
    pub(crate) fn found(parts: Option<T>) -> Self {
        if let Some(parts) = parts { Self(Some(Turn::Found(parts))) } else { Self(None) }
    }
}

impl<T> Iterator for Single<T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.0.take()
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.0 {
            Some(_) => (1, Some(1)),
            None => (0, Some(0)),
        }
    }
}

impl<T> Candidates for Single<T> {
    type Element = ();
}
