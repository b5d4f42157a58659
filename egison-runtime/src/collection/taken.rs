//! The elements that have been taken from a large set or map. A look-up gives no position, and finding one would take
//! a walk through the collection, so these are known by address.

use alloc::{sync::Arc, vec::Vec};

use super::Spill;
use super::runs::Runs;

/// Some addresses, and the counts that a view needs in order to know its length.
#[derive(Clone, Debug)]
pub struct Taken {
    /// The last few, so that a short chain of `::` allocates nothing. Zero is no address.
    recent: [usize; 2],
    /// In one word, since a view of a hash table is then just small enough to be copied without a call.
    more: Spill<Arc<More>>,
    /// How many of the collection's elements are not among these.
    pub(super) others: usize,
    /// How many of these stand at positions that the view counts as present.
    pub(super) hidden: usize,
}

#[derive(Clone, Debug)]
enum More {
    /// The addresses before the recent ones.
    Earlier(Runs),
    /// Each element's address, in ascending order, and its position. Elements are then taken by position after all.
    Positions(Vec<(usize, usize)>),
}

impl Taken {
    #[inline(always)]
    pub(super) fn none_of(len: usize) -> Self {
        Self { recent: [0; 2], more: Spill::NONE, others: len, hidden: 0 }
    }

    /// Takes each address with its position.
    pub(super) fn learn(&mut self, mut positions: Vec<(usize, usize)>) {
        positions.sort_unstable();
        *self = Self { more: Spill::new(More::Positions(positions)), ..Self::none_of(0) };
    }

    #[inline(always)]
    pub(super) fn knows_positions(&self) -> bool {
        matches!(self.more.get(), Some(More::Positions(_)))
    }

    #[inline]
    pub(super) fn position_of(&self, address: usize) -> Option<usize> {
        let More::Positions(positions) = self.more.get()? else { return None };
        positions.binary_search_by_key(&address, |entry| entry.0).ok().map(|index| positions[index].1)
    }

    /// Whether an element at a present position has been taken.
    #[inline(always)]
    pub(super) fn hides(&self, address: usize) -> bool {
        self.hidden != 0 && self.contains(address)
    }

    #[inline(always)]
    pub(super) fn contains(&self, address: usize) -> bool {
        self.recent[0] == address
            || self.recent[1] == address
            || matches!(self.more.get(), Some(More::Earlier(earlier)) if earlier.borrow().contains(address))
    }

    #[inline]
    pub(super) fn insert(&mut self, address: usize) {
        self.others -= 1;
        self.hidden += 1;
        if let Some(free) = self.recent.iter_mut().find(|slot| **slot == 0) {
            *free = address;
            return;
        }
        let mut earlier =
            if let Some(More::Earlier(earlier)) = self.more.get() { earlier.clone() } else { Runs::EMPTY };
        for address in core::mem::take(&mut self.recent).into_iter().chain([address]) {
            earlier.insert(address..address + 1);
        }
        self.more = Spill::new(More::Earlier(earlier));
    }
}
