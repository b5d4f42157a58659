//! The index of a collection with 64 elements at most: for each bucket of fingerprints, its positions as bits.
//!
//! It lies on the stack, and serves one poll of a search. A choice asks once for each of its keys, and the index is
//! built when a second choice asks, by which time the first has read as many elements as the index will.

use core::cell::{Cell, OnceCell};

use super::seek::LIGHT;
use crate::collection::low_bits;
use crate::protocol::{Candidates, Fingerprint, Path, SCAN_LIMIT, Subject, Value};

const BUCKETS: usize = 32;

/// How many indexes are kept. Each place in an element has one slot, which it may share with others.
const SLOTS: usize = 4;

/// The fewest elements that are indexed. The differential tests lower it.
const FEWEST: usize = if SCAN_LIMIT == 0 { 1 } else { 6 };

/// The indexes of the small collections that a search has lately sought in.
#[derive(Clone)]
pub(crate) struct Masks([OnceCell<Buckets>; SLOTS]);

#[derive(Clone, Default)]
struct Buckets {
    /// The address of the collection that was last asked about, and the same once `masks` is its index.
    asked: Cell<usize>,
    built: Cell<usize>,
    /// The code that reads the elements. Two functions share an address only if they do the same.
    reader: Cell<usize>,
    place: Cell<Path>,
    masks: Cell<[u64; BUCKETS]>,
}

impl Masks {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self([OnceCell::new(), OnceCell::new(), OnceCell::new(), OnceCell::new()])
    }

    /// Keeps only the heads that may have the value at this place, where the latest has this `part`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn seek<C: Candidates, V: ?Sized>(&self, heads: &mut C, place: Path, part: &impl Value<V>, value: &V) {
        let Some((address, len)) = heads.slice() else { return };
        let reader = ask::<C> as *const () as usize;
        let cell = &self.0[if let [.., last] = place { *last as usize % (SLOTS - 1) } else { SLOTS - 1 }];
        let slot = match cell.get() {
            Some(slot)
                if slot.built.get() == address
                    && slot.reader.get() == reader
                    && core::ptr::eq(slot.place.get(), place) =>
            {
                slot
            }
            _ if len < FEWEST || len > u64::BITS as usize || part.weight_of(value) > LIGHT => return,
            _ => match ask(cell, heads, place, reader) {
                Some(slot) => slot,
                None => return,
            },
        };
        if let Some(fingerprint) = part.fingerprint_of(value) {
            heads.keep(slot.masks.as_array_of_cells()[bucket(fingerprint)].get());
        }
    }
}

/// Gives the slot to this index, or builds the index if it has the slot already.
#[inline(never)]
fn ask<'s, C: Candidates>(
    cell: &'s OnceCell<Buckets>,
    candidates: &C,
    place: Path,
    reader: usize,
) -> Option<&'s Buckets> {
    let (slot, (address, len)) = (cell.get_or_init(Buckets::default), candidates.slice()?);
    let earlier = (slot.asked.replace(address), slot.reader.replace(reader), slot.place.replace(place));
    if earlier.0 != address || earlier.1 != reader || !(core::ptr::eq(earlier.2, place) || earlier.2 == place) {
        slot.built.set(0);
        return None;
    }
    if slot.built.replace(address) != address {
        // A longer slice may start at the same address.
        slot.masks.set([!low_bits(len); BUCKETS]);
        let masks = slot.masks.as_array_of_cells();
        candidates.elements(0..len, |position, element| {
            let add = |mask: &Cell<u64>| mask.set(mask.get() | 1 << position);
            match element.fingerprint_at(place) {
                Fingerprint::Is(fingerprint) => add(&masks[bucket(fingerprint)]),
                Fingerprint::Absent => {}
                _ => masks.iter().for_each(add),
            }
        });
    }
    Some(slot)
}

/// Numbers in a row get buckets of their own.
#[inline(always)]
fn bucket(fingerprint: u64) -> usize {
    fingerprint as usize % BUCKETS
}
