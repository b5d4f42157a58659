//! Seeking: a choice passes over the elements that cannot equal a value.
//!
//! **Precondition.** Every result of the choice has the value at a fixed place in its element, and the value reads
//! nothing that the element binds. The macros call such a test a *key*. The search is depth-first. A collection of up to
//! [`SCAN_LIMIT`] elements is left to `masks.rs`, if the value is plain and fixed.
//!
//! **Mechanism.** An element that fails the test gives the choice the value's fingerprint. The choice then moves on to
//! the next element that may have it: by arithmetic in a range, by an index if there is one, and else by a scan. If
//! elements keep failing before they reach the test, it seeks the last fingerprint that it was given, or else the next
//! element of the right variant.
//!
//! **Why it is right.** Equal things have equal fingerprints, so an element that is passed over would have failed, and
//! the others keep their order. The pattern still tests each of those, so a collision costs only time. No body runs
//! between a failure and the next element that may pass, so the value cannot change on the way there. Beyond that
//! element, a fingerprint is relied on only if the value is *fixed*.
//!
//! **Cost.** Every element that is tried or scanned earns credit, and an index is built only when the credit covers
//! the words that it will read. A large value is hashed only after more elements have failed than it has words. So
//! seeking adds a constant factor at most to the literal search, and a search that ends early builds nothing. With an
//! index, which takes 8 bytes an element, a seek takes about constant time.

use alloc::{sync::Arc, vec::Vec};
use core::mem::{self, ManuallyDrop};
use core::ops::Range;

use super::index::{Index, hash};
use crate::protocol::{Candidates, Extent, Fingerprint, Path, Places, Reveals, SCAN_LIMIT, Subject, mix};

/// What it costs to index an element, where passing one in a tight scan costs 1.
const BUILD_COST: usize = if SCAN_LIMIT == 0 { 0 } else { 12 };
/// What it costs to try an element against a pattern and fail, or to hash one word.
const TRY_COST: usize = 6;
/// How many words of a value may be hashed at no charge.
pub(super) const LIGHT: usize = if SCAN_LIMIT == 0 { usize::MAX / 2 } else { 8 };
/// How many elements may fail before a choice asks again for an index that it did not get.
const PATIENCE: u32 = 128;
/// How many elements in a row may fail before they reach the key, until a choice seeks all the same.
const MISSES: u8 = if SCAN_LIMIT == 0 { 2 } else { 16 };
/// How many indexes a search keeps. The one that has gone unused longest is dropped.
pub(super) const KEPT: usize = 16;

/// What every element that can still match must have.
#[derive(Clone, Copy)]
pub struct Key {
    pub(crate) places: Places,
    /// `None` if the matcher gives the value none, or if the value is too large to hash yet.
    pub(crate) fingerprint: Option<u64>,
    /// About how many words the fingerprint reads.
    pub(crate) weight: usize,
    /// Whether the value stays the same after a result.
    pub(crate) is_fixed: bool,
}

/// What a choice keeps from one seek to the next.
#[derive(Clone, Copy)]
pub struct Seeker {
    /// Whether the collection is large, and the search seeks.
    pub(crate) is_on: bool,
    /// In a small collection, a bit for each key that has been sought.
    pub(crate) sought: u8,
    /// How many more elements are to fail before the next seek, and how many that was at first.
    wait: u32,
    whole_wait: u32,
    /// How many elements in a row have not reached the key.
    misses: u8,
    /// Whether an element has failed a key that others may not reach, and whether that gave the next two fields.
    has_asked: bool,
    is_told: bool,
    weight: u32,
    fingerprint: u64,
}

impl Seeker {
    pub(crate) const NEW: Self = Self {
        is_on: false,
        sought: 0,
        wait: 0,
        whole_wait: 0,
        misses: 0,
        has_asked: false,
        is_told: false,
        weight: 0,
        fingerprint: 0,
    };

    /// Whether to learn from a test that has `failed`, or has passed and leads to another. A key that later elements
    /// may miss is asked for at the first chance.
    #[inline(always)]
    pub(crate) fn wants_key(&mut self, failed: bool, may_be_missed: bool) -> bool {
        if self.wait == 0 {
            return true;
        }
        self.wait -= u32::from(failed);
        may_be_missed && !self.has_asked
    }

    /// The key has decided about an element. Unless the value `stays`, a body may now change it.
    #[inline(always)]
    pub(crate) fn note_reached(&mut self, stays: bool) {
        (self.misses, self.has_asked, self.is_told) = (0, self.has_asked && stays, self.is_told && stays);
    }

    /// The most words that a value may have for it to be hashed now.
    #[inline(always)]
    pub(crate) fn allowance(&self) -> usize {
        LIGHT + self.whole_wait as usize
    }

    /// Keeps a key for [`Self::seek_missed`].
    #[inline(always)]
    pub(crate) fn keep(&mut self, key: &Key) {
        (self.has_asked, self.is_told) = (true, key.fingerprint.is_some());
        (self.fingerprint, self.weight) = (key.fingerprint.unwrap_or(0), key.weight.try_into().unwrap_or(u32::MAX));
    }

    /// Moves the candidates, whose latest has just failed, towards the next that may have the key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn seek<C: Candidates>(&mut self, candidates: &mut C, key: &Key, indexes: &mut Indexes) {
        if self.whole_wait != 0 {
            indexes.earn((self.whole_wait - self.wait) as usize * TRY_COST);
        }
        let jumped = key.fingerprint.map(|fingerprint| (fingerprint, indexes.jump(candidates, key, fingerprint)));
        if let Some((_, Some(true))) = jumped {
            (self.wait, self.whole_wait) = (0, 0);
            return;
        }
        let to_pay = if key.weight > LIGHT { key.weight.min(u32::MAX as usize / 8) as u32 * 2 } else { 0 };
        self.wait = match jumped {
            // The index would have given the element that has failed, so it may tell these elements apart badly.
            Some((_, Some(_))) => self.whole_wait.saturating_mul(2).clamp(1, PATIENCE).max(to_pay),
            // A number is its own fingerprint, or nearly. For anything else, comparing is quicker than hashing.
            Some((number, None)) if matches!(C::Element::FACTS.reveals, Reveals::Never) && key.places.is(&[]) => {
                indexes.earn(TRY_COST + candidates.scan_for(number, key.is_fixed));
                0
            }
            // If only the last of several values lacks a fingerprint, the others can still be sought.
            None if to_pay > 0 || key.places.are_several() => to_pay,
            _ => PATIENCE.max(to_pay),
        };
        self.whole_wait = self.wait;
    }

    /// Counts an element that may not reach the key. Says whether it is time for [`Self::seek_missed`].
    #[inline(always)]
    pub(crate) fn has_missed(&mut self) -> bool {
        self.misses += 1;
        self.misses >= MISSES
    }

    /// Seeks the key that was kept, or else an element that has the `variants` on the way to it. Says whether the
    /// latest candidate cannot match.
    pub(crate) fn seek_missed(
        &mut self,
        candidates: &mut impl Candidates,
        (paths, variants): (&'static [Path], &'static [Path]),
        is_fixed: bool,
        indexes: &mut Indexes,
    ) -> bool {
        indexes.earn(usize::from(mem::take(&mut self.misses)) * TRY_COST);
        let (paths, weight) = if self.is_told { (paths, self.weight as usize) } else { (variants, 0) };
        let key = Key { places: Places::new(paths), fingerprint: None, weight, is_fixed };
        !paths.is_empty() && indexes.jump(candidates, &key, self.fingerprint) == Some(true)
    }
}

/// What an index is of: a collection, the code that reads its elements, and the places in them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Indexed {
    pub(super) origin: u64,
    pub(super) reader: usize,
    pub(super) places: Places,
}

impl Indexed {
    #[inline(always)]
    fn new<C: Candidates>(extent: &Extent, places: &Places) -> Self {
        // Two functions share an address only if they do the same.
        let reader = read::<C> as fn(&C, Range<usize>, &Places, &mut Vec<u64>);
        Self { origin: extent.origin, reader: reader as usize, places: *places }
    }
}

/// The indexes of one search, the latest used first.
#[derive(Default)]
pub struct Indexes {
    pub(super) credit: usize,
    pub(super) kept: ManuallyDrop<Vec<(Indexed, Arc<Index>)>>,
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
        extern "C" fn release(kept: Vec<(Indexed, Arc<Index>)>) {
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

    /// Moves the candidates to the next that may have the fingerprint, unless the latest may. Says whether it has moved
    /// them, if it can tell without a scan.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn jump<C: Candidates>(&mut self, candidates: &mut C, key: &Key, fingerprint: u64) -> Option<bool> {
        let extent = candidates.extent()?.stable()?;
        let first = if extent.is_range && key.places.is(&[]) { counts_from(candidates, &extent) } else { None };
        let Range { start, end } = if let Some(first) = first {
            let Range { start, end } = extent.positions;
            let at =
                usize::try_from(fingerprint.wrapping_sub(first)).map_or(end, |offset| start.saturating_add(offset));
            if (extent.latest..end).contains(&at) { at..at + 1 } else { end..end }
        } else {
            self.find(candidates, &extent, &key.places, key.weight)?.span(fingerprint, extent.latest)
        };
        if start <= extent.latest {
            return Some(false);
        }
        let is_final = !extent.is_open && (key.is_fixed || start >= end);
        candidates.narrow(start..if is_final { end } else { usize::MAX });
        self.uses = self.uses.wrapping_add(1);
        Some(true)
    }

    /// The positions before this one whose elements may have this fingerprint, nearest first.
    pub(crate) fn alike<C: Candidates>(
        &mut self,
        candidates: &C,
        places: &Places,
        fingerprint: u64,
        position: usize,
    ) -> Option<impl Iterator<Item = usize> + use<'_, C>> {
        let extent = Extent { latest: position, ..candidates.extent()? }.stable()?;
        Some(self.find(candidates, &extent, places, 0)?.before(fingerprint, position))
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
    fn find<C: Candidates>(&mut self, choice: &C, extent: &Extent, places: &Places, weight: usize) -> Option<&Index> {
        let (label, needed) = (Indexed::new::<C>(extent, places), extent.latest..extent.positions.end);
        let is_it = |(own, index): &(Indexed, Arc<Index>)| {
            own.places.is_same(places)
                && (own.origin, own.reader) == (label.origin, label.reader)
                && index.covers(&needed)
        };
        // An index in the front half is in no danger of being dropped.
        if let Some(at) = self.kept.iter().position(is_it).filter(|&at| at < KEPT / 2) {
            return Some(&self.kept[at].1);
        }
        let (places, positions) = (*places, extent.positions.clone());
        let cost = weight.saturating_sub(LIGHT).saturating_mul(TRY_COST).saturating_add(BUILD_COST);
        let mut read = |all: &mut _| read(choice, positions.clone(), &places, all);
        self.bring_forward(Indexed::new::<C>(extent, &places), needed, positions.clone(), cost, &mut read)
    }

    /// Puts first an index that has the `needed` positions, or else a new one, at this `cost` for each element.
    #[inline(never)]
    fn bring_forward(
        &mut self,
        label: Indexed,
        needed: Range<usize>,
        positions: Range<usize>,
        cost: usize,
        read: &mut dyn FnMut(&mut Vec<u64>),
    ) -> Option<&Index> {
        if let Some(at) = self.kept.iter().position(|(own, index)| *own == label && index.covers(&needed)) {
            self.kept[..=at].rotate_right(1);
        } else {
            let len = Some(positions.len()).filter(|&len| len <= Index::CAPACITY)?;
            self.credit = self.credit.checked_sub(len.saturating_mul(cost))?;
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

impl Extent {
    /// The part to index. While an iterator is still being pulled, its items are divided as their number is into digits
    /// of base 4. So there are few parts, and each item is indexed only a few times for each digit.
    #[inline(always)]
    fn stable(mut self) -> Option<Self> {
        if self.is_open {
            let made = self.positions.end;
            let digit = (self.latest ^ made).checked_ilog2().filter(|_| self.latest < made)? & !1;
            let (start, end) = ((made >> digit & !3) << digit, made >> digit << digit);
            (end - start > SCAN_LIMIT).then_some(())?;
            (self.origin, self.positions) = (mix(self.origin, start as u64), self.positions.start.max(start)..end);
        }
        Some(self)
    }
}

/// The fingerprint of the first element of a range, if each of the others has one more than the last.
fn counts_from<C: Candidates>(candidates: &C, Extent { positions, .. }: &Extent) -> Option<u64> {
    let at = |position| {
        let mut fingerprint = None;
        candidates.elements(position..position + 1, |_, element| fingerprint = element.fingerprint());
        fingerprint.filter(|_| C::Element::FACTS.compares_natively)
    };
    let (first, last) = (at(positions.start)?, at(positions.end - 1)?);
    (last.wrapping_sub(first) == positions.len() as u64 - 1).then_some(first)
}

/// Sets the hash of each element, as [`Index::new`] asks.
#[inline(never)]
fn read<C: Candidates>(candidates: &C, positions: Range<usize>, places: &Places, all: &mut Vec<u64>) {
    let (start, len) = (positions.start, positions.len());
    // The whole element is by far the likeliest place, and a constant one needs no interpreting.
    if places.is(&[]) {
        return candidates.elements(positions, |at, element| all[at - start] = hash(element.fingerprint().into()));
    }
    candidates.elements(positions, |at, element| match places.fingerprint(&element) {
        Fingerprint::Either(one, other) => set_both(all, len, at - start, [one, other]),
        one if all.len() == len => all[at - start] = hash(one),
        one => all[2 * (at - start)] = hash(one),
    });
}

#[inline(never)]
fn set_both(all: &mut Vec<u64>, len: usize, offset: usize, both: [u64; 2]) {
    if all.len() == len {
        *all = all.iter().flat_map(|&one| [one, hash(Fingerprint::Absent)]).collect();
    }
    all[2 * offset..][..2].copy_from_slice(&both.map(Fingerprint::Is).map(hash));
}
