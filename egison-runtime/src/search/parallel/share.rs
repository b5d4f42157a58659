//! A stretch of the tree of gates, in depth-first order.

use alloc::vec::Vec;

/// The end of a level whose gates nobody has counted.
const OPEN: u64 = u64::MAX;

/// A *path* names a gate by its number among its siblings, and those of its ancestors before that.
#[derive(Debug, PartialEq)]
pub(super) struct Share {
    /// The path of the first gate.
    pub(super) from: Vec<u64>,
    /// The share ends before the gate whose path is `from[..level]`, and then `end`.
    pub(super) level: usize,
    end: u64,
    /// How many halvings have led to it.
    pub(super) generation: usize,
}

impl Share {
    pub(super) const fn whole() -> Self {
        Self { from: Vec::new(), level: 0, end: OPEN, generation: 0 }
    }

    /// Whether a gate, whose parent is in the share or on the way to it, comes after it.
    #[inline]
    pub(super) fn is_past(&self, level: usize, number: u64) -> bool {
        if level < self.level { number > self.from[level] } else { level == self.level && number >= self.end }
    }

    /// Divides what is left from a gate on, at the highest level that may have another. An open level is guessed to
    /// have as many gates ahead as behind.
    pub(super) fn halve(&self, path: Vec<u64>) -> Option<[Self; 2]> {
        let end = |level| if level == self.level { self.end } else { OPEN };
        let level = (self.level..path.len()).find(|&level| path[level] + 1 < end(level))?;
        let middle = if end(level) == OPEN { 2 * path[level] + 1 } else { (path[level] + 1).midpoint(end(level)) };
        let (from, generation) = ([&path[..level], &[middle]].concat(), self.generation + 1);
        Some([Self { from: path, level, end: middle, generation }, Self { from, generation, ..*self }])
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec;

    use super::*;

    #[test]
    fn goes_down_a_level_when_the_gate_in_hand_is_the_last() {
        let share = |from: &[u64], level, end, generation| Share { from: from.to_vec(), level, end, generation };
        let [left, right] = Share::whole().halve(vec![2, 7]).unwrap();
        assert_eq!([&left, &right], [&share(&[2, 7], 0, 5, 1), &share(&[5], 0, OPEN, 1)]);
        assert_eq!(left.halve(vec![2, 9]), Some([share(&[2, 9], 0, 4, 2), share(&[4], 0, 5, 2)]));
        assert_eq!(left.halve(vec![4, 1]), Some([share(&[4, 1], 1, 3, 2), share(&[4, 3], 0, 5, 2)]));
        assert_eq!(left.halve(vec![4]), None);
    }
}
