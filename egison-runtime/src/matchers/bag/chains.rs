//! Numbered things, linked by fingerprint.

use alloc::{vec, vec::Vec};

use crate::protocol::mix;

/// A hash table from a fingerprint to the numbers that have it, the latest first. It never looks at the things
/// themselves, and now and then two fingerprints share a chain.
///
/// A *link* is a number plus one, and zero ends a chain.
pub(crate) struct Chains {
    /// Half of a hash, and the first link of its chain. Open addressing, at most two thirds full.
    slots: Vec<[u32; 2]>,
    used: usize,
    /// The link that follows each number.
    links: Vec<u32>,
}

impl Chains {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self { slots: vec![[0; 2]; capacity + capacity / 2 + 8], used: 0, links: Vec::with_capacity(capacity) }
    }

    /// Gives the next number, counting from zero, a fingerprint.
    #[inline]
    pub(crate) fn push(&mut self, fingerprint: u64) {
        if self.used * 3 >= self.slots.len() * 2 {
            self.grow();
        }
        let link = u32::try_from(self.links.len() + 1).expect("a collection has too many elements to compare");
        let hash = half_hash(fingerprint);
        let at = self.place(hash);
        let [_, earlier] = core::mem::replace(&mut self.slots[at], [hash, link]);
        self.used += usize::from(earlier == 0);
        self.links.push(earlier);
    }

    /// The latest number with this fingerprint that the test accepts.
    #[inline]
    pub(crate) fn find(&self, fingerprint: u64, mut accepts: impl FnMut(usize) -> bool) -> Option<usize> {
        let [_, mut link] = self.slots[self.place(half_hash(fingerprint))];
        loop {
            let number = link.checked_sub(1)? as usize;
            if accepts(number) {
                return Some(number);
            }
            link = self.links[number];
        }
    }

    /// Unlinks the numbers that follow this one in its chain and that the test accepts, and counts them.
    #[inline]
    pub(crate) fn unlink_after(&mut self, mut kept: usize, mut accepts: impl FnMut(usize) -> bool) -> u32 {
        let mut count = 0;
        while let Some(number) = (self.links[kept] as usize).checked_sub(1) {
            if accepts(number) {
                self.links[kept] = self.links[number];
                count += 1;
            } else {
                kept = number;
            }
        }
        count
    }

    /// The slot that has this hash, or else the empty one where it belongs.
    #[inline]
    fn place(&self, hash: u32) -> usize {
        let mut at = ((u128::from(hash) * self.slots.len() as u128) >> u32::BITS) as usize;
        while self.slots[at][1] != 0 && self.slots[at][0] != hash {
            at = if at + 1 == self.slots.len() { 0 } else { at + 1 };
        }
        at
    }

    fn grow(&mut self) {
        let larger = vec![[0; 2]; self.slots.len() * 2];
        for slot in core::mem::replace(&mut self.slots, larger).into_iter().filter(|[_, link]| *link != 0) {
            let at = self.place(slot[0]);
            self.slots[at] = slot;
        }
    }
}

#[inline]
fn half_hash(fingerprint: u64) -> u32 {
    (mix(0, fingerprint) >> u32::BITS) as u32
}
