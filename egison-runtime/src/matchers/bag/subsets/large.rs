//! Subsets of any number of positions.
//!
//! The search takes all that it can from each block in turn, and then takes one less from the last block that can
//! spare one. It keeps count of what those choices have put out of reach, and so meets no dead end.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use super::Subset;

/// Positions in a row whose elements are equal. A subset takes them from the first.
#[derive(Default)]
pub(crate) struct Block {
    start: usize,
    len: usize,
    /// The index of the block before it in its class.
    follows: Option<usize>,
    /// The most that a subset takes of the class.
    quota: usize,
    /// How many members of the class are known to come after it.
    later: usize,
    /// How many the present subset takes of it, and may then still take of its class.
    taken: usize,
    allowed: usize,
    /// How many positions the present subset had put out of reach on coming here.
    lost: usize,
}

impl Block {
    /// One position, which a subset can take only with that of the block it `follows`.
    #[inline]
    pub(crate) fn single(start: usize, follows: Option<usize>) -> Self {
        Self { start, len: 1, follows, quota: usize::MAX, ..Self::default() }
    }
}

/// A position, the number of its class, and the most that a subset takes of that class.
pub(crate) struct Member {
    pub(crate) position: usize,
    pub(crate) class: usize,
    pub(crate) quota: usize,
}

#[derive(Default)]
pub(crate) struct Large {
    blocks: Vec<Block>,
    /// The indices of the blocks that the present subset takes from.
    chosen: Vec<usize>,
    /// The size of the greatest subset, or more.
    capacity: usize,
    /// The sizes that have not been begun, the present one, and how far the subset falls short of it.
    sizes: Range<usize>,
    size: usize,
    missing: usize,
    /// Whether a subset may pass over a member of a class and take a later one.
    may_pass: bool,
    /// For a list that may have no end, all the sizes, and the block that now ends each subset.
    endless: Option<(Range<usize>, Option<Block>)>,
}

impl Large {
    pub(super) fn new(capacity: usize, sizes: Range<usize>) -> Box<Self> {
        Box::new(Self { capacity, sizes, ..Self::default() })
    }

    /// An endless list has no last subset of one element, so its subsets go by their last position.
    pub(super) fn by_last_position(sizes: Range<usize>) -> Box<Self> {
        Box::new(Self { sizes: sizes.start..1, endless: Some((sizes, None)), ..Self::default() })
    }

    /// The subsets of some members, in ascending order, of so many classes.
    pub(crate) fn of(members: &[Member], classes: usize, sizes: Range<usize>, may_pass: bool) -> Box<Self> {
        let (mut blocks, mut latest) =
            (Vec::<Block>::with_capacity(if may_pass { members.len() } else { classes }), vec![None; classes]);
        for &Member { position, class, quota } in members {
            let follows = latest[class];
            let is_last = follows.is_some_and(|index| index + 1 == blocks.len());
            match blocks.last_mut() {
                Some(last) if is_last && !may_pass && last.start + last.len == position => last.len += 1,
                _ => {
                    latest[class] = Some(blocks.len());
                    blocks.push(Block { quota, ..Block::single(position, follows) });
                }
            }
        }
        let mut capacity = 0;
        for index in (0..blocks.len()).rev() {
            let Block { len, later, follows, quota, .. } = blocks[index];
            match follows {
                Some(earlier) => blocks[earlier].later = len + later,
                None => capacity += quota.min(len + later),
            }
        }
        Box::new(Self { blocks, capacity, sizes, may_pass, ..Self::default() })
    }

    pub(super) fn next(&mut self, source: &mut dyn Iterator<Item = Block>) -> Option<Subset> {
        if self.endless.is_none() {
            self.advance(source)?;
        }
        while self.endless.is_some() && self.advance(&mut core::iter::empty()).is_none() {
            let (sizes, last) = self.endless.as_mut().filter(|(sizes, _)| sizes.end > 1)?;
            self.blocks.extend(last.replace(source.next()?));
            (self.capacity, self.sizes) = (self.blocks.len(), sizes.start.saturating_sub(1)..sizes.end - 1);
        }
        let chosen = self.chosen.iter().map(|&index| &self.blocks[index]).map(|it| it.start..it.start + it.taken);
        let last = self.endless.iter().flat_map(|(_, last)| last).map(|last| last.start..last.start + 1);
        Some(Subset::Runs(chosen.chain(last).collect()))
    }

    fn advance(&mut self, source: &mut dyn Iterator<Item = Block>) -> Option<()> {
        loop {
            let (from, lost) = self.retreat().or_else(|| {
                self.size = self.sizes.next().filter(|&size| size <= self.capacity)?;
                self.missing = self.size;
                Some((0, 0))
            })?;
            if self.fill(from, lost, source) {
                return Some(());
            }
        }
    }

    /// Takes one less from the last block that can spare it. Gives the index after that, and what is lost by then.
    fn retreat(&mut self) -> Option<(usize, usize)> {
        loop {
            let index = self.chosen.pop()?;
            let Block { taken, lost, .. } = self.blocks[index];
            self.missing += taken;
            let lost = self.take(index, taken - 1, lost);
            if lost + self.size <= self.capacity {
                return Some((index + 1, lost));
            }
            self.chosen.pop_if(|last| *last == index);
            self.missing += taken - 1;
        }
    }

    /// Says whether the blocks from an index on could complete the subset.
    fn fill(&mut self, mut index: usize, mut lost: usize, source: &mut dyn Iterator<Item = Block>) -> bool {
        while self.missing > 0 {
            if index == self.blocks.len() {
                let Some(block) = source.next() else {
                    self.capacity = self.capacity.min(self.blocks.iter().map(|block| block.len).sum());
                    return false;
                };
                self.blocks.push(block);
            }
            lost = self.take(index, self.missing, lost);
            index += 1;
        }
        true
    }

    /// Takes up to `most` from a block, and adds to `lost` what that puts out of reach.
    #[inline]
    fn take(&mut self, index: usize, most: usize, lost: usize) -> usize {
        let Block { len, follows, quota, later, .. } = self.blocks[index];
        let wanted = follows.map_or(quota, |earlier| self.blocks[earlier].allowed);
        let taken = len.min(wanted).min(most);
        let allowed = if taken == len || self.may_pass { wanted - taken } else { 0 };
        let block = &mut self.blocks[index];
        (block.taken, block.allowed, block.lost) = (taken, allowed, lost);
        self.missing -= taken;
        self.chosen.extend((taken > 0).then_some(index));
        lost + wanted.min(len + later) - taken - allowed.min(later)
    }
}
