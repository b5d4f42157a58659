//! The alternatives of `p ++ q` on a list.

use core::ops::Range;

use super::subject::ListOf;
use crate::collection::OrderedCursor;
use crate::protocol::{Candidates, Extent, Join, Matcher, Of, Path, Split, Subject, Turn};

/// The position after a list's last element. Positions count back from it, so that all its tails agree on them.
/// Those of an iterator, whose end may be unknown, count from its start instead.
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
    /// Whether a lazy list was large at the start. The answer must not change between two tests of one element.
    was_large: bool,
    /// The character or byte that the right side is known to start with.
    symbol: Option<u32>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Splits<M, C, SORTED> {
    /// Whether `rest` is the next right side instead. That step is the one that a `::` on the right takes, so the
    /// optimiser merges them. A lazy list must not be pulled so soon.
    const STEPS_AHEAD: bool = !C::INDEXED && !C::LAZY && !C::TEXT;

    #[inline(always)]
    pub(super) fn new(mut list: ListOf<M, C, SORTED>, split: Split) -> Self {
        let mut rest = list.whole.clone();
        let mut lengths = split.left.min..split.left.max.saturating_add(1);
        if rest.is_counted() && !C::TEXT {
            lengths = split.left_within(list.width());
        } else if let Some(text) = list.text().filter(|_| split.right.max != usize::MAX) {
            if lengths == (0..usize::MAX) && !split.fair {
                // A short right side is counted from the end, and the left one not at all.
                let right = text.char_indices().rev().take(split.right.max);
                rest.advance_bytes(right.last().map_or(text.len(), |(start, _)| start));
            } else {
                lengths = split.left_within(text.chars().count());
            }
        }
        if split.fair {
            // A fair search orders results by position, so it must not jump ahead.
            lengths.start = 0;
        }
        if C::ENDLESS && split.left_is_wildcard {
            // Nobody looks at this prefix, and holding it would keep all of the list alive.
            list.whole = list.whole.placeholder();
        }
        if Self::STEPS_AHEAD {
            rest.advance(lengths.start);
        }
        let was_large = C::LAZY && list.is_large();
        Self { list, lengths, rest, passed: 0, left_is_wildcard: split.left_is_wildcard, was_large, symbol: None }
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
            let mut right = self.list.whole.clone();
            // This never holds, but it shows the optimiser that `advance` needs no test of its own.
            if length > right.len() {
                return None;
            }
            right.advance(length);
            return Some(right);
        }
        if !Self::STEPS_AHEAD && self.passed < length {
            self.rest.advance(length - self.passed - 1);
            // An item that has been made need not be read again.
            if self.rest.made().is_some_and(|made| !made.is_empty()) {
                self.rest.advance(1);
            } else {
                self.rest.pop().filter(|_| !C::TEXT || self.rest.width() >= self.list.after())?;
            }
            self.passed = length;
        }
        Some(self.rest.clone())
    }

    /// Moves on to the place that `find` gives in the bytes from the next split on, or to the end. Says how many
    /// bytes that passes. A string's splits must not be bounded by a length.
    #[inline(always)]
    pub(super) fn skip_bytes(&mut self, find: impl FnOnce(&[u8]) -> Option<usize>) -> usize {
        let right = self.upcoming();
        let bytes = right.as_ref().and_then(C::as_bytes).map_or(&[][..], |all| &all[..all.len() - self.list.after()]);
        let found = find(bytes);
        match found {
            Some(count) if C::TEXT => self.rest.advance_bytes(count),
            Some(count) => self.pass(count),
            None => self.lengths.end = 0,
        }
        found.unwrap_or(bytes.len())
    }

    /// The list that this one was cut from, or else itself.
    #[inline(always)]
    fn source(&self) -> &C {
        self.list.source.as_ref().unwrap_or(&self.list.whole)
    }

    /// The position at which the list's cursor ends.
    #[inline(always)]
    fn end(&self) -> usize {
        END - (self.list.cut - self.list.after())
    }

    /// The positions that this list's elements may have.
    #[inline(always)]
    fn positions(&self) -> Range<usize> {
        let start = self.list.whole.made().map_or_else(|| self.end() - self.list.whole.width(), |made| made.start);
        start..start + self.list.width()
    }

    /// The position of the first element of the latest right side.
    #[inline(always)]
    fn latest(&self) -> usize {
        if C::TEXT { self.end() - self.rest.width() } else { self.positions().start + self.lengths.start - 1 }
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Iterator for Splits<M, C, SORTED> {
    type Item = Turn<(ListOf<M, C, SORTED>, ListOf<M, C, SORTED>)>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(symbol) = self.symbol
            && self.list.whole.as_bytes().is_some()
        {
            self.skip_bytes(|bytes| find_symbol(bytes, symbol, C::TEXT));
        }
        let right = self.upcoming()?;
        let left = match self.left_is_wildcard {
            true => self.list.with(right.placeholder()),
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
        (if C::LAZY { self.was_large } else { self.list.is_large() }) && (!C::TEXT || self.lengths.end == usize::MAX)
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        let whole = self.source();
        let (origin, is_open) = (self.list.origin.number::<M, C>(whole, false)?, !whole.is_counted());
        let positions = whole.made().unwrap_or_else(|| END - whole.width()..END);
        Some(Extent { origin, positions, latest: self.latest(), is_open, is_range: C::RANGE })
    }

    fn elements(&self, Range { start: mut position, end }: Range<usize>, mut visit: impl FnMut(usize, M::Subject)) {
        let mut rest = self.source().clone();
        rest.advance(rest.made().map_or(0, |made| position - made.start));
        while position < end
            && let Some(item) = rest.pop()
        {
            visit(position, self.list.matcher.subject(item));
            position = if C::TEXT { END - rest.width() } else { position + 1 };
        }
    }

    #[inline(always)]
    fn narrow(&mut self, positions: Range<usize>) {
        let (count, end) = (positions.start - self.latest(), self.positions().end);
        if positions.start >= positions.end.min(end) {
            self.lengths.end = 0;
        } else if C::TEXT {
            self.rest.advance_bytes(count);
            self.passed = self.lengths.start;
        } else {
            self.pass(count - 1);
            self.lengths.end = self.lengths.end.min(self.lengths.start.saturating_add(positions.len()));
        }
    }

    #[inline(never)]
    fn scan_for(&mut self, fingerprint: u64, is_fixed: bool) -> usize {
        // The fingerprint of a character or a byte is its number.
        if const { Of::<C::Item, M>::FACTS.compares_natively } && self.list.whole.as_bytes().is_some() {
            self.symbol = is_fixed.then_some(fingerprint as u32);
            return self.skip_bytes(|bytes| find_symbol(bytes, fingerprint as u32, C::TEXT)) / BYTES_PER_STEP;
        }
        let Some(mut rest) = self.upcoming().map(|rest| self.list.with(rest)) else { return 0 };
        if C::LAZY {
            rest.whole.truncate(self.lengths.len().saturating_add(rest.after()));
        }
        let may_have = |element: M::Subject| element.fingerprint().is_none_or(|own| own == fingerprint);
        let Some(count) = rest.elements().position(may_have) else {
            let passed = self.lengths.len().min(self.positions().end - self.latest());
            self.lengths.end = 0;
            return passed;
        };
        self.pass(count);
        count
    }

    #[inline(always)]
    fn ascends(&self, place: Path) -> bool {
        SORTED && const { Of::<C::Item, M>::FACTS.compares_natively } && place.is_empty()
    }
}

/// The offset of the first byte with this number, or in `text` of the first such character.
#[inline(always)]
fn find_symbol(bytes: &[u8], symbol: u32, is_text: bool) -> Option<usize> {
    if is_text && symbol > 0x7f { find_wide(bytes, symbol) } else { memchr::memchr(symbol as u8, bytes) }
}

/// The last byte of a character is the one that differs most within a script.
#[inline(never)]
fn find_wide(bytes: &[u8], symbol: u32) -> Option<usize> {
    let mut buffer = [0; 4];
    let encoded = char::from_u32(symbol)?.encode_utf8(&mut buffer).as_bytes();
    let end = memchr::memchr_iter(*encoded.last()?, bytes).find(|&end| bytes[..=end].ends_with(encoded))?;
    Some(end + 1 - encoded.len())
}
