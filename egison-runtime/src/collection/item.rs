//! What a cursor gives: `&T`, `Owned<T>`, or a map's `(&K, &V)`.

use crate::protocol::{Handle, Owned};

/// An element of a collection, as a target.
pub trait Item: Clone {
    /// The element, as a value.
    type Handle: Handle;

    fn handle(self) -> Self::Handle;

    /// Tells the elements of a keyed collection apart, with no comparison.
    fn address(&self) -> usize {
        0
    }
}

/// An element that can be copied out of its collection.
pub trait Cloned: Item {
    type Value;

    fn cloned(self) -> Self::Value;
}

/// An element that stays in its collection, so that a reference to it can be lent.
#[diagnostic::on_unimplemented(
    message = "this view holds its elements by value, so it cannot be indexed",
    label = "write `view.get(index)`, which gives the element itself"
)]
pub trait Referenced: Item {
    type Element: ?Sized;

    fn lend<'a>(self) -> &'a Self::Element
    where
        Self: 'a;
}

impl<T: ?Sized> Referenced for &T {
    type Element = T;

    #[inline(always)]
    fn lend<'a>(self) -> &'a T
    where
        Self: 'a,
    {
        self
    }
}

impl<T: ?Sized> Item for &T {
    type Handle = Self;

    #[inline(always)]
    fn handle(self) -> Self {
        self
    }

    #[inline(always)]
    fn address(&self) -> usize {
        core::ptr::from_ref(*self).addr()
    }
}

impl<T: Clone> Cloned for &T {
    type Value = T;

    fn cloned(self) -> T {
        self.clone()
    }
}

impl<T: Clone> Item for Owned<T> {
    type Handle = Self;

    #[inline(always)]
    fn handle(self) -> Self {
        self
    }
}

impl<T: Clone> Cloned for Owned<T> {
    type Value = T;

    fn cloned(self) -> T {
        self.0
    }
}

impl<K, V> Item for (&K, &V) {
    type Handle = Owned<Self>;

    #[inline(always)]
    fn handle(self) -> Owned<Self> {
        Owned(self)
    }

    #[inline(always)]
    fn address(&self) -> usize {
        self.0.address()
    }
}

impl<K: Clone, V: Clone> Cloned for (&K, &V) {
    type Value = (K, V);

    fn cloned(self) -> (K, V) {
        (self.0.clone(), self.1.clone())
    }
}
