//! Subsets that have most of a large view, by the few elements that they leave.

use core::ops::Range;

use smallvec::SmallVec;

/// The indices that each subset leaves out. Where subsets of one size ascend, these descend.
pub(crate) struct Complements {
    len: usize,
    /// The sizes of the subsets that have not been begun.
    sizes: Range<usize>,
    left_out: SmallVec<[usize; 4]>,
}

impl Complements {
    /// For subsets of these sizes, none of which is above `len`.
    pub(crate) fn new(len: usize, sizes: Range<usize>) -> Self {
        Self { len, sizes, left_out: SmallVec::new() }
    }

    /// The indices for the next subset, in ascending order.
    pub(crate) fn next(&mut self) -> Option<&[usize]> {
        let count = self.left_out.len();
        let least = |place: usize| place.checked_sub(1).map_or(0, |before| self.left_out[before] + 1);
        match (0..count).rfind(|&place| self.left_out[place] > least(place)) {
            Some(place) => {
                self.left_out[place] -= 1;
                self.left_out.truncate(place + 1);
                self.left_out.extend(self.len - (count - place - 1)..self.len);
            }
            None => self.left_out = (self.sizes.next()?..self.len).collect(),
        }
        Some(&self.left_out)
    }
}
