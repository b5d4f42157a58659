//! A subset of a collection's positions.

use smallvec::SmallVec;

use super::item::Item;
use super::marks::{BLOCK, Marks, Spill, low_bits};
use super::positions::Positions;
use super::{Cursor, OrderedCursor};
use crate::protocol::Lengths;

/// Some of the elements of a collection, in its order: what `$x` binds under `Multiset` and `Set`.
///
/// A view copies no element, is cheap to clone, and is itself a target. `C` is the collection's cursor, so a view
/// of a slice, an array or a `Vec` is a `View<&[T]>`.
///
/// It prints like a slice, and `==` compares it in order with a view, a slice, an array or a `Vec`.
///
/// ```
/// # use egison::prelude::*;
/// fn unpaired(socks: View<&[char]>) -> Vec<char> {
///     match_first!(socks as Multiset(Auto) with $x :: #x :: $rest => unpaired(rest), _ => socks.to_vec())
/// }
/// let socks = View::from(&['r', 'g', 'r', 'b']);
/// assert_eq!(socks.len(), 4);
/// assert_eq!(unpaired(socks), ['g', 'b']);
/// ```
#[derive(Clone)]
pub struct View<C> {
    pub(super) items: C,
    /// Which of the first 64 positions are present.
    pub(super) bits: u64,
    /// Which of the others are, unless all are.
    pub(super) far: Spill,
}

impl<C: Cursor> View<C> {
    #[inline(always)]
    pub(crate) fn whole(items: C) -> Self {
        Self { bits: low_bits(items.max_len()), items, far: Spill::NONE }
    }

    #[inline(always)]
    pub(crate) fn cursor(&self) -> &C {
        &self.items
    }

    /// Whether `bits` tells all.
    #[inline(always)]
    fn is_small(&self) -> bool {
        self.items.max_len() <= BLOCK
    }

    /// The number of elements. A view of a lazy list pulls them all.
    #[inline]
    pub fn len(&self) -> usize {
        if C::LAZY {
            return self.positions().count();
        }
        let far = self.far.get().map_or_else(|| self.items.len().saturating_sub(BLOCK), Marks::count);
        self.bits.count_ones() as usize + far - self.far.get().map_or(0, Marks::count_taken)
    }

    /// Whether there is no element.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        match () {
            () if C::LAZY => self.positions().next().is_none(),
            () if C::KEYED && self.far.get().is_some() => self.len() == 0,
            () => self.bits == 0 && (self.is_small() || self.far.get().is_some_and(Marks::is_empty)),
        }
    }

    /// Whether the number of elements is within `lengths`, as far as can be told at once.
    #[inline(always)]
    pub(crate) fn may_have(&self, Lengths { min, max }: Lengths) -> bool {
        let reach = self.items.max_len();
        if C::LAZY || self.bits != low_bits(reach) || self.far.get().is_some() {
            return C::LAZY || !self.is_small() || (min..=max).contains(&(self.bits.count_ones() as usize));
        }
        // The second test follows from the first. It makes the bits a constant in the loops, which can then unroll.
        if min == max { reach == min && self.bits == low_bits(min) } else { (min..=max).contains(&reach) }
    }

    /// The elements and their positions.
    #[inline(always)]
    pub(crate) fn positions(&self) -> Positions<C> {
        Positions::new(self.clone())
    }

    /// The same, without a clone.
    #[inline(always)]
    pub(crate) fn into_positions(self) -> Positions<C> {
        Positions::new(self)
    }

    /// What [`Self::without`] knows an element by.
    #[inline(always)]
    pub(crate) fn id(position: usize, item: &C::Item) -> usize {
        if C::KEYED { item.address() } else { position }
    }

    /// The id of an element that a look-up has found, if it is present.
    #[inline(always)]
    pub(crate) fn found(&self, item: &C::Item) -> Option<usize> {
        let (address, len) = (item.address(), self.items.len());
        let has_every_position =
            self.bits == low_bits(len) && self.far.get().is_none_or(|far| far.count() + BLOCK == len);
        let is_present =
            if has_every_position { !self.far.has_taken(address) } else { self.clone().position_of(address).is_some() };
        is_present.then_some(address)
    }

    #[inline(never)]
    fn position_of(self, address: usize) -> Option<usize> {
        self.into_positions().find(|(_, item)| item.address() == address).map(|(position, _)| position)
    }

    /// All but one element.
    #[inline(always)]
    pub(crate) fn without(&self, id: usize) -> Self {
        let (items, reach) = (self.items.clone(), self.items.max_len());
        let position = match () {
            () if C::KEYED && self.is_small() => self.clone().position_of(id).unwrap_or_default(),
            // Finding the position would take a walk through the whole collection.
            () if C::KEYED => return Self { items, bits: self.bits, far: Spill::taking(self.far.get(), reach, id) },
            () => id,
        };
        if position < BLOCK {
            Self { items, bits: self.bits & !(1 << position), far: self.far.clone() }
        } else {
            Self { items, bits: self.bits, far: Spill::without(self.far.get(), reach, position) }
        }
    }

    /// The elements at some positions, which are sorted and present.
    pub(crate) fn only(&self, positions: &[usize]) -> Self {
        let (mut items, (bits, far)) = (self.items.clone(), divide(positions));
        if positions.is_empty() && !C::KEYED {
            items.clear();
        }
        Self { far: if items.max_len() <= BLOCK { Spill::NONE } else { Spill::only(far) }, items, bits }
    }

    /// The elements at all but some positions, which are sorted and present.
    pub(crate) fn except(&self, positions: &[usize]) -> Self {
        let (bits, far) = divide(positions);
        let far =
            if far.is_empty() { self.far.clone() } else { Spill::except(self.far.get(), self.items.max_len(), far) };
        Self { items: self.items.clone(), bits: self.bits & !bits, far }
    }
}

/// The first 64 positions as bits, and the others.
fn divide(positions: &[usize]) -> (u64, &[usize]) {
    let (near, far) = positions.split_at(positions.partition_point(|&position| position < BLOCK));
    (near.iter().fold(0, |bits, position| bits | 1 << position), far)
}

/// A view as the target of `List`.
impl<C: Cursor<Base = C>> Cursor for View<C> {
    type Item = C::Item;
    type Base = C;
    const LAZY: bool = C::LAZY;

    #[inline]
    fn pop(&mut self) -> Option<C::Item> {
        if !C::KEYED && self.far.get().is_none() && self.bits == low_bits(self.items.max_len()) {
            let item = self.items.pop();
            self.bits = low_bits(self.items.max_len());
            return item;
        }
        let (position, item) = self.positions().next()?;
        *self = self.except(&[position]);
        Some(item)
    }

    #[inline]
    fn len(&self) -> usize {
        Self::len(self)
    }

    #[inline]
    fn view(self) -> Self {
        self
    }

    fn clear(&mut self) {
        *self = self.only(&[]);
    }
}

impl<C: Cursor<Base = C>> OrderedCursor for View<C> {
    type Bound = Self;

    #[inline]
    fn bound(self) -> Self {
        self
    }

    fn before(&self, _: &Self, count: usize) -> Self {
        let positions: SmallVec<[usize; 64]> = self.positions().take(count).map(|(position, _)| position).collect();
        self.only(&positions)
    }
}
