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
    places: Places,
}

/// The indexes of one search, the latest used first.
#[derive(Default)]
pub struct Indexes {
    credit: usize,
    kept: Vec<(Label, Arc<Index>)>,
    /// How many seeks they have served, for `explain!`.
    pub(crate) uses: usize,
}

impl Indexes {
    pub(crate) const fn new() -> Self {
        Self { credit: 0, kept: Vec::new(), uses: 0 }
    }

    /// Moves the candidates, whose latest has just failed, towards the next that may have the key. Gives how many more
    /// may fail before it is worth calling again. The candidates have `waited` if the last call gave more than none.
    #[inline]
    pub(crate) fn seek<C: Candidates>(&mut self, candidates: &mut C, key: &Key, waited: bool) -> u32 {
        let fingerprint = key.fingerprint.or_else(|| candidates.known_fingerprint(&key.places));
        // If only the last of several values lacks a fingerprint, the others can still be sought.
        let Some(fingerprint) = fingerprint else { return if key.places.are_several() { 0 } else { PATIENCE } };
        self.earn(if waited { PATIENCE as usize * TRY_COST } else { 0 });
        if let Some(extent) = candidates.extent()
            && let Some(index) = self.find(candidates, &extent, &key.places)
        {
            let next = index.next(fingerprint, extent.next - 1);
            if next < extent.next {
                // The index would have given the element that has failed, so it tells these elements apart badly.
                return PATIENCE;
            }
            candidates.skip_to(next);
            self.uses = self.uses.wrapping_add(1);
            return 0;
        }
        // A number is its own fingerprint, or nearly. For anything else, comparing is quicker than hashing.
        if !(matches!(C::Element::REVEALS, Reveals::Never) && key.places.is(&[])) {
            return PATIENCE;
        }
        self.earn(TRY_COST + candidates.scan_for(fingerprint));
        0
    }

    /// The positions before that of the latest candidate whose elements may have this fingerprint, nearest first.
    pub(crate) fn alike<C: Candidates>(
        &mut self,
        candidates: &C,
        fingerprint: u64,
    ) -> Option<impl Iterator<Item = usize> + use<'_, C>> {
        let extent = candidates.extent()?;
        self.earn(2 * TRY_COST);
        Some(self.find(candidates, &extent, &Places::new(&[&[]]))?.before(fingerprint, extent.next - 1))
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
        let label = Label { origin: extent.origin, reader: reader as usize, places: *places };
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
    let start = candidates.extent().map_or(0, |extent| extent.positions.start);
    candidates.elements(|position, element| {
        all.resize(position - start, Fingerprint::Absent);
        all.push(C::fingerprint(&element, places));
    });
}
