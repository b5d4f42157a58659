//! A cursor whose order means nothing.

use super::{Cursor, View};

/// The elements of `C`, for `Multiset` and `Set` but not for `List`.
#[derive(Clone)]
pub struct Unordered<C>(pub(super) C);

impl<C: Cursor> Cursor for Unordered<C> {
    type Item = C::Item;
    type Base = C::Base;
    type Room<T: Default> = C::Room<T>;

    #[inline]
    fn pop(&mut self) -> Option<C::Item> {
        self.0.pop()
    }

    #[inline]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    fn view(self) -> View<C::Base> {
        self.0.view()
    }

    #[inline]
    fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }
}
