//! What users do with a view or a lazy list that a pattern has bound.

use alloc::vec::Vec;
use core::fmt;

use super::item::{Cloned, Item};
use super::positions::Positions;
use super::{Collection, Cursor, LazyList, View};
use crate::protocol::Handle;

type HandleOf<C> = <<C as Cursor>::Item as Item>::Handle;
type Element<C> = <HandleOf<C> as Handle>::Target;

/// The elements of a [`View`] or a [`LazyList`]: references into a container, or values of a string or a lazy list.
///
/// ```
/// # use egison::prelude::*;
/// let others = match_first!([4, 0, 5] as Multiset(Integer) with 0 :: $rest => rest.iter().sum(), _ => -1);
/// assert_eq!(others, 9);
/// ```
#[derive(Clone)]
pub struct Iter<C>(Positions<C>);

impl<C: Cursor> Iterator for Iter<C> {
    type Item = <HandleOf<C> as Handle>::Bound;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(_, item)| item.handle().bound())
    }
}

impl<C> fmt::Debug for Iter<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Iter").finish_non_exhaustive()
    }
}

impl<C: Cursor> View<C> {
    /// The elements, in the target's order.
    #[inline]
    pub fn iter(&self) -> Iter<C> {
        Iter(self.positions())
    }

    /// Copies the elements.
    pub fn to_vec(&self) -> Vec<<C::Item as Cloned>::Value>
    where
        C::Item: Cloned,
    {
        self.positions().map(|(_, item)| item.cloned()).collect()
    }

    fn lines_up<H: Handle>(&self, mut others: impl Iterator<Item = H>) -> bool
    where
        Element<C>: PartialEq<H::Target>,
    {
        self.positions().all(|(_, item)| others.next().is_some_and(|other| item.handle().get() == other.get()))
            && others.next().is_none()
    }
}

/// All the elements of a collection: the first argument of a function that recurses on a view.
impl<'a, T: Collection<Cursor<'a>: Cursor<Base = C>> + ?Sized, C> From<&'a T> for View<C> {
    #[inline]
    fn from(collection: &'a T) -> Self {
        collection.cursor().view()
    }
}

impl<C: Cursor> IntoIterator for View<C> {
    type Item = <Iter<C> as Iterator>::Item;
    type IntoIter = Iter<C>;

    #[inline]
    fn into_iter(self) -> Iter<C> {
        Iter(self.into_positions())
    }
}

impl<C: Cursor> IntoIterator for &View<C> {
    type Item = <Iter<C> as Iterator>::Item;
    type IntoIter = Iter<C>;

    #[inline]
    fn into_iter(self) -> Iter<C> {
        self.iter()
    }
}

impl<C: Cursor> fmt::Debug for View<C>
where
    <Iter<C> as Iterator>::Item: fmt::Debug,
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self).finish()
    }
}

/// Element by element, in order, as for slices.
impl<C: Cursor, D: Cursor> PartialEq<View<D>> for View<C>
where
    Element<C>: PartialEq<Element<D>>,
{
    fn eq(&self, other: &View<D>) -> bool {
        self.lines_up(other.positions().map(|(_, item)| item.handle()))
    }
}

impl<C: Cursor> Eq for View<C> where Element<C>: Eq {}

impl<T: Clone + PartialEq, S: Iterator<Item = T> + ?Sized> PartialEq for LazyList<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

macro_rules! compares_with {
    ($([$($generics:tt)*] $slice:ty;)*) => {$(
        impl<C: Cursor, U, $($generics)*> PartialEq<$slice> for View<C> where Element<C>: PartialEq<U> {
            fn eq(&self, other: &$slice) -> bool {
                self.lines_up(other.iter())
            }
        }

        impl<C: Cursor, U, $($generics)*> PartialEq<View<C>> for $slice where Element<C>: PartialEq<U> {
            fn eq(&self, other: &View<C>) -> bool {
                other == self
            }
        }

        impl<T: Clone + PartialEq<U>, S: Iterator<Item = T> + ?Sized, U, $($generics)*> PartialEq<$slice> for LazyList<T, S> {
            fn eq(&self, other: &$slice) -> bool {
                self.clone().view() == *other
            }
        }
    )*};
}

compares_with! {
    [] [U];
    [] &[U];
    [] Vec<U>;
    [const N: usize] [U; N];
    [const N: usize] &[U; N];
}
