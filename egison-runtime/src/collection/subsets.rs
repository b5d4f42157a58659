//! The subsets of a view's positions, for `++` on a multiset or a set.

use core::ops::Range;

use smallvec::SmallVec;

use super::{Cursor, View};
use crate::protocol::Split;

/// A position that a subset may hold.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub(crate) position: usize,
    /// For `#part ++ _`, the elements of `part` that this one equals, as bits. Else zero.
    pub(crate) equals: u64,
}

pub(crate) type Candidates = SmallVec<[Candidate; 64]>;
type Chosen = SmallVec<[usize; 64]>;

/// Smaller subsets first, and those of one size in the order of nested loops.
struct Combinations {
    candidates: Candidates,
    sizes: Range<usize>,
    /// The bits that a subset's candidates must have between them.
    needed: u64,
    /// Indices of candidates.
    chosen: Chosen,
    /// The first index to try after those.
    next: usize,
}

impl Combinations {
    fn new(candidates: Candidates, sizes: Range<usize>, needed: u64) -> Self {
        let sizes = sizes.start..sizes.end.min(candidates.len() + 1);
        Self { candidates, sizes, needed, chosen: Chosen::new(), next: 0 }
    }

    /// Whether the choice so far can still become a copy of the value: no element too often, and none out of reach.
    fn is_feasible(&self) -> bool {
        let chosen = || self.chosen.iter().map(|&index| self.candidates[index].equals);
        let last = chosen().next_back().unwrap_or_default();
        let ahead = self.candidates[self.next..].iter().map(|candidate| candidate.equals);
        self.needed == 0
            || (chosen().filter(|&equals| equals == last).count() <= last.count_ones() as usize
                && chosen().chain(ahead).fold(0, |all, equals| all | equals) == self.needed)
    }

    fn backtrack(&mut self) {
        self.next = self.chosen.pop().map_or(0, |last| last + 1);
        self.sizes.start += usize::from(self.next == 0);
    }
}

impl Iterator for Combinations {
    type Item = Chosen;

    fn next(&mut self) -> Option<Chosen> {
        while !self.sizes.is_empty() {
            let missing = self.sizes.start - self.chosen.len();
            if missing == 0 {
                let positions = self.chosen.iter().map(|&index| self.candidates[index].position).collect();
                self.backtrack();
                return Some(positions);
            }
            if self.next + missing > self.candidates.len() {
                self.backtrack();
                continue;
            }
            self.chosen.push(self.next);
            self.next += 1;
            if !self.is_feasible() {
                self.chosen.pop();
            }
        }
        None
    }
}

/// The subsets that `split` allows, as sorted positions. `copies` narrows them to some candidates and a size.
pub(crate) fn subsets<C: Cursor>(
    view: &View<C>,
    split: Split,
    copies: Option<(Candidates, usize)>,
) -> impl Iterator<Item = Chosen> + use<C> {
    let any = |position| Candidate { position, equals: 0 };
    let endless = C::LAZY && split.fair;
    let finite = (!endless).then(|| match copies {
        Some((candidates, size)) => {
            let needed = if size <= 64 { !u64::MAX.unbounded_shl(size as u32) } else { 0 };
            Combinations::new(candidates, size..size + 1, needed)
        }
        None => {
            let all: Candidates = view.entries().map(|(position, _)| any(position)).collect();
            let sizes = split.left_within(all.len());
            Combinations::new(all, sizes, 0)
        }
    });
    // An endless list has no last subset of one element, so its subsets go by their last position.
    let (min, max) = (split.left.min, split.left.max);
    let mut earlier = alloc::vec::Vec::new();
    let mut lasts = (endless && max > 0).then(|| view.entries());
    let mut group = finite.unwrap_or_else(|| Combinations::new(Candidates::new(), min..1, 0));
    let mut last = None;
    core::iter::from_fn(move || {
        loop {
            if let Some(mut positions) = group.next() {
                positions.extend(last);
                return Some(positions);
            }
            earlier.extend(last.map(any));
            last = Some(lasts.as_mut()?.next()?.0);
            group = Combinations::new(Candidates::from_slice(&earlier), min.saturating_sub(1)..max, 0);
        }
    })
}
