//! Groups equal things: the elements of a `Counted`, or those of a value that a collection is compared with.

use alloc::{vec, vec::Vec};

use crate::protocol::{Handle, Subject, Value, fingerprints_of, mix};

/// Whether the subject's equality is transitive on all that it compares, fingerprints or none.
pub(crate) const fn is_transitive<S: Subject>() -> bool {
    S::FACTS.is_plain || S::FACTS.compares_natively
}

/// Things numbered in the order that they came, and chained by fingerprint, the latest first. Two fingerprints may
/// share a chain. Once a thing has none, all are in one chain.
///
/// A *link* is a number plus one, and zero ends a chain.
pub struct Groups<T> {
    things: Vec<T>,
    /// For each thing, the link that follows it, and the size of the class that it stands for or else zero.
    links: Vec<[u32; 2]>,
    /// Half of a hash, and the first link of its chain. Open addressing, at most two thirds full.
    slots: Vec<[u32; 2]>,
    used: usize,
}

impl<T> Groups<T> {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        let slots = vec![[0; 2]; capacity + capacity / 2 + 8];
        Self { things: Vec::new(), links: Vec::with_capacity(capacity), slots, used: 0 }
    }

    /// Adds a thing, and gives its number.
    #[inline]
    pub(crate) fn push(&mut self, thing: T, fingerprint: Option<u64>) -> usize {
        self.link(fingerprint);
        self.things.push(thing);
        self.things.len() - 1
    }

    /// The number of the latest thing that may have this fingerprint and that the test accepts.
    #[inline]
    pub(crate) fn find(&self, fingerprint: Option<u64>, accepts: impl Fn(&T) -> bool) -> Option<usize> {
        let mut link = match fingerprint {
            _ if self.slots.is_empty() => self.things.len(),
            Some(fingerprint) => self.slots[self.place(half_hash(fingerprint))][1] as usize,
            None => return self.things.iter().rposition(accepts),
        };
        while !accepts(&self.things[link.checked_sub(1)?]) {
            link = self.links[link - 1][0] as usize;
        }
        Some(link - 1)
    }

    /// Puts the next number at the head of its chain.
    #[inline]
    fn link(&mut self, fingerprint: Option<u64>) {
        let link = u32::try_from(self.links.len() + 1).expect("a collection has too many elements to compare");
        let Some(hash) = fingerprint.filter(|_| !self.slots.is_empty()).map(half_hash) else {
            if !core::mem::take(&mut self.slots).is_empty() {
                self.links = (0..link - 1).map(|earlier| [earlier, 0]).collect();
            }
            return self.links.push([link - 1, 0]);
        };
        if self.used * 3 >= self.slots.len() * 2 {
            self.grow();
        }
        let at = self.place(hash);
        let [_, earlier] = core::mem::replace(&mut self.slots[at], [hash, link]);
        self.used += usize::from(earlier == 0);
        self.links.push([earlier, 0]);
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

/// A matcher cannot compare two values, so values form a class when a target first equals them.
impl<H: Handle> Groups<H> {
    /// `None` if the values may not fall into classes: a target or a value has no fingerprint, and they are not to be
    /// `scanned`.
    pub(super) fn of_values<S: Value<H::Target>>(
        targets: &(impl Iterator<Item = S> + Clone),
        values: impl Iterator<Item = H>,
        scanned: bool,
    ) -> Option<Self> {
        let is_hashed = targets.clone().all(|target| target.fingerprint().is_some());
        let things = (is_hashed || scanned).then(|| Vec::from_iter(values))?;
        let mut groups = Self::with_capacity(things.len());
        for fingerprint in fingerprints_of(things.iter().map(H::get), targets.clone()) {
            (fingerprint.is_some() || scanned).then(|| groups.link(fingerprint.filter(|_| is_hashed)))?;
        }
        Some(Self { things, ..groups })
    }

    /// The number and the size of the class that a target equals. Only its latest value stays in the chain.
    #[inline]
    pub(super) fn class_of(&mut self, target: &impl Value<H::Target>) -> Option<(usize, usize)> {
        let class = self.find(target.fingerprint(), |value| target.equals(value.get()))?;
        if self.links[class][1] == 0 {
            let (mut kept, mut size) = (class, 1);
            while let Some(number) = (self.links[kept][0] as usize).checked_sub(1) {
                if target.equals(self.things[number].get()) {
                    (self.links[kept][0], size) = (self.links[number][0], size + 1);
                } else {
                    kept = number;
                }
            }
            self.links[class][1] = size;
        }
        Some((class, self.links[class][1] as usize))
    }

    /// Whether each value has been found equal to some target.
    pub(super) fn is_covered(&self) -> bool {
        self.links.iter().map(|&[_, size]| size as usize).sum::<usize>() == self.things.len()
    }
}

#[inline]
fn half_hash(fingerprint: u64) -> u32 {
    (mix(0, fingerprint) >> u32::BITS) as u32
}
