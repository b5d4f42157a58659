//! The matcher and its subject.

use alloc::sync::Arc;

use super::classes::Far;
use super::equates::Equates;
use crate::collection::{Cursor, IntoCursor, Spill, View};
use crate::matchers::Multiset;
use crate::matchers::bag::{Bag, Ranks};
use crate::protocol::{Facts, Matcher, Nil, Value};
use crate::shortcut::Origin;

/// As [`Multiset`], but equal elements are one alternative: it passes over an element while an equal one stands before
/// it and is not taken. The elements' matcher must have values.
///
/// ```
/// # use egison::prelude::*;
/// let orders = match_all!([1, 1, 2] as Counted(Integer) with [$a, $b, $c] => (a, b, c));
/// assert_eq!(orders.collect::<Vec<_>>(), [(1, 1, 2), (1, 2, 1), (2, 1, 1)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Counted<M>(pub M);

/// A multiset, and the classes of its elements. A search copies one at every step, so it is a few words.
#[derive(Clone)]
pub struct Classed<M, C> {
    pub(super) matcher: M,
    /// This comes before the items, so that it is not the last to let go of them.
    pub(super) far: Spill<Arc<Far<C>>>,
    /// The rest of the fields mean nothing if the multiset is [wide](Far::Wide).
    pub(super) items: C,
    /// The positions that are left, and the first of those in each class.
    pub(super) left: u64,
    pub(super) firsts: u64,
    pub(super) packed: u64,
}

impl<M: Equates<<T::Cursor as Cursor>::Item>, T: IntoCursor> Matcher<T> for Counted<M> {
    type Subject = Classed<M, <T::Cursor as Cursor>::Base>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        Classed::of(Multiset(self.0.clone()).subject(target))
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Classed<M, C> {
    /// The same elements under another matcher, which has the same equality.
    #[inline(always)]
    pub(in crate::matchers) fn under<N>(self, matcher: N) -> Classed<N, C> {
        let Self { far, items, left, firsts, packed, .. } = self;
        Classed { matcher, far, items, left, firsts, packed }
    }

    #[inline(always)]
    pub(super) fn wide_bag(&self) -> Option<&Bag<(), C, false>> {
        if let Far::Wide(bag, _) = self.far.get()? { Some(bag) } else { None }
    }

    /// The ranks, unless it is wide.
    #[inline(always)]
    pub(super) fn ranks(&self) -> Ranks {
        if let Some(Far::Ranked(ranks)) = self.far.get() { *ranks } else { Ranks::unpacked(self.packed) }
    }

    /// The elements, as a `Multiset` has them.
    #[inline(always)]
    pub(super) fn bag(&self) -> Bag<M, C, false> {
        match self.wide_bag() {
            Some(bag) => bag.clone().under(self.matcher.clone()),
            None => {
                let view = View::whole(self.items.clone()).among_bits(self.left);
                Bag { matcher: self.matcher.clone(), view, origin: Origin::NONE }
            }
        }
    }
}

subject!([M: Matcher<C::Item>, C: Cursor] Classed<M, C> => View<C> {
    lazy: Bag::<M, C, false>::LAZY,
    facts: Facts { has_unequal_heads: true, ..Bag::<M, C, false>::FACTS },
    bind: |self| self.bag().view,
    has_length: |self, lengths| self.bag().has_length(lengths),
    contents: |self| self.bag().contents(),
    fingerprint: #[inline] |self| self.bag().fingerprint(),
});

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor> Nil for Classed<M, C> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        self.wide_bag().map_or(self.left == 0, |bag| bag.view.is_empty())
    }
}

equalities!(#[inline] [M: Matcher<C::Item>, C: Cursor, V: ?Sized] Classed<M, C>, V where [Bag<M, C, false>: Value<V>]
    = |self, value| { equals: self.bag().equals(value), fingerprint: self.bag().fingerprint_of(value) });
