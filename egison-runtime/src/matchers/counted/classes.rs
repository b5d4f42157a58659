//! Which elements of a multiset are equal.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

use super::equates::Equates;
use super::seen::Seen;
use super::table::Tabled;
use crate::collection::{Cursor, View, low_bits, ones};
use crate::matchers::bag::{Bag, Ranks, Subset, is_transitive};

/// The classes of a target's elements, as one of its rests sees them. A small target needs no memory for them.
#[derive(Clone)]
pub(super) struct Classes<C> {
    pub(super) ranks: Ranks,
    /// The first position that is left of each class.
    pub(super) firsts: u64,
    /// Where this is something, the other fields mean nothing.
    pub(super) far: Option<Arc<Far<C>>>,
}

/// The classes of a target that bits cannot describe.
pub(super) enum Far<C> {
    Tabled(Tabled),
    /// The whole target, whose elements are compared as they come: it is lazy, or its equality may not be transitive.
    Compared(View<C>),
}

impl<C: Cursor> Classes<C> {
    #[inline]
    pub(super) fn of<M: Equates<C::Item>>(bag: &Bag<M, C, false>) -> Self {
        let classes = match bag.view.bits() {
            _ if !bag.view.cursor().is_counted() => None,
            Some(bits) => Self::small(bag, bits),
            None => Self::large(bag),
        };
        classes.unwrap_or_else(|| Self::far(Far::Compared(bag.view.clone())))
    }

    fn far(far: Far<C>) -> Self {
        Self { ranks: Ranks::default(), firsts: 0, far: Some(Arc::new(far)) }
    }

    /// `None` if the elements do not fall into classes.
    fn small<M: Equates<C::Item>>(bag: &Bag<M, C, false>, bits: u64) -> Option<Self> {
        let (mut ranks, mut firsts, mut unsorted) = (Ranks::default(), 0, bits);
        let is_trusted = is_transitive::<M::Subject>();
        for (position, item) in bag.view.entries() {
            let (bit, later) = (1 << position, !low_bits(position + 1));
            let equal = |among| bag.select(among & later, |other| bag.matcher.equates(&item, &other));
            if unsorted & bit != 0 {
                let class = bit | equal(if is_trusted { unsorted } else { bits });
                (class & !unsorted == 0).then_some(())?;
                ranks.add(class);
                (firsts, unsorted) = (firsts | bit, unsorted ^ class);
            } else if !is_trusted && equal(bits) != ranks.class(position) & bits & !unsorted & later {
                return None;
            }
        }
        Some(Self { ranks, firsts, far: None })
    }

    #[inline(never)]
    fn large<M: Equates<C::Item>>(bag: &Bag<M, C, false>) -> Option<Self> {
        let (mut firsts, len) = (Seen::new(), bag.view.len());
        let (mut members, mut addresses) = (Vec::with_capacity(len), Vec::new());
        for (position, item) in bag.view.entries() {
            addresses.extend(C::KEYED.then(|| (View::<C>::id(position, &item), position)));
            let (class, fingerprint) = firsts.find(&bag.matcher, &item);
            (fingerprint.is_some() || is_transitive::<M::Subject>()).then_some(())?;
            members.push((position, class.unwrap_or_else(|| firsts.push(item, fingerprint))));
        }
        Some(Self::far(Far::Tabled(Tabled::new(&members, firsts.len(), addresses))))
    }

    /// Those of the `rest` that is left when the element with this id has been taken from a view.
    #[inline(always)]
    pub(super) fn without(&self, id: usize, view: &View<C>, rest: &View<C>) -> Self {
        if let Some(far) = &self.far {
            return Self { far: Some(far_without(far, id)), ..*self };
        }
        let left = rest.low_bits();
        let position = if C::KEYED { (view.low_bits() ^ left).trailing_zeros() as usize } else { id } % 64;
        let others = self.ranks.class(position) & left;
        Self { ranks: self.ranks, firsts: self.firsts & left | others & others.wrapping_neg(), far: None }
    }

    /// Those of the `part` of a view that is `inside` a subset, or outside it.
    pub(super) fn of_part(&self, part: &View<C>, subset: &Subset, inside: bool) -> Self {
        match (self.far.as_deref(), subset) {
            (Some(Far::Tabled(tabled)), Subset::Runs(runs)) => Self::far(Far::Tabled(tabled.part(runs, inside))),
            (Some(Far::Tabled(tabled)), Subset::Bits(bits)) => {
                let runs: Vec<Range<usize>> = ones(*bits).map(|position| position..position + 1).collect();
                Self::far(Far::Tabled(tabled.part(&runs, inside)))
            }
            (Some(Far::Compared(_)), _) => self.clone(),
            (None, _) => {
                let (mut firsts, mut left) = (0, part.low_bits());
                while let Some(first) = ones(left).next() {
                    (firsts, left) = (firsts | 1 << first, left & !self.ranks.class(first));
                }
                Self { ranks: self.ranks, firsts, far: None }
            }
        }
    }
}

#[inline(never)]
fn far_without<C>(far: &Arc<Far<C>>, id: usize) -> Arc<Far<C>> {
    match &**far {
        Far::Tabled(tabled) => Arc::new(Far::Tabled(tabled.without(id))),
        Far::Compared(_) => Arc::clone(far),
    }
}
