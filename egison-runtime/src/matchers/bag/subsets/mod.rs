//! The subsets of a view's positions, for `++` on a collection whose order means nothing.
//!
//! Smaller subsets come first, and those of one size in the order of nested loops.

mod large;
mod ranks;
mod small;

use alloc::boxed::Box;
use core::ops::Range;

pub(crate) use large::{Block, Large, Member};
pub(crate) use ranks::Ranks;
pub(crate) use small::{Rule, Small};
use smallvec::SmallVec;

use crate::collection::{Cursor, View};
use crate::protocol::Split;

/// Some positions.
pub(crate) enum Subset {
    Bits(u64),
    /// In ascending order.
    Runs(SmallVec<[Range<usize>; 4]>),
}

impl Subset {
    /// The elements of a view that are at these positions.
    #[inline(always)]
    pub(crate) fn inside<C: Cursor>(&self, view: &View<C>) -> View<C> {
        match self {
            Self::Bits(bits) => view.among_bits(*bits),
            Self::Runs(runs) => view.only(runs),
        }
    }

    /// The others.
    #[inline(always)]
    pub(crate) fn outside<C: Cursor>(&self, view: &View<C>) -> View<C> {
        match self {
            Self::Bits(bits) => view.among_bits(!bits),
            Self::Runs(runs) => view.except(runs),
        }
    }
}

/// The subsets that are still to come.
pub(crate) enum Subsets {
    Small(Small),
    Large(Box<Large>),
}

impl Subsets {
    /// All that `split` allows.
    #[inline]
    pub(crate) fn new<C: Cursor>(view: &View<C>, split: Split) -> Self {
        match view.bits() {
            Some(bits) => Self::Small(Small::new(bits, Rule::Any, split.left_within(view.len()))),
            None => Self::of_blocks(view, split),
        }
    }

    /// The same, made of the blocks that [`Self::next`] is given.
    pub(crate) fn of_blocks<C: Cursor>(view: &View<C>, split: Split) -> Self {
        let any_length = split.left.min..split.left.max.saturating_add(1);
        Self::Large(match () {
            () if C::ENDLESS && split.fair => Large::by_last_position(any_length),
            () if C::LAZY && split.right.max == usize::MAX => Large::new(usize::MAX, any_length),
            () => Large::new(view.len(), split.left_within(view.len())),
        })
    }

    /// The next subset. It pulls no more blocks than it needs.
    #[inline(always)]
    pub(crate) fn next(&mut self, blocks: &mut impl Iterator<Item = Block>) -> Option<Subset> {
        match self {
            Self::Small(small) => small.next().map(Subset::Bits),
            Self::Large(large) => large.next(blocks),
        }
    }
}
