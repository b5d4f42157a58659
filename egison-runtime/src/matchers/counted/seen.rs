//! Elements that later ones are compared with.

use alloc::vec::Vec;

use super::equates::Equates;
use crate::collection::Item;
use crate::matchers::bag::Chains;
use crate::protocol::Subject;

/// Some elements, numbered in the order that they came.
pub(super) struct Seen<I> {
    items: Vec<I>,
    /// Until one comes that has no fingerprint.
    chains: Option<Chains>,
}

impl<I: Item> Seen<I> {
    pub(super) fn new() -> Self {
        Self { items: Vec::new(), chains: Some(Chains::with_capacity(0)) }
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    /// The number of the latest that equals an element, and that element's fingerprint.
    #[inline]
    pub(super) fn find(&self, matcher: &impl Equates<I>, item: &I) -> (Option<usize>, Option<u64>) {
        let fingerprint = matcher.subject(item.clone()).fingerprint();
        let equals = |number: usize| matcher.equates(&self.items[number], item);
        let found = match (&self.chains, fingerprint) {
            (Some(chains), Some(fingerprint)) => chains.find(fingerprint, equals),
            _ => (0..self.len()).rfind(|&number| equals(number)),
        };
        (found, fingerprint)
    }

    /// Adds an element, and gives its number.
    #[inline]
    pub(super) fn push(&mut self, item: I, fingerprint: Option<u64>) -> usize {
        match (&mut self.chains, fingerprint) {
            (Some(chains), Some(fingerprint)) => chains.push(fingerprint),
            _ => self.chains = None,
        }
        self.items.push(item);
        self.len() - 1
    }

    /// Adds an element, and gives the number of the latest that equals it.
    pub(super) fn meet(&mut self, matcher: &impl Equates<I>, item: I) -> Option<usize> {
        let (found, fingerprint) = self.find(matcher, &item);
        self.push(item, fingerprint);
        found
    }
}
