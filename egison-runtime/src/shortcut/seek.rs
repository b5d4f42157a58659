//! Decides between scanning and an index, and keeps the indexes of one search.
//!
//! A search rents before it buys. Each element that it scans earns credit, and an index is built only when the credit
//! pays for it. So a search that ends early builds none, and none spends more on building than it has on scanning.

use alloc::{sync::Arc, vec::Vec};
use core::mem::{self, ManuallyDrop};
use core::ops::Range;

use super::index::{Index, hash};
use crate::protocol::{Candidates, Extent, Places, Reveals, SCAN_LIMIT, Subject};

/// What it costs to index an element, where passing one in a tight scan costs 1.
const BUILD_COST: usize = if SCAN_LIMIT == 0 { 0 } else { 12 };
/// What it costs to try an element against a pattern and fail.
const TRY_COST: usize = 4;
/// How many elements a choice tries before it asks again for an index that it did not get.
const PATIENCE: u32 = 128;
/// How many indexes a search keeps. The one that has gone unused longest makes way.
pub(super) const KEPT: usize = 16;

/// What every element that can still match must have.
#[derive(Clone, Copy)]
pub struct Key {
    pub(crate) places: Places,
    /// `None` if the matcher gives the value none.
    pub(crate) fingerprint: Option<u64>,
}

/// What an index is of: a collection, the code that reads its elements, and the places in them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Label {
    pub(super) origin: u64,
    pub(super) reader: usize,
    pub(super) places: Places,
}

impl Label {
    #[inline(always)]
    fn new<C: Candidates>(extent: &Extent, places: &Places) -> Self {
        // Two functions share an address only if they do the same.
        let reader = read::<C> as fn(&C, &Places, &mut [u64]);
        Self { origin: extent.origin, reader: reader as usize, places: *places }
    }
}

/// The indexes of one search, the latest used first.
#[derive(Default)]
pub struct Indexes {
    pub(super) credit: usize,
    pub(super) kept: ManuallyDrop<Vec<(Label, Arc<Index>)>>,
    /// How many seeks they have served, for `explain!`.
    pub(crate) uses: usize,
    /// Whoever sets this gives `kept` room, so that it is released.
    #[cfg(feature = "rayon")]
    pub(super) pool: ManuallyDrop<Option<Arc<super::Pool>>>,
}

/// The indexes leave by value, so that the rest of a search's state can stay in registers.
impl Drop for Indexes {
    #[inline(always)]
    fn drop(&mut self) {
        #[allow(improper_ctypes_definitions, reason = "only Rust calls it, and `extern` says that it never unwinds")]
        #[cold]
        #[inline(never)]
        extern "C" fn release(kept: Vec<(Label, Arc<Index>)>) {
            drop(kept);
        }
        if self.kept.capacity() != 0 {
            release(mem::take(&mut self.kept));
            #[cfg(feature = "rayon")]
            drop(self.pool.take());
        }
    }
}

impl Indexes {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            credit: 0,
            kept: ManuallyDrop::new(Vec::new()),
            uses: 0,
            #[cfg(feature = "rayon")]
            pool: ManuallyDrop::new(None),
        }
    }

    /// Moves the candidates, whose latest has just failed, towards the next that may have the key. Gives how many more
    /// may fail before it is worth calling again. The candidates have `waited` if the last call gave more than none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn seek<C: Candidates>(&mut self, candidates: &mut C, key: &Key, waited: bool) -> u32 {
        // If only the last of several values lacks a fingerprint, the others can still be sought.
        let Some(fingerprint) = key.fingerprint else { return if key.places.are_several() { 0 } else { PATIENCE } };
        if waited {
            self.earn(PATIENCE as usize * TRY_COST);
        }
        if let Some(extent) = candidates.extent()
            && let Some(index) = self.find(candidates, &extent, &key.places)
        {
            let span = index.span(fingerprint, extent.next - 1);
            if span.start < extent.next {
                // The index would have given the element that has failed, so it tells these elements apart badly.
                return PATIENCE;
            }
            candidates.narrow(span);
            self.uses = self.uses.wrapping_add(1);
            return 0;
        }
        // A number is its own fingerprint, or nearly. For anything else, comparing is quicker than hashing.
        if !(matches!(C::Element::FACTS.reveals, Reveals::Never) && key.places.is(&[])) {
            return PATIENCE;
        }
        self.earn(TRY_COST + candidates.scan_for(fingerprint));
        0
    }

    /// The positions before this one whose elements may have this fingerprint, nearest first.
    pub(crate) fn alike<C: Candidates>(
        &mut self,
        candidates: &C,
        fingerprint: u64,
        position: usize,
    ) -> Option<impl Iterator<Item = usize> + use<'_, C>> {
        let extent = Extent { next: position + 1, ..candidates.extent()? };
        Some(self.find(candidates, &extent, &Places::new(&[&[]]))?.before(fingerprint, position))
    }

    /// Notes that so many elements have been tried one by one, where an index would have served.
    pub(crate) fn count_tries(&mut self, count: usize) {
        self.earn((count + 1) * TRY_COST);
    }

    #[inline]
    fn earn(&mut self, credit: usize) {
        self.credit = self.credit.saturating_add(credit);
    }

    /// An index of the latest candidate and all after it, if there is one or the credit pays for one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find<C: Candidates>(&mut self, candidates: &C, extent: &Extent, places: &Places) -> Option<&Index> {
        let (label, needed) = (Label::new::<C>(extent, places), extent.next - 1..extent.positions.end);
        let at = self.kept.iter().position(|(own, index)| *own == label && index.covers(&needed));
        // An index in the front half is in no danger of making way.
        if let Some(at) = at.filter(|&at| at < KEPT / 2) {
            return Some(&self.kept[at].1);
        }
        let places = *places;
        self.bring_forward(at, Label::new::<C>(extent, &places), extent.positions.clone(), &mut |all| {
            read(candidates, &places, all)
        })
    }

    /// Puts first the index `at` this place, or else a new one.
    #[inline(never)]
    fn bring_forward(
        &mut self,
        at: Option<usize>,
        label: Label,
        positions: Range<usize>,
        read: &mut dyn FnMut(&mut [u64]),
    ) -> Option<&Index> {
        if let Some(at) = at {
            self.kept[..=at].rotate_right(1);
        } else {
            let len = Some(positions.len()).filter(|&len| len <= Index::CAPACITY)?;
            self.credit = self.credit.checked_sub(len.saturating_mul(BUILD_COST))?;
            self.kept.retain(|(own, _)| *own != label);
            self.kept.truncate(KEPT - 1);
            let mut build = || Arc::new(Index::new(positions.clone(), read));
            #[cfg(feature = "rayon")]
            let mut build = || match &*self.pool {
                Some(pool) => pool.index(label, &positions, &mut build),
                None => build(),
            };
            let index = build();
            self.kept.insert(0, (label, index));
        }
        Some(&self.kept[0].1)
    }
}

#[inline(never)]
fn read<C: Candidates>(candidates: &C, places: &Places, all: &mut [u64]) {
    let start = candidates.extent().map_or(0, |extent| extent.positions.start);
    // The whole element is by far the likeliest place, and a constant one needs no interpreting.
    if places.is(&[]) {
        candidates.elements(|at, element| all[at - start] = hash(element.fingerprint().into()));
    } else {
        candidates.elements(|at, element| all[at - start] = hash(places.fingerprint(&element)));
    }
}
