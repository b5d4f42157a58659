//! Makes a `Counted` of a multiset, and its rests of it.

use super::classes::{Classes, Far, OnDemand, classes_of};
use super::equates::Equates;
use super::subject::Classed;
use crate::collection::{Cursor, Spill, low_bits, ones};
use crate::matchers::bag::{Bag, Ranks, Subset, is_transitive};

impl<M: Equates<C::Item>, C: Cursor> Classed<M, C> {
    #[inline]
    pub(super) fn of(bag: Bag<M, C, false>) -> Self {
        let (items, start) = bag.view.stretch();
        let ranked = match bag.view.bits().filter(|_| start == 0) {
            _ if !items.is_counted() => None,
            None if cfg!(feature = "std") && is_transitive::<M::Subject>() => return Self::wide_of(None, bag),
            None => return Self::wide_of(Some(Classes::of(&bag)), bag),
            Some(left) => Self::rank_few(&bag, left),
        };
        let Some((ranks, firsts)) = ranked else {
            return Self::wide_of(Some(Classes::Compared(bag.view.clone())), bag);
        };
        let far = if bag.view.end() <= Ranks::PACKED { Spill::NONE } else { Spill::new(Far::Ranked(ranks)) };
        let (items, left) = (items.clone(), bag.view.low_bits());
        Self { matcher: bag.matcher, far, items, left, firsts, packed: ranks.packed() }
    }

    fn wide_of(classes: Option<Classes<C>>, bag: Bag<M, C, false>) -> Self {
        let (matcher, items) = (bag.matcher.clone(), bag.view.cursor().clone());
        let far = Spill::new(Far::Wide(bag.under(()), classes.map_or_else(OnDemand::default, OnDemand::from)));
        Self { matcher, items, left: 0, firsts: 0, packed: 0, far }
    }

    /// The elements and their classes, if bits cannot describe them.
    #[inline(always)]
    pub(super) fn wide(&self) -> Option<(&Bag<(), C, false>, &Classes<C>)> {
        let Far::Wide(bag, classes) = self.far.get()? else { return None };
        Some((bag, classes_of(self.matcher.clone(), bag, classes)))
    }

    /// Whether nothing has needed the classes yet.
    pub(super) fn is_unclassed(&self) -> bool {
        #[cfg(feature = "std")]
        return matches!(self.far.get(), Some(Far::Wide(_, classes)) if classes.get().is_none());
        #[cfg(not(feature = "std"))]
        false
    }

    /// The ranks and the first of each class, or `None` if the elements do not fall into classes.
    fn rank_few(bag: &Bag<M, C, false>, bits: u64) -> Option<(Ranks, u64)> {
        let (mut ranks, mut firsts, mut unsorted) = (Ranks::default(), 0, bits);
        let is_trusted = is_transitive::<M::Subject>();
        for (position, item) in bag.view.few(bits) {
            let (bit, later) = (1 << position, !low_bits(position + 1));
            let equal = |among| bag.select(among & later, |_, other| bag.matcher.equates(&item, &other));
            if unsorted & bit != 0 {
                let class = bit | equal(if is_trusted { unsorted } else { bits });
                (class & !unsorted == 0).then_some(())?;
                ranks.add(class);
                (firsts, unsorted) = (firsts | bit, unsorted ^ class);
            } else if !is_trusted && equal(bits) != ranks.class(position) & bits & !unsorted & later {
                return None;
            }
        }
        Some((ranks, firsts))
    }

    /// All but the element with this id.
    #[inline(always)]
    pub(super) fn without(&self, id: usize) -> Self {
        let position = match () {
            () if C::KEYED && self.wide_bag().is_none() => {
                (self.left ^ self.bag().view.without(id).low_bits()).trailing_zeros()
            }
            () => id as u32,
        } % u64::BITS;
        let (class, far) = match self.far.get() {
            None => (Ranks::packed_class_and_rank(self.packed, position as usize).0, Spill::NONE),
            Some(_) => far_without(self.matcher.clone(), self.far.clone(), position as usize, id),
        };
        let left = self.left & !(1 << position);
        let firsts = self.firsts & left | class & left & (class & left).wrapping_neg();
        Self { matcher: self.matcher.clone(), items: self.items.clone(), left, firsts, packed: self.packed, far }
    }

    /// The `part` of this multiset that is `inside` a subset, or outside it.
    pub(super) fn part(&self, part: Bag<M, C, false>, subset: &Subset, inside: bool) -> Self {
        match self.wide() {
            Some((_, Classes::Tabled(all))) => Self::wide_of(Some(Classes::Tabled(all.part(subset, inside))), part),
            Some((_, compared)) => Self::wide_of(Some(compared.clone()), part),
            None => {
                let (left, ranks) = (part.view.low_bits(), self.ranks());
                let (mut firsts, mut unseen) = (0, left);
                while let Some(first) = ones(unseen).next() {
                    (firsts, unseen) = (firsts | 1 << first, unseen & !ranks.class(first));
                }
                Self { left, firsts, ..self.clone() }
            }
        }
    }
}

type FarPointer<C> = Spill<alloc::sync::Arc<Far<C>>>;

/// The class of a position, if bits can say, and what is left without the element that has this id.
#[inline(never)]
fn far_without<M: Equates<C::Item>, C: Cursor>(
    matcher: M,
    far: FarPointer<C>,
    position: usize,
    id: usize,
) -> (u64, FarPointer<C>) {
    let (bag, classes) = match far.get() {
        Some(Far::Ranked(ranks)) => return (ranks.class(position), far),
        Some(Far::Wide(bag, classes)) => match classes_of(matcher, bag, classes) {
            Classes::Tabled(tabled) => (bag, Classes::Tabled(tabled.without(id))),
            compared => (bag, compared.clone()),
        },
        None => return (0, far),
    };
    (0, Spill::new(Far::Wide(bag.with(bag.view.without(id)), classes.into())))
}
