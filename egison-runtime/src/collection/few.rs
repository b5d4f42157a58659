//! The scan of a view that has 64 positions at most.

use super::Cursor;

/// The elements at some of the first 64 positions, and those positions.
#[derive(Clone)]
pub(crate) struct Few<C> {
    pub(crate) items: C,
    /// The position at which `items` starts.
    front: u32,
    pub(crate) bits: u64,
}

impl<C: Cursor> Few<C> {
    #[inline(always)]
    pub(crate) fn new(items: C, front: usize, bits: u64) -> Self {
        Self { items, front: front as u32, bits }
    }
}

impl<C: Cursor> Iterator for Few<C> {
    type Item = (usize, C::Item);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        if self.bits == 0 {
            return None;
        }
        let position = self.bits.trailing_zeros();
        self.bits &= self.bits - 1;
        if C::INDEXED {
            return Some((position as usize, self.items.get(position as usize)?));
        }
        self.items.advance((position - core::mem::replace(&mut self.front, position + 1)) as usize);
        Some((position as usize, self.items.pop()?))
    }
}
