//! The cursor of an iterator that is the target of a match.

use core::ops::{Range, RangeFrom, RangeInclusive};

use super::{Cursor, OrderedCursor, View};
use crate::protocol::Owned;

/// Items that can be read by position any number of times, but are made only when they are first read.
pub trait Source: Clone {
    type Item: Clone;

    /// As [`Cursor::RANGE`].
    const RANGE: bool = false;

    fn get(&self, position: usize) -> Option<Self::Item>;
    /// How many items there are, if that can be told without making any.
    fn known_len(&self) -> Option<usize>;

    /// How many items can be read without pulling an iterator.
    #[inline(always)]
    fn made(&self) -> usize {
        self.known_len().unwrap_or(0)
    }

    /// As [`OrderedCursor::placeholder`].
    #[inline(always)]
    #[must_use]
    fn placeholder(&self) -> Self {
        self.clone()
    }
}

/// The items of a source between two positions. They are taken to have an end, so a search of them is depth-first.
#[derive(Clone)]
pub struct Pulled<S> {
    source: S,
    next: usize,
    /// The source may end before this.
    end: usize,
}

impl<S> Pulled<S> {
    #[inline]
    pub(crate) fn new(source: S) -> Self {
        Self { source, next: 0, end: usize::MAX }
    }
}

impl<S: Source> Cursor for Pulled<S> {
    type Item = Owned<S::Item>;
    type Base = Self;
    type Room<T: Default> = [T; 1];
    const LAZY: bool = true;
    const ENDLESS: bool = false;
    const RANGE: bool = S::RANGE;

    #[inline]
    fn made(&self) -> Option<Range<usize>> {
        Some(self.next..self.source.made().min(self.end).max(self.next))
    }

    #[inline]
    fn is_counted(&self) -> bool {
        self.source.known_len().is_some()
    }

    #[inline]
    fn pop(&mut self) -> Option<Self::Item> {
        let item = if self.next < self.end { self.source.get(self.next)? } else { return None };
        self.next += 1;
        Some(Owned(item))
    }

    fn len(&self) -> usize {
        let mut rest = self.clone();
        if self.is_counted() { self.width() } else { core::iter::from_fn(|| rest.pop()).count() }
    }

    #[inline]
    fn view(self) -> View<Self> {
        View::starting_at(self.next, self)
    }

    #[inline]
    fn truncate(&mut self, count: usize) {
        self.end = self.end.min(self.next.saturating_add(count));
    }

    #[inline]
    fn width(&self) -> usize {
        self.source.known_len().map_or(self.end, |len| len.min(self.end)).saturating_sub(self.next)
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.next += count.min(self.width());
    }
}

impl<S: Source> OrderedCursor for Pulled<S> {
    type Bound = View<Self>;

    #[inline]
    fn place(&self) -> usize {
        usize::MAX - self.next
    }

    #[inline]
    fn bound(self) -> View<Self> {
        self.view()
    }

    #[inline(always)]
    fn placeholder(&self) -> Self {
        Self { source: self.source.placeholder(), ..*self }
    }
}

/// No length above this is trusted, which leaves room to add positions together.
const LONGEST: usize = usize::MAX / 4;

/// A range can jump to any item, so it needs no memory of those that it has given.
macro_rules! ranges {
    ($($range:ident)*) => {$(
        impl<T: Clone> Source for $range<T> where Self: Iterator<Item = T> {
            type Item = T;
            const RANGE: bool = size_of::<T>() <= size_of::<u64>();

            #[inline(always)]
            fn get(&self, position: usize) -> Option<T> {
                self.clone().nth(position)
            }

            #[inline(always)]
            fn known_len(&self) -> Option<usize> {
                self.size_hint().1.filter(|&len| len <= LONGEST)
            }
        }
    )*};
}

ranges!(Range RangeInclusive RangeFrom);
