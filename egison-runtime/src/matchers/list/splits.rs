//! The alternatives of `p ++ q` on a list.

use core::ops::Range;

use super::subject::{ListOf, width};
use crate::collection::OrderedCursor;
use crate::protocol::{Candidates, Extent, Join, Matcher, Of, Path, Split, Subject, Turn};
use crate::shortcut::find_symbol;

/// The position after a list's last element. Positions count back from it, so that all its tails agree on them.
const END: usize = usize::MAX / 2;
/// How many bytes a vector search passes in the time that a scan takes for one element.
const BYTES_PER_STEP: usize = 8;

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Join for ListOf<M, C, SORTED> {
    type Left = Self;
    type Right = Self;

    #[inline(always)]
    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        Splits::new(self, split)
    }

    #[inline(always)]
    fn splits(self, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Splits::new(self, split)
    }
}

pub struct Splits<M, C, const SORTED: bool> {
    list: ListOf<M, C, SORTED>,
    /// The lengths of the left sides that are still to come. In a string, a seek leaves them behind.
    lengths: Range<usize>,
    /// Unless the list is indexed, the latest right side and the length of its left one. See also `STEPS_AHEAD`.
    rest: C,
    passed: usize,
    left_is_wildcard: bool,
    /// The character or byte that the right side is known to start with.
    symbol: Option<u32>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Splits<M, C, SORTED> {
    /// Whether `rest` is the next right side instead. That step is the one that a `::` on the right takes, so the
    /// optimiser merges them. A lazy list must not be pulled so soon.
    const STEPS_AHEAD: bool = !C::INDEXED && !C::LAZY && !C::TEXT;

    #[inline(always)]
    pub(super) fn new(mut list: ListOf<M, C, SORTED>, split: Split) -> Self {
        let mut rest = list.items.clone();
        let mut lengths = split.left.min..split.left.max.saturating_add(1);
        if rest.is_counted() && !C::TEXT {
            lengths = split.left_within(rest.len());
        } else if C::TEXT && split.right.max != usize::MAX {
            match rest.last_of(split.right.max).filter(|_| split.left.min == 0 && split.left.max == usize::MAX) {
                // A short right side is counted from the end, and the left one not at all.
                Some(last) if !split.fair => rest = last,
                _ => lengths = split.left_within(rest.len()),
            }
        }
        if split.fair {
            // A fair search orders results by position, so it must not jump ahead.
            lengths.start = 0;
        }
        if C::ENDLESS && split.left_is_wildcard {
            // Nobody looks at this prefix, and holding it would keep all of the list alive.
            list.items.clear();
        }
        if Self::STEPS_AHEAD {
            rest.advance(lengths.start);
        }
        Self { list, lengths, rest, passed: 0, left_is_wildcard: split.left_is_wildcard, symbol: None }
    }

    /// Keeps the splits whose left side has one of these lengths. A `fair` search still walks up to them.
    #[inline(always)]
    pub(super) fn within(mut self, lengths: Range<usize>, fair: bool) -> Self {
        self.pass(if fair { 0 } else { lengths.start.saturating_sub(self.lengths.start) });
        self.lengths.end = self.lengths.end.min(lengths.end);
        self
    }

    /// Passes over some splits.
    #[inline(always)]
    fn pass(&mut self, count: usize) {
        self.lengths.start += count;
        if Self::STEPS_AHEAD {
            self.rest.advance(count);
        }
    }

    /// The right side of the next split.
    #[inline(always)]
    fn upcoming(&mut self) -> Option<C> {
        let length = self.lengths.start;
        if length >= self.lengths.end {
            return None;
        }
        if C::INDEXED {
            let mut right = self.list.items.clone();
            // This never holds, but it shows the optimiser that `advance` needs no test of its own.
            if length > right.len() {
                return None;
            }
            right.advance(length);
            return Some(right);
        }
        if !Self::STEPS_AHEAD && self.passed < length {
            self.rest.advance(length - self.passed - 1);
            self.rest.pop()?;
            self.passed = length;
        }
        Some(self.rest.clone())
    }

    /// Moves on to the place that `find` gives in the bytes from the next split on, or to the end. Says how many
    /// bytes that passes. A string's splits must not be bounded by a length.
    #[inline(always)]
    pub(super) fn skip_bytes(&mut self, find: impl FnOnce(&[u8]) -> Option<usize>) -> usize {
        let right = self.upcoming();
        let bytes = right.as_ref().and_then(C::as_bytes).unwrap_or_default();
        let found = find(bytes);
        match found {
            Some(count) if C::TEXT => self.rest.advance_bytes(count),
            Some(count) => self.pass(count),
            None => self.lengths.end = 0,
        }
        found.unwrap_or(bytes.len())
    }

    /// The whole list that positions refer to, and the position after the last element of this one.
    #[inline(always)]
    fn whole(&self) -> (&C, usize) {
        self.list.cut_from.as_ref().map_or((&self.list.items, END), |(whole, after)| (whole, END - after))
    }

    /// The position of the first element of the latest right side.
    #[inline(always)]
    fn latest(&self) -> usize {
        self.whole().1
            - if C::INDEXED || Self::STEPS_AHEAD {
                self.list.items.len() + 1 - self.lengths.start
            } else {
                width(&self.rest)
            }
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Iterator for Splits<M, C, SORTED> {
    type Item = Turn<(ListOf<M, C, SORTED>, ListOf<M, C, SORTED>)>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(symbol) = self.symbol
            && self.list.items.as_bytes().is_some()
        {
            self.skip_bytes(|bytes| find_symbol(bytes, symbol, C::TEXT));
        }
        let right = self.upcoming()?;
        let left = match self.left_is_wildcard {
            // Nobody looks at it, so any list will do that keeps no item alive.
            true => self.list.alone(if C::LAZY { right.before(&right, 0) } else { right.clone() }),
            false => self.list.left_of(&right, self.lengths.start),
        };
        self.lengths.start += 1;
        if Self::STEPS_AHEAD {
            self.rest.pop();
        }
        Some(Turn::Found((left, self.list.with(right))))
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Candidates for Splits<M, C, SORTED> {
    type Element = M::Subject;

    #[inline(always)]
    fn is_large(&self) -> bool {
        self.list.is_large() && (!C::TEXT || self.lengths.end == usize::MAX)
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        let (whole, _) = self.whole();
        let origin = self.list.origin.number::<M, C>(whole, false)?;
        Some(Extent { origin, positions: END - width(whole)..END, next: self.latest() + 1 })
    }

    fn elements(&self, mut visit: impl FnMut(usize, M::Subject)) {
        let mut rest = self.whole().0.clone();
        let mut position = END - width(&rest);
        while let Some(item) = rest.pop() {
            visit(position, self.list.matcher.subject(item));
            position = if C::TEXT { END - width(&rest) } else { position + 1 };
        }
    }

    #[inline(always)]
    fn narrow(&mut self, positions: Range<usize>) {
        let count = positions.start - self.latest();
        if positions.start >= positions.end.min(self.whole().1) {
            self.lengths.end = 0;
        } else if C::TEXT {
            self.rest.advance_bytes(count);
            self.passed = self.lengths.start;
        } else {
            self.pass(count - 1);
            self.lengths.end = self.lengths.end.min(self.lengths.start + positions.len());
        }
    }

    #[inline(never)]
    fn scan_for(&mut self, fingerprint: u64) -> usize {
        // The fingerprint of a character or a byte is its number.
        if const { Of::<C::Item, M>::FACTS.compares_natively } && self.list.items.as_bytes().is_some() {
            self.symbol = Some(fingerprint as u32);
            return self.skip_bytes(|bytes| find_symbol(bytes, fingerprint as u32, C::TEXT)) / BYTES_PER_STEP;
        }
        let Some(mut rest) = self.upcoming() else { return 0 };
        let mut elements = core::iter::from_fn(|| rest.pop()).map(|item| self.list.matcher.subject(item));
        let Some(count) = elements.position(|element| element.fingerprint().is_none_or(|own| own == fingerprint))
        else {
            self.lengths.end = 0;
            return self.whole().1 - self.latest();
        };
        self.pass(count);
        count
    }

    #[inline(always)]
    fn ascends(&self, place: Path) -> bool {
        SORTED && const { Of::<C::Item, M>::FACTS.compares_natively } && place.is_empty()
    }
}
