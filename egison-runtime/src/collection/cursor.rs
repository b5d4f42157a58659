//! Cursors: places in a collection that are cheap to clone.

use core::iter::Map;
use core::ops::Range;
use core::str::Chars;

use super::View;
use super::item::Item;
use super::taken::Taken;
use crate::protocol::Owned;

/// The elements of a collection from some place on.
pub trait Cursor: Clone {
    type Item: Item;
    /// What a [`View`] of these elements is built on.
    type Base: Cursor<Item = Self::Item>;
    /// `[T; 1]` if a seek needs a table of the elements in order to jump, and else `[T; 0]`.
    type Room<T: Default>: Default + AsRef<[T]> + AsMut<[T]>;

    /// Whether the elements are made on demand, so that `len` must not be asked lightly.
    const LAZY: bool = false;
    /// Whether they may have no end, which makes a search of them fair.
    const ENDLESS: bool = Self::LAZY;
    /// Whether `get` takes constant time.
    const INDEXED: bool = false;
    /// Whether elements are found by key, and so are known by address where others are by position.
    const KEYED: bool = false;
    /// Whether the elements are those of a range, and no wider than a fingerprint.
    const RANGE: bool = false;
    /// Whether the elements are the characters of a string, so that `len` must count them. It must be set wherever
    /// [`OrderedCursor::as_text`] gives one.
    const TEXT: bool = false;

    /// Where the collection starts and ends in memory, if either place tells it from all others of its type.
    #[inline(always)]
    fn addresses(&self) -> Option<(usize, usize)> {
        None
    }

    /// Whether the end is known. A lazy cursor may come to know it.
    #[inline(always)]
    fn is_counted(&self) -> bool {
        !Self::LAZY
    }

    /// Of an iterator, the positions of the elements that can be read without pulling it.
    #[inline(always)]
    fn made(&self) -> Option<Range<usize>> {
        None
    }

    /// Takes the first element.
    fn pop(&mut self) -> Option<Self::Item>;
    fn len(&self) -> usize;
    fn view(self) -> View<Self::Base>;
    /// Lets go of the last elements, until [`Self::width`] is no more than this.
    fn truncate(&mut self, width: usize);

    /// Of a keyed collection, the elements that a view has lost by address.
    #[inline(always)]
    fn taken(&self) -> Option<&Taken> {
        None
    }

    #[inline(always)]
    fn taken_mut(&mut self) -> Option<&mut Taken> {
        None
    }

    /// The number of elements, or of a string its bytes. While the end is unknown, it is only an upper bound.
    #[inline(always)]
    fn width(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        if Self::LAZY { self.clone().pop().is_none() } else { self.width() == 0 }
    }

    /// Passes over `count` elements.
    #[inline]
    fn advance(&mut self, count: usize) {
        for _ in 0..count {
            if self.pop().is_none() {
                break;
            }
        }
    }

    #[inline]
    fn get(&self, index: usize) -> Option<Self::Item> {
        let mut rest = self.clone();
        rest.advance(index);
        rest.pop()
    }
}

/// A cursor whose order means something, so that `List` can match it.
#[diagnostic::on_unimplemented(
    message = "a set or map cannot be matched as a `List`",
    label = "this matcher does not fit its target",
    note = "match it as `Set` or `Multiset`"
)]
pub trait OrderedCursor: Cursor {
    /// What `$x` binds.
    type Bound: Clone;

    fn bound(self) -> Self::Bound;

    /// The first `count` elements, which are those before `rest`. `None` leaves them to be cut off by their width when
    /// they are read, so that the left side of a `++` can share an index with the whole.
    #[inline(always)]
    fn cut_before(&self, rest: &Self, count: usize) -> Option<Self> {
        let mut left = if rest.is_counted() { return None } else { self.clone() };
        left.truncate(count);
        Some(left)
    }

    /// A cursor that nobody will read. It keeps no item of a lazy list alive.
    #[inline(always)]
    #[must_use]
    fn placeholder(&self) -> Self {
        let mut unread = self.clone();
        if Self::LAZY {
            unread.truncate(0);
        }
        unread
    }

    /// A number that changes as the cursor moves on. Unless the list is endless, it falls.
    #[inline(always)]
    fn place(&self) -> usize {
        self.width()
    }

    /// The elements, if they are a string.
    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        None
    }

    /// The elements, if they are a string or a slice of bytes.
    #[inline(always)]
    fn as_bytes(&self) -> Option<&[u8]> {
        self.as_text().map(str::as_bytes)
    }

    /// Passes over `count` of those bytes.
    #[inline(always)]
    fn advance_bytes(&mut self, count: usize) {
        self.advance(count);
    }
}

impl<'a, T> Cursor for &'a [T] {
    type Item = &'a T;
    type Base = Self;
    type Room<U: Default> = [U; 0];
    const INDEXED: bool = true;

    #[inline(always)]
    fn addresses(&self) -> Option<(usize, usize)> {
        let Range { start, end } = self.as_ptr_range();
        Some((start.addr(), end.addr()))
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<&'a T> {
        let [first, rest @ ..] = *self else { return None };
        *self = rest;
        Some(first)
    }

    #[inline(always)]
    fn len(&self) -> usize {
        <[T]>::len(self)
    }

    #[inline(always)]
    fn view(self) -> View<Self> {
        View::whole(self)
    }

    #[inline(always)]
    fn truncate(&mut self, count: usize) {
        *self = &self[..count.min(<[T]>::len(self))];
    }

    #[inline(always)]
    fn advance(&mut self, count: usize) {
        *self = if count <= <[T]>::len(self) { &self[count..] } else { &[] };
    }

    #[inline(always)]
    fn get(&self, index: usize) -> Option<&'a T> {
        if index < <[T]>::len(self) { Some(&self[index]) } else { None }
    }
}

impl<T> OrderedCursor for &[T] {
    type Bound = Self;

    #[inline(always)]
    fn bound(self) -> Self {
        self
    }

    #[inline(always)]
    fn as_bytes(&self) -> Option<&[u8]> {
        castaway::cast!(*self, &[u8]).ok()
    }
}

impl<'a> Cursor for &'a str {
    type Item = Owned<char>;
    type Base = Walk<Map<Chars<'a>, fn(char) -> Owned<char>>>;
    type Room<T: Default> = [T; 1];
    const TEXT: bool = true;

    #[inline(always)]
    fn addresses(&self) -> Option<(usize, usize)> {
        str::as_bytes(self).addresses()
    }

    #[inline]
    fn pop(&mut self) -> Option<Owned<char>> {
        let mut chars = self.chars();
        let first = chars.next()?;
        *self = chars.as_str();
        Some(Owned(first))
    }

    #[inline]
    fn len(&self) -> usize {
        self.chars().count()
    }

    #[inline]
    fn view(self) -> View<Self::Base> {
        let len = Cursor::len(&self);
        View::whole(Walk { items: self.chars().map(Owned as fn(char) -> Owned<char>), len, end: len })
    }

    #[inline(always)]
    fn width(&self) -> usize {
        str::len(self)
    }

    #[inline(always)]
    fn truncate(&mut self, width: usize) {
        *self = str::get(self, ..width).unwrap_or_default();
    }
}

impl OrderedCursor for &str {
    type Bound = Self;

    #[inline]
    fn bound(self) -> Self {
        self
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    #[inline(always)]
    fn advance_bytes(&mut self, count: usize) {
        *self = &self[count..];
    }
}

/// The cursor of a [`Collection`](crate::Collection) that has an iterator over references to its elements.
///
/// ```
/// # use egison::prelude::*;
/// use egison::collection::{Collection, Walk};
///
/// struct Stack(Vec<u8>);
///
/// impl Collection for Stack {
///     type Cursor<'a> = Walk<std::iter::Rev<std::slice::Iter<'a, u8>>>;
///
///     fn cursor(&self) -> Self::Cursor<'_> {
///         Walk::new(self.0.iter().rev())
///     }
/// }
///
/// assert!(has_match!(Stack(vec![1, 2, 3]) as List(Integer) with 3 :: _));
/// ```
#[derive(Clone, Debug)]
pub struct Walk<I> {
    items: I,
    len: usize,
    /// The position after the last element.
    end: usize,
}

impl<I: ExactSizeIterator + Clone> Walk<I> {
    /// Wraps an iterator, which should be cheap to clone.
    #[inline]
    pub fn new(items: I) -> Self {
        Self { len: items.len(), end: items.len(), items }
    }
}

impl<I: Iterator<Item: Item> + Clone> Cursor for Walk<I> {
    type Item = I::Item;
    type Base = Self;
    type Room<T: Default> = [T; 1];

    #[inline(always)]
    fn pop(&mut self) -> Option<I::Item> {
        self.len = self.len.checked_sub(1)?;
        self.items.next()
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn view(self) -> View<Self> {
        View::starting_at(self.end - self.len, self)
    }

    #[inline(always)]
    fn truncate(&mut self, count: usize) {
        let dropped = self.len.saturating_sub(count);
        self.len -= dropped;
        self.end -= dropped;
    }

    #[inline(always)]
    fn advance(&mut self, count: usize) {
        if let Some(last) = count.checked_sub(1) {
            // By way of a copy, so that a call to `nth` does not keep the cursor out of registers.
            let mut items = self.items.clone();
            items.nth(last);
            self.items = items;
            self.len = self.len.saturating_sub(count);
        }
    }
}

impl<I: Iterator<Item: Item> + Clone> OrderedCursor for Walk<I> {
    type Bound = View<Self>;

    #[inline]
    fn bound(self) -> View<Self> {
        self.view()
    }
}
