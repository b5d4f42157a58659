//! The positions of a collection's elements, by fingerprint.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::protocol::{Fingerprint, mix};

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The bits of the hash that do not choose the bucket.
    tag: u32,
    /// Counted from the first position of the index.
    offset: u32,
}

/// A hash table whose buckets lie end to end, each in the order of the positions.
pub(crate) struct Index {
    positions: Range<usize>,
    /// Where each bucket starts, and last where the final one ends.
    starts: Vec<u32>,
    entries: Vec<Entry>,
    /// The offsets of the elements that have no fingerprint, and so may equal anything.
    unknown: Vec<u32>,
}

impl Index {
    /// The most elements that one index holds.
    pub(crate) const CAPACITY: usize = u32::MAX as usize / 2;

    pub(crate) fn new(positions: Range<usize>, fingerprints: &mut dyn FnMut(&mut Vec<Fingerprint>)) -> Self {
        let mut index =
            Self { starts: vec![0; positions.len() + 2], entries: Vec::new(), unknown: Vec::new(), positions };
        let mut all = Vec::with_capacity(index.positions.len());
        fingerprints(&mut all);
        // A counting sort. Each count is kept one place on, so that filling a bucket moves its start into place.
        for (offset, fingerprint) in (0..).zip(&all) {
            match *fingerprint {
                Fingerprint::Is(fingerprint) => {
                    let (bucket, _) = index.locate(fingerprint);
                    index.starts[bucket + 1] += 1;
                }
                Fingerprint::Unknown => index.unknown.push(offset),
                Fingerprint::Absent => {}
            }
        }
        let total = index.starts.iter_mut().fold(0, |total, start| total + core::mem::replace(start, total));
        index.entries = vec![Entry::default(); total as usize];
        for (offset, fingerprint) in (0..).zip(all) {
            if let Fingerprint::Is(fingerprint) = fingerprint {
                let (bucket, tag) = index.locate(fingerprint);
                index.entries[index.starts[bucket + 1] as usize] = Entry { tag, offset };
                index.starts[bucket + 1] += 1;
            }
        }
        index
    }

    /// The bucket and the tag of a fingerprint.
    #[inline]
    fn locate(&self, fingerprint: u64) -> (usize, u32) {
        let hash = mix(0, fingerprint);
        ((((hash >> 32) * self.positions.len() as u64) >> 32) as usize, hash as u32)
    }

    /// The entries of a fingerprint's bucket that lie before a position, those from there on, and its tag.
    #[inline]
    fn bucket(&self, fingerprint: u64, position: usize) -> (&[Entry], &[Entry], u32) {
        let ((bucket, tag), offset) = (self.locate(fingerprint), position - self.positions.start);
        let entries = &self.entries[self.starts[bucket] as usize..self.starts[bucket + 1] as usize];
        let (before, after) = entries.split_at(entries.partition_point(|entry| (entry.offset as usize) < offset));
        (before, after, tag)
    }

    /// Whether it holds all of these positions.
    #[inline]
    pub(crate) fn covers(&self, positions: &Range<usize>) -> bool {
        self.positions.start <= positions.start && positions.end <= self.positions.end
    }

    /// The first position from this one on whose element may have the fingerprint, or the end.
    #[inline]
    pub(crate) fn next(&self, fingerprint: u64, position: usize) -> usize {
        let (_, after, tag) = self.bucket(fingerprint, position);
        let mut offset =
            after.iter().find(|entry| entry.tag == tag).map_or(self.positions.len(), |it| it.offset as usize);
        if !self.unknown.is_empty() {
            let passed = self.unknown.partition_point(|&offset| self.positions.start + (offset as usize) < position);
            offset = self.unknown.get(passed).map_or(offset, |&unknown| offset.min(unknown as usize));
        }
        self.positions.start + offset
    }

    /// The positions before this one that share a bucket with the fingerprint, nearest first.
    pub(crate) fn before(&self, fingerprint: u64, position: usize) -> impl Iterator<Item = usize> {
        self.bucket(fingerprint, position).0.iter().rev().map(|entry| self.positions.start + entry.offset as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_each_position_that_may_have_a_fingerprint() {
        let at = |position: usize| match position % 50 {
            0 => Fingerprint::Unknown,
            1 => Fingerprint::Absent,
            _ => Fingerprint::Is(position as u64 % 37),
        };
        let index = Index::new(100..400, &mut |all| all.extend((100..400).map(at)));
        for (wanted, from) in (0..40).flat_map(|wanted| (100..=400).map(move |from| (wanted, from))) {
            let fits = |&position: &usize| [Fingerprint::Is(wanted), Fingerprint::Unknown].contains(&at(position));
            assert_eq!(index.next(wanted, from), (from..400).find(fits).unwrap_or(400));
        }
    }
}
