//! A view as the target of `List`. Its parts differ from it only in their bounds, so none allocates.

use super::high::BLOCK;
use super::{Cursor, OrderedCursor, View};

impl<C: Cursor> View<C> {
    /// Whether the elements are just those from the front to the end, as they are far into most views.
    #[inline(always)]
    fn is_one_run(&self) -> bool {
        !C::LAZY && self.front >= BLOCK && self.high.holes().is_empty() && self.hidden() == 0
    }

    /// The number of elements, or for a lazy list a number that falls as they are taken.
    #[inline(always)]
    pub(crate) fn count_present(&self) -> usize {
        self.count_positions(self.end()) - self.hidden()
    }

    /// Keeps the elements before a position, of which there are `count`.
    #[inline]
    fn keep_before(&mut self, position: usize, count: usize) {
        self.end_at(if count == 0 { 0 } else { position });
        if self.hidden() != 0 {
            let hidden = self.count_positions(self.end()) - count;
            self.items.taken_mut().into_iter().for_each(|taken| taken.hidden = hidden);
        }
    }
}

impl<C: Cursor<Base = C>> Cursor for View<C> {
    type Item = C::Item;
    type Base = C;
    type Room<T: Default> = [T; 1];
    const LAZY: bool = C::LAZY;
    const ENDLESS: bool = C::ENDLESS;

    #[inline(always)]
    fn pop(&mut self) -> Option<C::Item> {
        let mut run_end = if self.is_one_run() { self.end() } else { 0 };
        self.next_entry(&mut run_end, usize::MAX).map(|(_, item)| item)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        if self.is_one_run() { self.end().saturating_sub(self.front) } else { Self::len(self) }
    }

    #[inline]
    fn is_empty(&self) -> bool {
        Self::is_empty(self)
    }

    #[inline]
    fn view(self) -> Self {
        self
    }

    #[inline]
    fn truncate(&mut self, count: usize) {
        if let Some(position) = self.nth_position(count) {
            self.keep_before(position, count);
        }
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        if let Some(last) = count.checked_sub(1) {
            self.start_at(self.nth_position(last).map_or(self.end(), |position| position + 1));
        }
    }
}

impl<C: Cursor<Base = C>> OrderedCursor for View<C> {
    type Bound = Self;

    #[inline]
    fn bound(self) -> Self {
        self
    }

    fn place(&self) -> usize {
        self.count_present()
    }

    /// Counting up to the cut would take a walk, if the view is small or has lost elements by address.
    #[inline]
    fn cut_before(&self, rest: &Self, count: usize) -> Option<Self> {
        let mut left = if !C::LAZY && self.is_large() && self.hidden() == 0 { return None } else { self.clone() };
        left.keep_before(rest.lower_bound(), count);
        Some(left)
    }
}
