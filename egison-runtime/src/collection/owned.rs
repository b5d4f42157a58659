//! Cursors of collections that the search owns: items of a lazy list, and targets that a matcher computes.

use alloc::{string::String, sync::Arc};
use core::ops::Range;

use super::{Cursor, OrderedCursor, View, Walk};
use crate::protocol::Owned;

/// The elements of a container.
#[derive(Clone)]
pub struct Stored<T> {
    items: Arc<[T]>,
    next: usize,
}

impl<T: Clone> Stored<T> {
    pub(super) fn walk(items: impl IntoIterator<Item = T>) -> Walk<Self> {
        Walk::new(Self { items: items.into_iter().collect(), next: 0 })
    }
}

impl<T: Clone> Iterator for Stored<T> {
    type Item = Owned<T>;

    fn next(&mut self) -> Option<Owned<T>> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Owned<T>> {
        self.next = self.next.saturating_add(skipped).saturating_add(1);
        self.items.get(self.next - 1).cloned().map(Owned)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.items.len().saturating_sub(self.next);
        (left, Some(left))
    }
}

impl<T: Clone> ExactSizeIterator for Stored<T> {}

/// A part of a string.
#[derive(Clone)]
pub struct StoredText {
    whole: Arc<String>,
    bytes: Range<usize>,
}

impl StoredText {
    pub(super) fn new(text: String) -> Self {
        Self { bytes: 0..text.len(), whole: Arc::new(text) }
    }

    fn as_str(&self) -> &str {
        &self.whole[self.bytes.clone()]
    }
}

impl Cursor for StoredText {
    type Item = Owned<char>;
    type Base = Walk<Stored<char>>;
    type Room<T: Default> = [T; 1];
    const TEXT: bool = true;

    fn pop(&mut self) -> Option<Owned<char>> {
        let first = self.as_str().chars().next()?;
        self.bytes.start += first.len_utf8();
        Some(Owned(first))
    }

    fn len(&self) -> usize {
        self.as_str().chars().count()
    }

    fn view(self) -> View<Self::Base> {
        Stored::walk(self.as_str().chars()).view()
    }

    fn width(&self) -> usize {
        self.bytes.len()
    }

    fn truncate(&mut self, width: usize) {
        self.bytes.end = self.bytes.start + width;
    }
}

impl OrderedCursor for StoredText {
    type Bound = String;

    fn bound(self) -> String {
        self.as_str().into()
    }

    fn as_text(&self) -> Option<&str> {
        Some(self.as_str())
    }

    fn advance_bytes(&mut self, count: usize) {
        self.bytes.start += count;
    }
}
