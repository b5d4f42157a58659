//! Collections as the values of value patterns.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};

use super::item::{Cloned, Item};
use super::{Cursor, LazyList, View};
use crate::protocol::{Handle, Owned};

/// A value that a collection can be compared with.
#[diagnostic::on_unimplemented(
    message = "a collection cannot be compared with a value of type `{Self}`",
    label = "this value does not fit",
    note = "give an array, a slice, a `Vec`, a string, or a collection that a pattern has bound"
)]
pub trait Elements {
    /// An element.
    type Element: ?Sized;

    /// Whether the elements may have no end.
    const LAZY: bool = false;

    /// The elements.
    fn elements(&self) -> impl Iterator<Item: Handle<Target = Self::Element>> + Clone;

    /// The value, if it is a string.
    #[inline]
    fn as_text(&self) -> Option<&str> {
        None
    }
}

macro_rules! containers {
    ($([$($generics:tt)*] $container:ty => $element:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Elements for $container {
            type Element = $element;

            #[inline]
            fn elements(&self) -> impl Iterator<Item: Handle<Target = $element>> + Clone {
                self.iter()
            }
        }
    )*};
}

containers! {
    [T] [T] => T;
    [T, const N: usize] [T; N] => T;
    [T] Vec<T> => T;
    [T] VecDeque<T> => T;
    [T] LinkedList<T> => T;
    [T] BinaryHeap<T> => T;
    [T] BTreeSet<T> => T;
}

#[cfg(feature = "std")]
containers! {
    [T, H] std::collections::HashSet<T, H> => T;
}

/// A map holds no `(K, V)` to lend, so its entries are cloned.
macro_rules! maps {
    ($([$($generics:tt)*] $map:ty => $entry:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Elements for $map {
            type Element = $entry;

            fn elements(&self) -> impl Iterator<Item: Handle<Target = $entry>> + Clone {
                self.iter().map(|entry| Owned(Cloned::cloned(entry)))
            }
        }
    )*};
}

maps! {
    [K: Clone, V: Clone] BTreeMap<K, V> => (K, V);
}

#[cfg(feature = "std")]
maps! {
    [K: Clone, V: Clone, H] std::collections::HashMap<K, V, H> => (K, V);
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
