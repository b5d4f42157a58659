//! Numbered things, linked by fingerprint.

use alloc::{vec, vec::Vec};

use crate::protocol::mix;

/// A hash table from a fingerprint to the numbers that have it, the latest first. It never looks at the things
/// themselves.
pub(crate) struct Chains {
    /// Open addressing, at most half full.
    slots: Vec<Slot>,
    used: usize,
    /// For each number, the one after it in its chain.
    links: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Slot {
    hash: u64,
    first: usize,
}

const END: usize = usize::MAX;

impl Chains {
    pub(crate) fn new() -> Self {
        Self { slots: vec![Slot { hash: 0, first: END }; 16], used: 0, links: Vec::new() }
    }

    /// Gives the next number, counting from zero, a fingerprint.
    #[inline]
    pub(crate) fn push(&mut self, fingerprint: u64) {
        if self.used * 2 >= self.slots.len() {
            self.grow();
        }
        let hash = mix(0, fingerprint);
        let at = self.place(hash);
        let earlier = core::mem::replace(&mut self.slots[at], Slot { hash, first: self.links.len() }).first;
        self.used += usize::from(earlier == END);
        self.links.push(earlier);
    }

    /// The latest number with this fingerprint that the test accepts.
    #[inline]
    pub(crate) fn find(&self, fingerprint: u64, mut accepts: impl FnMut(usize) -> bool) -> Option<usize> {
        let mut number = self.slots[self.place(mix(0, fingerprint))].first;
        while number != END && !accepts(number) {
            number = self.links[number];
        }
        (number != END).then_some(number)
    }

    /// Unlinks the numbers that follow this one in its chain and that the test accepts, and counts them.
    #[inline]
    pub(crate) fn unlink_after(&mut self, mut kept: usize, mut accepts: impl FnMut(usize) -> bool) -> usize {
        let mut count = 0;
        while let number @ ..END = self.links[kept] {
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
    fn place(&self, hash: u64) -> usize {
        let mut at = (hash >> (u64::BITS - self.slots.len().ilog2())) as usize;
        while self.slots[at].first != END && self.slots[at].hash != hash {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    fn grow(&mut self) {
        let larger = vec![Slot { hash: 0, first: END }; self.slots.len() * 2];
        for slot in core::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.first != END) {
            let at = self.place(slot.hash);
            self.slots[at] = slot;
        }
    }
}
