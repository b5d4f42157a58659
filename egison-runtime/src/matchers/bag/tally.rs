//! The elements of a large value, counted by the elements of a target that equal them.

use alloc::{vec, vec::Vec};

use super::chains::Chains;
use crate::protocol::{Handle, Subject, Value, fingerprints_of};

/// Whether the subject's equality is transitive on all that it compares, fingerprints or none.
pub(crate) const fn is_transitive<S: Subject>() -> bool {
    S::FACTS.is_plain || S::FACTS.compares_natively
}

/// Values in classes. A matcher cannot compare two values, so a class is formed when a target first equals it.
pub(super) struct Tally<H> {
    values: Vec<H>,
    chains: Chains,
    /// The size of the class that each value stands for, or zero.
    sizes: Vec<u32>,
    is_hashed: bool,
}

impl<H: Handle> Tally<H> {
    /// `None` unless every target and every value has a fingerprint.
    pub(super) fn hashed<S: Value<H::Target>>(
        targets: &(impl Iterator<Item = S> + Clone),
        values: impl Iterator<Item = H>,
    ) -> Option<Self> {
        targets.clone().try_for_each(|target| target.fingerprint().map(drop))?;
        let values = Vec::from_iter(values);
        let mut chains = Chains::with_capacity(values.len());
        for fingerprint in fingerprints_of(values.iter().map(H::get), targets.clone()) {
            chains.push(fingerprint?);
        }
        Some(Self { sizes: vec![0; values.len()], values, chains, is_hashed: true })
    }

    /// For an equality that is transitive. Each target will scan the classes.
    pub(super) fn scanned(values: impl Iterator<Item = H>) -> Self {
        let mut chains = Chains::with_capacity(0);
        let values = Vec::from_iter(values.inspect(|_| chains.push(0)));
        Self { sizes: vec![0; values.len()], values, chains, is_hashed: false }
    }

    /// The number and the size of the class that a target equals. A class has the number of one of its values.
    #[inline]
    pub(super) fn class_of(&mut self, target: &impl Value<H::Target>) -> Option<(usize, usize)> {
        let equals = |number: usize| target.equals(self.values[number].get());
        let class = self.chains.find(if self.is_hashed { target.fingerprint()? } else { 0 }, equals)?;
        if self.sizes[class] == 0 {
            self.sizes[class] = 1 + self.chains.unlink_after(class, equals);
        }
        Some((class, self.sizes[class] as usize))
    }

    /// Whether each value has been found equal to some target.
    pub(super) fn is_covered(&self) -> bool {
        self.sizes.iter().sum::<u32>() as usize == self.values.len()
    }
}
