//! The positions of a collection's elements, by fingerprint.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable;
use core::ops::Range;

use crate::protocol::{Fingerprint, mix};

/// A hash table whose buckets lie end to end, each in the order of the positions.
pub(crate) struct Index {
    positions: Range<usize>,
    /// Where each bucket starts, and last where the final one ends.
    starts: Vec<u32>,
    /// Each has an offset from the first position in the bits of the `mask`, and in the others a tag from its hash.
    entries: Vec<u32>,
    mask: u32,
    /// The offsets of the elements that have no fingerprint, and so may equal anything.
    unknown: Vec<u32>,
}

/// What stands for an element's hash where it has none. A hash is odd.
const ABSENT: u64 = 0;
const UNKNOWN: u64 = 2;
/// How many entries are read at once, with no branch. Those beyond a bucket are likely to have other tags.
const WINDOW: usize = 4;

/// Spreads a fingerprint over the buckets and tags.
#[inline(always)]
pub(crate) fn hash(fingerprint: Fingerprint) -> u64 {
    match fingerprint {
        Fingerprint::Is(fingerprint) => mix(0, fingerprint) | 1,
        Fingerprint::Unknown | Fingerprint::Either(..) => UNKNOWN,
        Fingerprint::Absent => ABSENT,
    }
}

impl Index {
    /// The most elements that one index holds.
    pub(crate) const CAPACITY: usize = u32::MAX as usize / 2;

    /// `read` sets the [`hash`] of the element at each position. If some have two, it makes that two for each.
    pub(crate) fn new(positions: Range<usize>, read: &mut dyn FnMut(&mut Vec<u64>)) -> Self {
        let (mut hashes, buckets) = (vec![ABSENT; positions.len()], positions.len());
        read(&mut hashes);
        let doubled = u32::from(hashes.len() > buckets);
        // A counting sort. Each count is kept one place on, so that filling a bucket moves its start into place.
        let (mut starts, mut unknown) = (vec![0; buckets + 1], Vec::new());
        for (number, &hash) in (0_u32..).zip(&hashes) {
            match hash {
                ABSENT => {}
                UNKNOWN => unknown.push(number >> doubled),
                _ => starts[bucket(hash, buckets) + 1] += 1,
            }
        }
        let total = starts.iter_mut().fold(0, |total, start| total + core::mem::replace(start, total));
        let mut entries = vec![0; total as usize + WINDOW];
        let mask = positions.len().next_power_of_two() as u32 - 1;
        for (number, hash) in (0_u32..).zip(hashes).filter(|(_, hash)| hash % 2 == 1) {
            let end = &mut starts[bucket(hash, buckets) + 1];
            entries[*end as usize] = hash as u32 & !mask | number >> doubled;
            *end += 1;
        }
        Self { positions, starts, entries, mask, unknown }
    }

    /// Which entries share a bucket with a fingerprint, and its tag.
    #[inline(always)]
    fn locate(&self, fingerprint: u64) -> (Range<usize>, u32) {
        let hash = hash(Fingerprint::Is(fingerprint));
        let bucket = bucket(hash, self.starts.len() - 1);
        (self.starts[bucket] as usize..self.starts[bucket + 1] as usize, hash as u32 & !self.mask)
    }

    /// Whether it holds all of these positions.
    #[inline]
    pub(crate) fn covers(&self, positions: &Range<usize>) -> bool {
        self.positions.start <= positions.start && positions.end <= self.positions.end
    }

    /// From the first to the last of the positions from this one on whose elements may have the fingerprint.
    #[inline(always)]
    pub(crate) fn span(&self, fingerprint: u64, position: usize) -> Range<usize> {
        let ((bucket, tag), from) = (self.locate(fingerprint), (position - self.positions.start) as u32);
        let (mut first, mut end) = (self.positions.len() as u32, 0);
        if bucket.len() > WINDOW || !self.unknown.is_empty() {
            (first, end) = self.long_span(&self.entries[bucket], tag, from);
        } else {
            // An entry with another tag is too large to be an offset, and is far from both ends as it wraps round.
            let offsets = self.entries[bucket.start..][..WINDOW].iter().map(|entry| entry ^ tag);
            let after_from = offsets.clone().fold(u32::MAX, |least, offset| least.min(offset.wrapping_sub(from)));
            let before_mask = offsets.fold(u32::MAX, |least, offset| least.min(self.mask.wrapping_sub(offset)));
            let is_found = u64::from(from) + u64::from(after_from) <= u64::from(self.mask);
            first = select_unpredictable(is_found, from.wrapping_add(after_from), first);
            end = select_unpredictable(is_found, (self.mask + 1).wrapping_sub(before_mask), end);
        }
        self.positions.start + first as usize..self.positions.start + end as usize
    }

    #[inline(never)]
    fn long_span(&self, entries: &[u32], tag: u32, from: u32) -> (u32, u32) {
        let later = &entries[entries.partition_point(|entry| entry & self.mask < from)..];
        let unknown = &self.unknown[self.unknown.partition_point(|&offset| offset < from)..];
        let first = later.iter().map(|entry| entry ^ tag).find(|&offset| offset <= self.mask);
        let last = later.last().map(|entry| entry & self.mask).max(unknown.last().copied());
        let none = self.positions.len() as u32;
        (first.unwrap_or(none).min(unknown.first().copied().unwrap_or(none)), last.map_or(0, |last| last + 1))
    }

    /// The positions before this one that share a bucket with the fingerprint, nearest first.
    pub(crate) fn before(&self, fingerprint: u64, position: usize) -> impl Iterator<Item = usize> {
        let entries = &self.entries[self.locate(fingerprint).0];
        let position_of = |entry: &u32| self.positions.start + (entry & self.mask) as usize;
        entries[..entries.partition_point(|entry| position_of(entry) < position)].iter().rev().map(position_of)
    }
}

#[inline(always)]
fn bucket(hash: u64, buckets: usize) -> usize {
    (((hash >> 32) * buckets as u64) >> 32) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_each_position_that_may_have_a_fingerprint() {
        for (kinds, has_unknown) in [(7, true), (7, false), (200, true), (200, false)] {
            let at = |position: usize| match position % 50 {
                0 if has_unknown => Fingerprint::Unknown,
                1 => Fingerprint::Absent,
                _ => Fingerprint::Is(position as u64 % kinds),
            };
            let hashes = Vec::from_iter((100..400).map(at).map(hash));
            let index = Index::new(100..400, &mut |all| all.copy_from_slice(&hashes));
            for (wanted, from) in (0..40).flat_map(|wanted| (100..=400).map(move |from| (wanted, from))) {
                let fits = |&position: &usize| [Fingerprint::Is(wanted), Fingerprint::Unknown].contains(&at(position));
                let span = index.span(wanted, from);
                assert_eq!(span.start, (from..400).find(fits).unwrap_or(400));
                assert!((from..400).filter(fits).all(|position| span.contains(&position)));
            }
        }
    }
}
