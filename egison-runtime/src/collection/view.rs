//! A subset of a collection's positions.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::item::Item;
use super::positions::Positions;
use super::{Cursor, Line};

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
/// let socks = match_first!(['r', 'g', 'r', 'b'] as Multiset(Auto) with $all => all);
/// assert_eq!(socks.len(), 4);
/// assert_eq!(unpaired(socks), ['g', 'b']);
/// ```
#[derive(Clone)]
pub struct View<C> {
    pub(super) items: C,
    /// The positions that are present, if the view is small.
    pub(super) bits: u64,
    /// The same for a view that is not small, unless all are.
    pub(super) large: Spill,
}

/// Dropped out of line and by value, so that the hot path of a small view is a null test and keeps it in registers.
#[derive(Clone)]
pub(super) struct Spill(pub(super) Option<Arc<Large>>);

impl Drop for Spill {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release(large: Arc<Large>) {
            drop(large);
        }
        if let Some(large) = self.0.take() {
            release(large);
        }
    }
}

type Runs = SmallVec<[Range<usize>; 4]>;

#[derive(Clone)]
pub(super) struct Large {
    /// The position of the cursor's first element.
    pub(super) offset: usize,
    /// The positions that are present, in order. A lazy list's last run ends at `usize::MAX`.
    pub(super) runs: Runs,
    /// The sorted addresses of a keyed collection's elements that are absent all the same.
    pub(super) taken: Vec<usize>,
    /// How many elements are present, if the collection is not lazy.
    len: usize,
}

impl Large {
    /// Leaves out some positions, which are sorted and present.
    fn remove(&mut self, positions: &[usize]) {
        let mut holes = positions.iter().peekable();
        for mut run in core::mem::take(&mut self.runs) {
            while let Some(&hole) = holes.next_if(|&&hole| hole < run.end) {
                self.runs.push(run.start..hole);
                run.start = hole + 1;
            }
            self.runs.push(run);
        }
        self.runs.retain(|run| run.start < run.end);
        self.len -= positions.len();
    }
}

impl<C: Cursor> View<C> {
    #[inline(always)]
    pub(crate) fn whole(items: C) -> Self {
        let len = if C::LAZY { usize::MAX } else { items.len() };
        let bits = if (1..=64).contains(&len) { u64::MAX >> (64 - len) } else { 0 };
        Self { items, bits, large: Spill(None) }
    }

    #[inline(always)]
    pub(crate) fn cursor(&self) -> &C {
        &self.items
    }

    /// Whether `bits` says what is present.
    #[inline(always)]
    pub(super) fn is_small(&self) -> bool {
        self.bits != 0
    }

    #[inline(always)]
    fn small(&self, bits: u64) -> Self {
        let mut items = self.items.clone();
        if bits == 0 {
            items.clear();
        }
        Self { items, bits, large: Spill(None) }
    }

    /// The number of elements. A view of a lazy list pulls them all.
    #[inline]
    pub fn len(&self) -> usize {
        match &self.large.0 {
            _ if C::LAZY => self.positions().count(),
            _ if self.is_small() => self.bits.count_ones() as usize,
            Some(large) => large.len,
            None => self.items.len(),
        }
    }

    /// Whether there is no element.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        if C::LAZY { self.positions().next().is_none() } else { !self.is_small() && self.len() == 0 }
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
    #[inline]
    pub(crate) fn found(&self, item: &C::Item) -> Option<usize> {
        let address = item.address();
        let present = match &self.large.0 {
            Some(large) if large.len + large.taken.len() == self.items.len() => {
                large.taken.binary_search(&address).is_err()
            }
            None if !self.is_small() => self.items.len() > 0,
            None if self.bits.wrapping_add(1) == 1_u64.unbounded_shl(self.items.len() as u32) => true,
            _ => self.position_of(address).is_some(),
        };
        present.then_some(address)
    }

    #[inline(never)]
    fn position_of(&self, address: usize) -> Option<usize> {
        self.positions().find(|(_, item)| item.address() == address).map(|(position, _)| position)
    }

    /// The elements before the one at `position`, nearest first, if the view is small and has `least` or more.
    #[inline(always)]
    pub(crate) fn before_among_few(&self, position: usize, least: u32) -> Option<impl Iterator<Item = C::Item>> {
        let mut bits = self.bits & !u64::MAX.unbounded_shl(position as u32);
        (C::INDEXED && self.items.len() >= least as usize && self.bits.count_ones() >= least).then_some(
            core::iter::from_fn(move || {
                let last = bits.checked_ilog2()?;
                bits ^= 1 << last;
                self.items.get(last as usize)
            }),
        )
    }

    /// All but one element.
    #[inline(always)]
    pub(crate) fn without(&self, id: usize) -> Self {
        if self.is_small() {
            let position = if C::KEYED { self.position_of(id).unwrap_or_default() } else { id };
            return self.small(self.bits & !(1 << position));
        }
        let (items, large) = Self::large_without(self.items.clone(), self.large.0.as_deref(), id);
        Self { items, bits: 0, large: Spill(Some(large)) }
    }

    /// Takes its parts by value, so that the view itself need not be in memory.
    #[inline(never)]
    fn large_without(items: C, large: Option<&Large>, id: usize) -> (C, Arc<Large>) {
        let mut large = Self::marks(&items, large);
        if C::KEYED {
            large.taken.insert(large.taken.partition_point(|&address| address < id), id);
            large.len -= 1;
        } else {
            large.remove(&[id]);
        }
        Self::trim(items, large)
    }

    fn marks(items: &C, large: Option<&Large>) -> Large {
        large.cloned().unwrap_or_else(|| {
            let len = if C::LAZY { usize::MAX } else { items.len() };
            Large { offset: 0, runs: smallvec![Range { start: 0, end: len }], taken: Vec::new(), len }
        })
    }

    /// Moves the cursor up to the first element present, so that no later scan has to pass the others.
    fn trim(mut items: C, mut large: Large) -> (C, Arc<Large>) {
        if let Some(first) = large.runs.first().filter(|_| !C::KEYED) {
            items.advance(first.start - large.offset);
            large.offset = first.start;
        }
        (items, Arc::new(large))
    }

    fn large(&self, change: impl FnOnce(&mut Large)) -> Self {
        let mut large = Self::marks(&self.items, self.large.0.as_deref());
        change(&mut large);
        let (items, large) = Self::trim(self.items.clone(), large);
        Self { items, bits: 0, large: Spill(Some(large)) }
    }

    /// The elements at some positions, which are sorted and present.
    pub(crate) fn only(&self, positions: &[usize]) -> Self {
        if self.is_small() || positions.is_empty() {
            return self.small(mask(positions));
        }
        self.large(|large| {
            large.runs = positions.iter().map(|&position| position..position + 1).collect();
            large.taken.clear();
            large.len = positions.len();
        })
    }

    /// The elements at all but some positions, which are sorted and present.
    pub(crate) fn except(&self, positions: &[usize]) -> Self {
        match positions {
            [] => self.clone(),
            _ if self.is_small() => self.small(self.bits & !mask(positions)),
            _ => self.large(|large| large.remove(positions)),
        }
    }
}

fn mask(positions: &[usize]) -> u64 {
    positions.iter().fold(0, |bits, position| bits | 1 << position)
}

/// A view as the target of `List`.
impl<C: Cursor<Base = C>> Cursor for View<C> {
    type Item = C::Item;
    type Base = C;
    const LAZY: bool = C::LAZY;

    #[inline]
    fn pop(&mut self) -> Option<C::Item> {
        if !self.is_small() && self.large.0.is_none() && !C::KEYED {
            let item = self.items.pop();
            *self = Self::whole(self.items.clone());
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

impl<C: Cursor<Base = C>> Line for View<C> {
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
