//! The containers that `List`, `Multiset` and `Set` match.

#[macro_use]
mod elements;

mod buffer;
mod containers;
mod cursor;
mod high;
mod item;
mod keyed;
mod lazy;
mod optional;
mod owned;
mod positions;
mod pulled;
mod ranks;
mod runs;
mod spill;
mod taken;
mod view;
mod view_api;
mod view_list;

pub use buffer::Buffer;
pub use containers::Lent;
pub use cursor::{Cursor, OrderedCursor, Walk};
pub use elements::Elements;
pub(crate) use high::{low_bits, ones};
pub(crate) use item::Item;
pub use keyed::{Keyed, Lookup};
pub use lazy::{Eager, Laziness, LazyList};
pub(crate) use optional::IfWalked;
pub(crate) use positions::{Few, Positions};
pub use pulled::{Pulled, Source};
pub(crate) use spill::Spill;
pub use view::View;
pub use view_api::Iter;

use crate::protocol::Owned;

/// A container that `List`, `Multiset` and `Set` can match.
///
/// Name one of three cursors: `&[T]` for contiguous elements, [`Walk`] for anything with an iterator, or [`Keyed`]
/// for a set or map that can answer `#x :: _` with a look-up.
///
/// ```
/// # use egison::prelude::*;
/// use egison::collection::Collection;
///
/// struct Row(Vec<u8>);
///
/// impl Collection for Row {
///     type Cursor<'a> = &'a [u8];
///
///     fn cursor(&self) -> &[u8] {
///         &self.0
///     }
/// }
///
/// assert!(has_match!(Row(vec![1, 2]) as Multiset(Integer) with [2, 1]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a collection",
    label = "this matcher does not fit its target",
    note = "`List`, `Multiset` and `Set` take slices, arrays, strings, std's containers, lazy lists and views"
)]
pub trait Collection {
    /// A place in the container, from which the elements that follow can be read.
    type Cursor<'a>: Cursor
    where
        Self: 'a;

    /// The place before the first element.
    fn cursor(&self) -> Self::Cursor<'_>;
}

/// A borrowed or owned collection.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a collection",
    label = "this matcher does not fit its target",
    note = "in a slot of a `matcher!`, `collect` an iterator into a `Vec`"
)]
pub trait IntoCursor {
    type Cursor: Cursor;

    fn into_cursor(self) -> Self::Cursor;

    /// Where the collection is, if it is borrowed.
    #[inline(always)]
    fn address(&self) -> Option<usize> {
        None
    }
}

impl<'a, C: Collection + ?Sized> IntoCursor for &'a C {
    type Cursor = C::Cursor<'a>;

    #[inline(always)]
    fn into_cursor(self) -> C::Cursor<'a> {
        self.cursor()
    }

    #[inline(always)]
    fn address(&self) -> Option<usize> {
        Some(Item::address(self))
    }
}

impl<C: IntoCursor> IntoCursor for Owned<C> {
    type Cursor = C::Cursor;

    #[inline(always)]
    fn into_cursor(self) -> C::Cursor {
        self.0.into_cursor()
    }
}
