//! Subsets of 64 positions at most, as bits.

use core::ops::Range;

use super::Ranks;
use crate::collection::{low_bits, ones};

/// Which subsets count.
pub(crate) enum Rule {
    Any,
    /// Those that take the first members of each class.
    Firsts(Ranks),
    /// Those that take as many of each class as the first subset does.
    Like(Ranks),
}

pub(crate) struct Small {
    pool: u64,
    rule: Rule,
    /// The sizes that have not been begun.
    sizes: Range<usize>,
    upcoming: Option<u64>,
}

impl Small {
    #[inline]
    pub(crate) fn new(pool: u64, rule: Rule, sizes: Range<usize>) -> Self {
        Self { pool, rule, sizes, upcoming: None }
    }

    /// The subsets that are like the `first`, if there is one.
    #[inline]
    pub(crate) fn like(pool: u64, ranks: Ranks, first: Option<u64>) -> Self {
        Self { pool, rule: Rule::Like(ranks), sizes: 0..0, upcoming: first }
    }

    /// The next subset of the same size. It keeps as much of the start of this one as it can.
    fn after(&self, subset: u64) -> Option<u64> {
        let (mut kept, mut dropped) = (subset, 0);
        loop {
            let last = kept.checked_ilog2()? as usize;
            (kept, dropped) = (kept ^ 1 << last, dropped + 1);
            let ahead = self.pool & !low_bits(last + 1);
            let others = match &self.rule {
                Rule::Any => lowest(ahead, dropped),
                Rule::Firsts(ranks) => {
                    let (mut passed, mut open) = (self.pool & !ahead & !kept, ahead);
                    while passed != 0 && open != 0 {
                        let closed = ranks.class(passed.trailing_zeros() as usize);
                        (passed, open) = (passed & !closed, open & !closed);
                    }
                    lowest(open, dropped)
                }
                Rule::Like(ranks) => ones(subset ^ kept)
                    .try_fold(0, |others, old| Some(others | lowest(ahead & !others & ranks.class(old), 1)?)),
            };
            if let Some(others) = others {
                return Some(kept | others);
            }
        }
    }
}

impl Iterator for Small {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        let subset = self.upcoming.or_else(|| lowest(self.pool, self.sizes.next()?))?;
        self.upcoming = self.after(subset);
        Some(subset)
    }
}

/// The lowest `count` ones, if there are so many.
#[inline]
fn lowest(bits: u64, count: usize) -> Option<u64> {
    (0..count).try_fold(bits, |rest, _| Some(rest & rest.checked_sub(1)?)).map(|rest| bits ^ rest)
}
