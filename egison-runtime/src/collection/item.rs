//! What a cursor gives: `&T`, `Owned<T>`, or a map's `(&K, &V)`.

use crate::protocol::{Handle, Owned};

/// An element of a collection, as a target.
pub trait Item: Clone {
    /// The element, as a value.
    type Handle: Handle;

    fn handle(self) -> Self::Handle;

    /// Tells the elements of a keyed collection apart, with no comparison.
    fn address(&self) -> usize;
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

/// Implements [`Item`], and [`Cloned`] with generics of its own.
macro_rules! items {
    ($([$($generics:tt)*] $item:ty = |$this:ident| {
        handle: $handle:ty = $lend:expr,
        address: $address:expr,
        cloned [$($bounds:tt)*]: $value:ty = $clone:expr $(,)?
    })*) => {$(
        impl<$($generics)*> Item for $item {
            type Handle = $handle;

            method!(fn handle($this) -> $handle { $lend });
            method!(fn address(&$this) -> usize { $address });
        }

        impl<$($bounds)*> Cloned for $item {
            type Value = $value;

            fn cloned($this) -> $value { $clone }
        }
    )*};
}

items! {
    [T: ?Sized] &T = |self| {
        handle: Self = self,
        address: core::ptr::from_ref(*self).addr(),
        cloned [T: Clone]: T = self.clone(),
    }
    [T: Clone] Owned<T> = |self| { handle: Self = self, address: 0, cloned [T: Clone]: T = self.0 }
    [K, V] (&K, &V) = |self| {
        handle: Owned<Self> = Owned(self),
        address: self.0.address(),
        cloned [K: Clone, V: Clone]: (K, V) = (self.0.clone(), self.1.clone()),
    }
}
