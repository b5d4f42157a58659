//! The elements that have been taken from a large set or map. A look-up gives no position, and finding one would take
//! a walk through the collection, so these are known by address.

use alloc::{sync::Arc, vec::Vec};

use super::runs::Runs;

/// Some addresses, and the counts that a view needs in order to know its length.
#[derive(Clone, Debug)]
pub struct Taken {
    /// The last few, so that a short chain of `::` allocates nothing. Zero is no address.
    recent: [usize; 2],
    earlier: Runs,
    /// How many of the collection's elements are not among these.
    pub(super) others: usize,
    /// How many of these stand at positions that the view counts as present.
    pub(super) hidden: usize,
    /// Each address, in ascending order, and its position. With these, elements are taken by position after all.
    positions: Option<Arc<Vec<(usize, usize)>>>,
}

impl Taken {
    #[inline(always)]
    pub(super) fn none_of(len: usize) -> Self {
        Self { recent: [0; 2], earlier: Runs::EMPTY, others: len, hidden: 0, positions: None }
    }

    /// Takes each address with its position.
    pub(super) fn learn(&mut self, mut positions: Vec<(usize, usize)>) {
        positions.sort_unstable();
        *self = Self { positions: Some(Arc::new(positions)), ..Self::none_of(0) };
    }

    #[inline(always)]
    pub(super) fn knows_positions(&self) -> bool {
        self.positions.is_some()
    }

    #[inline(never)]
    pub(super) fn position_of(&self, address: usize) -> Option<usize> {
        let positions = self.positions.as_ref()?;
        positions.binary_search_by_key(&address, |entry| entry.0).ok().map(|index| positions[index].1)
    }

    /// Whether an element at a present position has been taken.
    #[inline(always)]
    pub(super) fn hides(&self, address: usize) -> bool {
        self.hidden != 0 && self.contains(address)
    }

    #[inline(always)]
    pub(super) fn contains(&self, address: usize) -> bool {
        self.recent[0] == address || self.recent[1] == address || self.earlier.borrow().contains(address)
    }

    #[inline]
    pub(super) fn insert(&mut self, address: usize) {
        self.others -= 1;
        self.hidden += 1;
        if let Some(free) = self.recent.iter_mut().find(|slot| **slot == 0) {
            *free = address;
            return;
        }
        for address in core::mem::take(&mut self.recent).into_iter().chain([address]) {
            self.earlier.insert(address..address + 1);
        }
    }
}
