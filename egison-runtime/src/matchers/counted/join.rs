//! `p ++ q` on a `Counted`: the subsets that take the first members of each class.

use super::classes::Classes;
use super::equates::Equates;
use super::subject::Classed;
use crate::collection::{Cursor, Elements};
use crate::matchers::bag::{Block, Copies, Distinct, Groups, Large, Likeness, Rule, Small, Subset, Subsets};
use crate::protocol::{Candidates, Join, Split, Turn, Unsought, Value};
use crate::shortcut::{Either, Receive, Special, ValueFirst, path};

impl<M: Equates<C::Item>, C: Cursor> Classed<M, C> {
    fn subsets(&self, split: Split) -> Subsets {
        let view = &self.bag().view;
        match self.wide().map(|(_, classes)| classes) {
            None => {
                let rule = Rule::Firsts(self.ranks());
                Subsets::Small(Small::new(view.low_bits(), rule, split.left_within(view.len())))
            }
            Some(Classes::Tabled(tabled)) => {
                let sizes = split.left_within(view.len());
                let (members, classes) = tabled.leading(sizes.end.saturating_sub(1));
                Subsets::Large(Large::of(&members, classes, sizes, false))
            }
            Some(Classes::Compared(_)) => Subsets::of_blocks(view, split),
        }
    }

    pub(super) fn sides(&self, subset: &Subset, split: Split) -> (Self, Self) {
        let (left, right) = self.bag().sides(subset, split);
        let of_left = if split.left_is_wildcard { &Subset::Bits(0) } else { subset };
        (self.part(left, of_left, true), self.part(right, subset, false))
    }

    /// Whether a subset takes an element and leaves an equal one before it.
    fn passes_over(&self, subset: &Subset) -> bool {
        let view = self.bag().view;
        let (taken, mut all, mut left) = (subset.inside(&view), view.entries(), Groups::with_capacity(0));
        taken.positions().any(|position| {
            for (at, item) in all.by_ref() {
                if at == position {
                    return self.matcher.find(&left, &item).0.is_some();
                }
                self.matcher.meet(&mut left, item);
            }
            false
        })
    }
}

#[diagnostic::do_not_recommend]
impl<M: Equates<C::Item>, C: Cursor> Join for Classed<M, C> {
    type Left = Self;
    type Right = Self;

    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        let mut subsets = self.subsets(split);
        let is_compared = matches!(self.wide(), Some((_, Classes::Compared(_))));
        let (mut unseen, mut seen) = (is_compared.then(|| self.bag().view.into_entries()), None);
        core::iter::from_fn(move || {
            let mut blocks = unseen.iter_mut().flatten().map(|(position, item)| {
                Block::single(position, self.matcher.meet(seen.get_or_insert_with(|| Groups::with_capacity(0)), item))
            });
            let subset = subsets.next(&mut blocks)?;
            // A block waits for one equal element, and with a joker there may be others.
            Some(if is_compared && self.passes_over(&subset) {
                Turn::Pending
            } else {
                Turn::Found(self.sides(&subset, split))
            })
        })
    }
}

/// Of the subsets that equal a value, only the first passes over nothing.
impl<M: Equates<C::Item>, C: Cursor, Right, const ALONE: bool> Special<ValueFirst<ALONE, Right>, 0> for Classed<M, C> {
    type Parts = (Self, Self);
    type Input = Copies;
    const PATHS: &'static [u32] = &[path(&[0])];
    const CONFIRMS: bool = true;

    fn special(self, copies: Option<Copies>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let split = copies.as_ref().map_or(split, |copies| copies.narrow(split));
        let Some(Copies { subsets: Some(mut subsets), likeness: Likeness::Equal | Likeness::Identical, .. }) = copies
        else {
            return Unsought(Either::Right(self.join(split)));
        };
        let first = subsets.next(&mut core::iter::empty());
        Unsought(Either::Left(first.map(|subset| Turn::Found(self.sides(&subset, split))).into_iter()))
    }

    fn is_exact(copies: &Copies, _: bool) -> bool {
        copies.likeness >= Likeness::Equal
    }
}

impl<M, C: Cursor, Right, V: Elements + ?Sized, Others, const ALONE: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for Classed<M, C>
where
    M: Equates<C::Item, Subject: Value<V::Element>>,
{
    fn receive(&self, (part, _): (Option<&V>, Others)) -> Option<Copies> {
        let is_compared = matches!(self.wide(), Some((_, Classes::Compared(_))));
        let mut copies = self.bag().copies(part, &|one, other| !is_compared && self.rank(one) == self.rank(other))?;
        if is_compared {
            copies.likeness = Likeness::Unknown;
        }
        Some(copies)
    }
}
