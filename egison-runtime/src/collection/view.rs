//! A subset of a collection's positions.

use alloc::vec::Vec;
use core::ops::Range;

use super::Cursor;
use super::high::{BLOCK, HighPositions, low_bits};
use super::item::Item;
use crate::protocol::{Lengths, SCAN_LIMIT};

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
    /// It ends where the view does. An indexed cursor starts at position zero, and any other at `front`.
    pub(super) items: C,
    /// Which of the first 64 positions are present.
    pub(super) bits: u64,
    /// No position below this is present.
    pub(super) front: usize,
    pub(super) high: HighPositions,
}

impl<C: Cursor> View<C> {
    #[inline(always)]
    pub(crate) fn whole(items: C) -> Self {
        Self { bits: low_bits(items.width()), items, front: 0, high: HighPositions::ALL }
    }

    /// All the elements of a cursor that is not indexed, and has passed some others.
    #[inline(always)]
    pub(super) fn starting_at(front: usize, items: C) -> Self {
        Self { bits: low_bits(front + items.width()) & !low_bits(front), items, front, high: HighPositions::ALL }
    }

    /// If it is indexed, a position is an index into it.
    #[inline(always)]
    pub(crate) fn cursor(&self) -> &C {
        &self.items
    }

    /// The elements at every position up to the end, present or not, and the first of those positions.
    #[inline(always)]
    pub(crate) fn stretch(&self) -> (&C, usize) {
        (&self.items, if C::INDEXED { 0 } else { self.front })
    }

    /// Whether the element at a position is present.
    #[inline(always)]
    pub(crate) fn holds(&self, position: usize, item: &C::Item) -> bool {
        self.has_position(position) && !self.items.taken().is_some_and(|taken| taken.hides(item.address()))
    }

    /// No position below this is present.
    #[inline(always)]
    pub(crate) fn lower_bound(&self) -> usize {
        if self.bits == 0 { self.front.max(BLOCK) } else { self.bits.trailing_zeros() as usize }
    }

    /// No position from this on is present.
    #[inline(always)]
    pub(crate) fn end(&self) -> usize {
        if C::INDEXED { self.items.width() } else { self.items.width().saturating_add(self.front) }
    }

    /// Whether there is no position past the bits.
    #[inline(always)]
    pub(crate) fn is_small(&self) -> bool {
        self.end() <= BLOCK
    }

    /// Which of the first 64 positions are present.
    #[inline(always)]
    pub(crate) fn low_bits(&self) -> u64 {
        self.bits
    }

    /// The same, if they are all there is to know.
    #[inline(always)]
    pub(crate) fn bits(&self) -> Option<u64> {
        (!C::LAZY && self.is_small() && self.hidden() == 0).then_some(self.bits)
    }

    /// Whether seeking may pay.
    #[inline(always)]
    pub(crate) fn is_large(&self) -> bool {
        self.items.is_counted() && self.end() > SCAN_LIMIT
    }

    /// Which positions are present, if one word can say.
    #[inline(always)]
    pub(crate) fn as_bits(&self) -> Option<u64> {
        self.is_small().then_some(self.bits)
    }

    /// Whether every position up to the end is present.
    #[inline(always)]
    fn is_whole(&self) -> bool {
        self.bits == low_bits(self.end()) && self.front == 0 && self.high.holes().is_empty() && self.hidden() == 0
    }

    /// How many elements have been taken by address, though their positions count as present.
    #[inline(always)]
    pub(super) fn hidden(&self) -> usize {
        self.items.taken().map_or(0, |taken| taken.hidden)
    }

    /// How many positions count as present below `limit`, which is not past the end.
    #[inline(always)]
    pub(super) fn count_positions(&self, limit: usize) -> usize {
        let high = if limit <= BLOCK { 0 } else { self.high.holes().count_present(self.front.max(BLOCK), limit) };
        (self.bits & low_bits(limit)).count_ones() as usize + high
    }

    /// Whether a position counts as present. Of a keyed collection, its element may still have been taken.
    #[inline(always)]
    pub(crate) fn has_position(&self, position: usize) -> bool {
        if position < BLOCK {
            self.bits >> position & 1 != 0
        } else {
            (self.front..self.end()).contains(&position) && !self.high.holes().contains(position)
        }
    }

    /// The number of elements. A view of a lazy list pulls them all.
    #[inline(always)]
    pub fn len(&self) -> usize {
        if !self.items.is_counted() { self.entries().count() } else { self.count_present() }
    }

    /// Whether there is no element.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        match () {
            () if C::LAZY => self.entries().next().is_none(),
            () if self.hidden() != 0 => !(self.bits == u64::MAX && self.hidden() < BLOCK) && self.len() == 0,
            () => self.bits == 0 && (self.is_small() || self.len() == 0),
        }
    }

    /// Whether the number of elements is within `lengths`, as far as can be told of a list that may have no end.
    #[inline(always)]
    pub(crate) fn may_have(&self, Lengths { min, max }: Lengths) -> bool {
        if C::LAZY {
            let enough = if max == usize::MAX { min } else { max + 1 };
            return C::ENDLESS || (min..=max).contains(&self.entries().take(enough).count());
        }
        (min..=max).contains(&if self.is_whole() { self.end() } else { self.len() })
    }

    /// What [`Self::without`] knows an element by.
    #[inline(always)]
    pub(crate) fn id(position: usize, item: &C::Item) -> usize {
        if C::KEYED { item.address() } else { position }
    }

    /// The id of an element that a look-up has found, if it is present.
    #[inline(always)]
    pub(crate) fn found(&self, item: &C::Item) -> Option<usize> {
        let address = item.address();
        let is_present = match self.items.taken() {
            Some(taken) if taken.knows_positions() => {
                taken.position_of(address).is_some_and(|at| self.has_position(at))
            }
            Some(taken) if self.is_whole() && taken.others == self.end() => true,
            Some(taken) if self.finds_at_once() => !taken.contains(address),
            _ => self.clone().position_of(address).is_some(),
        };
        is_present.then_some(address)
    }

    /// Whether [`Self::found`] needs no walk.
    #[inline(never)]
    pub(crate) fn finds_at_once(&self) -> bool {
        self.items.taken().is_some_and(|taken| {
            taken.knows_positions() || taken.others == if self.is_whole() { self.end() } else { self.len() }
        })
    }

    /// Makes a large keyed view, and all its rests, know their elements by position. It takes one walk.
    #[inline(always)]
    pub(crate) fn learn_positions(&mut self) {
        if self.is_large() && self.items.taken().is_some_and(|taken| !taken.knows_positions()) {
            let entries = Vec::from_iter(self.entries().map(|(position, item)| (item.address(), position)));
            *self = self.only(&Vec::from_iter(entries.iter().map(|&(_, position)| position..position + 1)));
            if let Some(taken) = self.items.taken_mut() {
                taken.learn(entries);
            }
        }
    }

    /// Leaves out the positions before the front of a view that is `ahead` in the same collection, with no walk.
    #[inline(always)]
    pub(crate) fn catch_up(&mut self, ahead: &Self) {
        if self.front < ahead.front && self.end() == ahead.end() && self.hidden() == 0 {
            (self.items, self.front, self.bits) =
                (ahead.items.clone(), ahead.front, self.bits & !low_bits(ahead.front));
        }
    }

    #[inline(never)]
    fn position_of(self, address: usize) -> Option<usize> {
        self.into_entries().find_next(|item| item.address() == address).map(|(position, _)| position)
    }

    /// All but one element.
    #[inline(always)]
    pub(crate) fn without(&self, id: usize) -> Self {
        let mut rest = self.clone();
        match () {
            () if !C::KEYED => rest.remove(id),
            () if self.is_small() => rest.remove(self.clone().position_of(id).unwrap_or_default()),
            () => rest.remove_address(id),
        }
        rest
    }

    /// Leaves out the element at a position, which is present. The first one moves the front and leaves no hole, so
    /// that a loop which always takes it neither allocates nor walks over what it has taken.
    #[inline(always)]
    pub(crate) fn remove(&mut self, position: usize) {
        if position < BLOCK {
            self.bits &= !(1 << position);
        } else if self.bits == 0 && self.high.holes().next_run(self.front.max(BLOCK), self.end()).start == position {
            self.start_at(self.high.holes().next_run(position + 1, self.end()).start);
        } else {
            self.high = core::mem::replace(&mut self.high, HighPositions::ALL).without(position);
        }
    }

    #[inline]
    fn remove_address(&mut self, address: usize) {
        if let Some(taken) = self.items.taken().filter(|taken| taken.knows_positions()) {
            return taken.position_of(address).into_iter().for_each(|position| self.remove(position));
        }
        let is_first = self.items.clone().pop().is_some_and(|first| first.address() == address);
        if let Some(taken) = self.items.taken_mut() {
            taken.insert(address);
        }
        if is_first {
            self.start_at(self.entries().next().map_or(self.end(), |(position, _)| position));
        }
    }

    /// Leaves out the positions from this one on. The count of hidden elements is left to the caller.
    #[inline]
    pub(super) fn end_at(&mut self, position: usize) {
        self.bits &= low_bits(position);
        self.items.truncate(if C::INDEXED { position } else { position.saturating_sub(self.front) });
    }

    /// The elements at some of the first 64 positions, of a view that has no others.
    #[inline(always)]
    pub(crate) fn among_bits(&self, bits: u64) -> Self {
        Self { bits: self.bits & bits, ..self.clone() }
    }

    /// The elements in some runs of positions, which are sorted and present.
    pub(crate) fn only(&self, runs: &[Range<usize>]) -> Self {
        let mut part = Self { items: self.items.clone(), bits: 0, front: self.front, high: HighPositions::ALL };
        if let Some(taken) = part.items.taken_mut() {
            taken.hidden = 0;
        }
        part.end_at(runs.last().map_or(0, |last| last.end));
        if let [first, ..] = runs {
            part.bits = bits_of(runs);
            let gaps = runs.array_windows().map(|[before, after]| before.end.max(BLOCK)..after.start);
            part.high.leave_out(gaps);
            part.start_at(first.start);
        }
        part
    }

    /// The elements outside some runs of positions, which are sorted and present.
    pub(crate) fn except(&self, runs: &[Range<usize>]) -> Self {
        let mut rest = self.clone();
        if runs.iter().map(Range::len).sum::<usize>() <= 3 {
            // So few may need no memory.
            runs.iter().cloned().flatten().for_each(|position| rest.remove(position));
        } else {
            rest.bits &= !bits_of(runs);
            rest.high.leave_out(runs.iter().map(|run| run.start.max(BLOCK)..run.end));
        }
        rest
    }
}

/// Those of some runs of positions that are among the first 64.
fn bits_of(runs: &[Range<usize>]) -> u64 {
    runs.iter().fold(0, |bits, run| bits | (low_bits(run.end) & !low_bits(run.start)))
}
