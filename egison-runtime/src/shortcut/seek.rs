//! Decides between scanning and an index, and keeps the indexes of one search.
//!
//! A search rents before it buys. Each element that it scans earns credit, and an index is built only when the credit
//! pays for it. So a search that ends early builds none, and none spends more on building than it has on scanning.

use alloc::{sync::Arc, vec::Vec};

use super::index::Index;
use crate::protocol::{Candidates, Extent, Fingerprint, Places, Reveals, SCAN_LIMIT, Subject};

/// What it costs to index an element, where passing one in a tight scan costs 1.
const BUILD_COST: usize = if SCAN_LIMIT == 0 { 0 } else { 16 };
/// What it costs to try an element against a pattern and fail.
const TRY_COST: usize = 4;
/// How many elements a choice tries before it asks again for an index that it did not get.
const PATIENCE: u32 = 128;
/// How many indexes a search keeps. The one that has gone unused longest makes way.
const KEPT: usize = 16;
/// How many elements with a fingerprint like its own are looked at, in the search for one that an element repeats.
const LOOK_BACK: usize = 8;

/// What every element that can still match must have.
#[derive(Clone, Copy)]
pub struct Key {
    pub(crate) places: Places,
    /// `None` if the matcher gives the value none.
    pub(crate) fingerprint: Option<u64>,
}

/// What an index is of: a collection, the code that reads its elements, and the places in them.
#[derive(Clone, Copy, PartialEq)]
struct Label {
    origin: u64,
    reader: usize,
    places: u64,
}

/// The indexes of one search, the latest used first.
#[derive(Default)]
pub struct Indexes {
    credit: usize,
    kept: Vec<(Label, Arc<Index>)>,
}

impl Indexes {
    pub(crate) const fn new() -> Self {
        Self { credit: 0, kept: Vec::new() }
    }

    /// Moves the candidates, whose latest has just failed, towards the next that may have the key. Gives how many more
    /// may fail before it is worth calling again. The candidates have `waited` if the last call gave more than none.
    #[inline]
    pub(crate) fn seek<C: Candidates>(&mut self, candidates: &mut C, key: &Key, waited: bool) -> u32 {
        let fingerprint = key.fingerprint.or_else(|| candidates.known_fingerprint(&key.places));
        let (Some(fingerprint), Some(extent)) = (fingerprint, candidates.extent()) else { return PATIENCE };
        self.earn(if waited { PATIENCE as usize * TRY_COST } else { 0 });
        if let Some(index) = self.find(candidates, &extent, &key.places) {
            let next = index.next(fingerprint, extent.next - 1);
            if next < extent.next {
                // The index would have given the element that has failed, so it tells these elements apart badly.
                return PATIENCE;
            }
            candidates.skip_to(next);
            return 0;
        }
        // A number is its own fingerprint, or nearly. For anything else, comparing is quicker than hashing.
        if !(matches!(C::Element::REVEALS, Reveals::Never) && key.places.is(&[])) {
            return PATIENCE;
        }
        candidates.skip_until(|element| element.fingerprint().is_none_or(|own| own == fingerprint));
        self.earn(candidates.extent().map_or(0, |after| after.next.saturating_sub(extent.next)));
        0
    }

    /// Whether `is_copy` holds of a position before that of the latest candidate. It is asked only about elements that
    /// are likely to be equal, and answers `None` for one that is no alternative.
    pub(crate) fn repeats<C: Candidates>(
        &mut self,
        candidates: &C,
        fingerprint: u64,
        is_copy: impl FnMut(usize) -> Option<bool>,
    ) -> bool {
        let Some(extent) = candidates.extent() else { return false };
        self.earn(2 * TRY_COST);
        let Some(index) = self.find(candidates, &extent, &Places::new(&[&[]])) else { return false };
        index.before(fingerprint, extent.next - 1).filter_map(is_copy).take(LOOK_BACK).any(|is_copy| is_copy)
    }

    #[inline]
    fn earn(&mut self, credit: usize) {
        self.credit = self.credit.saturating_add(credit);
    }

    /// An index of the latest candidate and all after it, if there is one or the credit pays for one.
    #[inline]
    fn find<C: Candidates>(&mut self, candidates: &C, extent: &Extent, places: &Places) -> Option<&Index> {
        // Two functions share an address only if they do the same.
        let reader = read::<C> as fn(&C, &Places, &mut Vec<Fingerprint>);
        let label = Label { origin: extent.origin, reader: reader as usize, places: places.id() };
        self.labelled(label, extent, &mut |all| reader(candidates, places, all))
    }

    #[inline]
    fn labelled(
        &mut self,
        label: Label,
        extent: &Extent,
        read: &mut dyn FnMut(&mut Vec<Fingerprint>),
    ) -> Option<&Index> {
        let needed =
            extent.next.checked_sub(1).filter(|latest| extent.positions.contains(latest))?..extent.positions.end;
        match self.kept.iter().position(|(own, index)| *own == label && index.covers(&needed)) {
            Some(0) => {}
            // An index in the front half is in no danger of making way.
            Some(at) if at < KEPT / 2 => return Some(&self.kept[at].1),
            Some(at) => self.kept[..=at].rotate_right(1),
            None => self.build(label, extent, read)?,
        }
        Some(&self.kept[0].1)
    }

    #[inline(never)]
    fn build(&mut self, label: Label, extent: &Extent, read: &mut dyn FnMut(&mut Vec<Fingerprint>)) -> Option<()> {
        let len = Some(extent.positions.len()).filter(|&len| len <= Index::CAPACITY)?;
        self.credit = self.credit.checked_sub(len.saturating_mul(BUILD_COST))?;
        self.kept.retain(|(own, _)| *own != label);
        self.kept.truncate(KEPT - 1);
        self.kept.insert(0, (label, Arc::new(Index::new(extent.positions.clone(), read))));
        Some(())
    }
}

#[inline(never)]
fn read<C: Candidates>(candidates: &C, places: &Places, all: &mut Vec<Fingerprint>) {
    all.extend(candidates.elements().map(|element| C::fingerprint(&element, places)));
}
