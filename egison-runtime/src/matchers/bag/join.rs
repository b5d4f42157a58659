//! `p ++ q` on a multiset or a set.

use smallvec::SmallVec;

use super::subject::Bag;
use super::subsets::{Block, Subset, Subsets};
use crate::collection::Cursor;
use crate::protocol::{Join, Lengths, Matcher, Split, Turn};
use crate::shortcut::Either;

impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Bag<M, C, SET> {
    /// Each of the subsets, and what it leaves.
    #[inline]
    pub(super) fn divide(self, mut subsets: Subsets, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        let mut blocks = self.view.positions().map(|position| Block::single(position, None));
        core::iter::from_fn(move || Some(Turn::Found(self.sides(&subsets.next(&mut blocks)?, split))))
    }

    /// The same in the same order, at a cost that follows the size of the right side.
    fn divide_by_right(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        let len = self.view.len();
        // The indices of the right side. Where the subsets of one size ascend, these descend.
        let (mut sizes, mut indices) = (split.left_within(len), SmallVec::<[usize; 4]>::new());
        core::iter::from_fn(move || {
            let (count, least) = (indices.len(), |place: usize| place.checked_sub(1).map_or(0, |it| indices[it] + 1));
            if let Some(place) = (0..count).rfind(|&place| indices[place] > least(place)) {
                indices[place] -= 1;
                indices.truncate(place + 1);
                indices.extend(len - (count - place - 1)..len);
            } else {
                indices = (sizes.next()?..len).collect();
            }
            let positions = indices.iter().filter_map(|&index| self.view.nth_position(index));
            let right = Subset::Runs(positions.map(|position| position..position + 1).collect());
            Some(Turn::Found((self.with(right.outside(&self.view)), self.with(right.inside(&self.view)))))
        })
    }

    #[inline(always)]
    pub(in crate::matchers) fn sides(&self, subset: &Subset, split: Split) -> (Self, Self) {
        let left = if split.left_is_wildcard { self.view.only(&[]) } else { subset.inside(&self.view) };
        (self.with(left), self.with(if SET { self.view.clone() } else { subset.outside(&self.view) }))
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Join for Bag<M, C, SET> {
    type Left = Self;
    type Right = Self;

    fn join(self, mut split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        if SET {
            // One element can match any number of `::`, and the right side never shrinks.
            (split.left.min, split.right) = (0, Lengths::ANY);
        }
        if self.view.is_large() && split.right.max.saturating_mul(2) < self.view.len() {
            return Either::Right(self.divide_by_right(split));
        }
        let subsets = Subsets::new(&self.view, split);
        Either::Left(self.divide(subsets, split))
    }
}
