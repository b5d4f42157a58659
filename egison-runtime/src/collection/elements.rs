//! Collections as the values of value patterns.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, collections::BinaryHeap, rc::Rc, string::String, sync::Arc};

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

/// Implements [`Elements`]: `[generics] TYPE => ELEMENT = |value| elements;`, with `lazy` and `text` if it has them.
macro_rules! elements {
    ($([$($generics:tt)*] $type:ty $(where [$($bounds:tt)*])? => $element:ty
        = |$this:ident| $elements:expr $(, lazy $lazy:expr)? $(, text $text:expr)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::collection::Elements for $type $(where $($bounds)*)? {
            type Element = $element;
            $(const LAZY: bool = $lazy;)?

            #[inline]
            fn elements(&self) -> impl Iterator<Item: $crate::protocol::Handle<Target = Self::Element>> + Clone {
                let $this = self;
                $elements
            }

            $(method!(#[inline] fn as_text(&self) -> Option<&str> { let $this = self; $text });)?
        }
    )*};
}

elements! {
    [] str => char = |text| text.chars().map(Owned), text Some(text);
    [T] [T] => T = |slice| slice.iter();
    [T] BinaryHeap<T> => T = |heap| heap.iter();
    [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => T = |list| list.iter().map(Owned), lazy true;
    [C: Cursor] View<C> => <<C::Item as Item>::Handle as Handle>::Target
        = |view| view.entries().map(|(_, item)| item.handle()), lazy C::ENDLESS;
}

macro_rules! pointers {
    ($($generics:tt $pointer:ty => $inner:ty;)*) => {
        elements!($($generics $pointer => <$inner as Elements>::Element
            = |pointer| <$inner>::elements(pointer), lazy <$inner>::LAZY, text <$inner>::as_text(pointer);)*);
    };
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
