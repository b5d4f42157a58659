//! The positions that a pattern has taken from a collection, and sets of such.

use alloc::{boxed::Box, collections::BTreeSet};

use smallvec::SmallVec;

use crate::collection::{Cursor, View, ones};
use crate::matchers::Distinct;

const BITS: usize = u64::BITS as usize;

/// Some positions.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Picked {
    low: u64,
    /// Those that `low` has no bit for, in ascending order.
    high: Option<Box<[usize]>>,
}

impl Picked {
    #[inline(always)]
    pub(super) fn between<S: Distinct>(whole: &S, rest: &S) -> Self {
        match whole.bits().zip(rest.bits()) {
            Some((whole, rest)) => Self { low: whole & !rest, high: None },
            None => Self::between_views(whole.view(), rest.view()),
        }
    }

    #[inline(never)]
    fn between_views<C: Cursor>(whole: View<C>, rest: View<C>) -> Self {
        let positions = rest.taken_since::<SmallVec<[usize; 4]>>(&whole);
        let (low, high) = positions.split_at(positions.partition_point(|&position| position < BITS));
        let low = low.iter().fold(0, |bits, position| bits | 1 << position);
        Self { low, high: (!high.is_empty()).then(|| high.into()) }
    }

    #[inline(always)]
    pub(super) fn positions(&self) -> impl Iterator<Item = usize> {
        ones(self.low).chain(self.high.as_deref().unwrap_or_default().iter().copied())
    }

    /// The least rank of any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn least(&self, rank: impl Fn(usize) -> usize) -> Option<usize> {
        let (mut bits, mut least) = (self.low, usize::MAX);
        while bits != 0 {
            (least, bits) = (least.min(rank(bits.trailing_zeros() as usize)), bits & (bits - 1));
        }
        if let Some(high) = &self.high {
            least = high.iter().fold(least, |least, &position| least.min(rank(position)));
        }
        if least == usize::MAX { None } else { Some(least) }
    }

    /// A word that no other positions have, if they fit in one: as bits, or as three numbers after a set top bit.
    #[inline(always)]
    fn as_word(&self) -> Option<u64> {
        const WIDTH: usize = (BITS - 1) / 3;
        const TOP: u64 = 1 << (BITS - 1);
        if self.high.is_none() && self.low < TOP {
            return Some(self.low);
        }
        self.positions().enumerate().try_fold(TOP, |word, (index, position)| {
            (index < 3 && (position + 1) >> WIDTH == 0).then(|| word | (position as u64 + 1) << (index * WIDTH))
        })
    }
}

/// A set that allocates nothing while it has few members, of few or low positions.
#[derive(Clone, Default)]
pub(super) struct PickedSet {
    few: [u64; 6],
    count: usize,
    #[allow(clippy::box_collection, reason = "every round of a loop has one, and few need it")]
    others: Option<Box<BTreeSet<Picked>>>,
}

impl PickedSet {
    /// Says whether the member is new.
    #[inline]
    pub(super) fn insert(&mut self, taken: &Picked) -> bool {
        if let Some(word) = taken.as_word() {
            if self.few.iter().take(self.count).any(|&other| other == word) {
                return false;
            }
            if let Some(free) = self.few.get_mut(self.count) {
                (*free, self.count) = (word, self.count + 1);
                return true;
            }
        }
        self.insert_among_others(taken)
    }

    #[inline(never)]
    fn insert_among_others(&mut self, taken: &Picked) -> bool {
        self.others.get_or_insert_default().insert(taken.clone())
    }
}
