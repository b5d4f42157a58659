//! Collections as the values of value patterns.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc};

use super::item::Item;
use super::{Cursor, LazyList, View};
use crate::protocol::{Handle, Owned};

/// A value that a collection can be compared with.
#[diagnostic::on_unimplemented(
    message = "a collection cannot be compared with a value of type `{Self}`",
    label = "this value does not fit",
    note = "give an array, a slice, a `Vec`, a string, or a collection that a pattern has bound"
)]
pub trait Elements {
    type Element: ?Sized;

    /// Whether the elements may have no end.
    const LAZY: bool = false;

    fn elements(&self) -> impl Iterator<Item: Handle<Target = Self::Element>> + Clone;

    /// The value, if it is a string.
    #[inline]
    fn as_text(&self) -> Option<&str> {
        None
    }
}

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty => $inner:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Elements for $pointer {
            type Element = <$inner as Elements>::Element;
            const LAZY: bool = <$inner>::LAZY;

            #[inline]
            fn elements(&self) -> impl Iterator<Item: Handle<Target = Self::Element>> + Clone {
                <$inner>::elements(self)
            }

            #[inline]
            fn as_text(&self) -> Option<&str> {
                <$inner>::as_text(self)
            }
        }
    )*};
}

pointers! {
    [E: Elements + ?Sized] &E => E;
    [E: Elements + ?Sized] Box<E> => E;
    [E: Elements + ?Sized] Rc<E> => E;
    [E: Elements + ?Sized] Arc<E> => E;
    [E: Elements + ToOwned + ?Sized] Cow<'_, E> => E;
    [] String => str;
}

#[cfg(feature = "arrayvec")]
pointers!([const N: usize] arrayvec::ArrayString<N> => str;);

#[diagnostic::do_not_recommend]
impl Elements for str {
    type Element = char;

    #[inline]
    fn elements(&self) -> impl Iterator<Item: Handle<Target = char>> + Clone {
        self.chars().map(Owned)
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Cursor> Elements for View<C> {
    type Element = <<C::Item as Item>::Handle as Handle>::Target;
    const LAZY: bool = C::ENDLESS;

    #[inline]
    fn elements(&self) -> impl Iterator<Item: Handle<Target = Self::Element>> + Clone {
        self.entries().map(|(_, item)| item.handle())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone, S: Iterator<Item = T> + ?Sized> Elements for LazyList<T, S> {
    type Element = T;
    const LAZY: bool = true;

    fn elements(&self) -> impl Iterator<Item: Handle<Target = T>> + Clone {
        self.iter().map(Owned)
    }
}
