//! What users do with a view or a lazy list that a pattern has bound.

use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt;
use core::ops::Index;

use super::item::{Cloned, Item, Referenced};
use super::positions::Positions;
use super::{Collection, Cursor, LazyList, View};
use crate::protocol::Handle;

type HandleOf<C> = <<C as Cursor>::Item as Item>::Handle;
type TargetOf<C> = <HandleOf<C> as Handle>::Target;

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
        Iter(self.entries())
    }

    /// The element at an index, which counts the view's own elements.
    ///
    /// ```
    /// # use egison::prelude::*;
    /// let rest = match_first!([4, 0, 5, 6] as Multiset(Integer) with 0 :: $rest => rest, $all => all);
    /// assert_eq!((rest.get(1), rest.get(3), rest[2]), (Some(&5), None, 6));
    /// assert_eq!((rest.first(), rest.last()), (Some(&4), Some(&6)));
    /// assert!(rest.contains(&5) && !rest.contains(&0));
    /// ```
    #[inline]
    pub fn get(&self, index: usize) -> Option<<Iter<C> as Iterator>::Item> {
        self.item_at(self.nth_position(index)?).map(|item| item.handle().bound())
    }

    /// The first element.
    #[inline]
    pub fn first(&self) -> Option<<Iter<C> as Iterator>::Item> {
        self.iter().next()
    }

    /// The last element. A view of a lazy list pulls them all.
    #[inline]
    pub fn last(&self) -> Option<<Iter<C> as Iterator>::Item> {
        self.get(self.len().checked_sub(1)?)
    }

    /// Whether some element is `==` to the value.
    pub fn contains<U: ?Sized>(&self, value: &U) -> bool
    where
        TargetOf<C>: PartialEq<U>,
    {
        self.entries().find_next(|item| item.clone().handle().get() == value).is_some()
    }

    /// Where each element stands in the collection that the view came from, in ascending order. A string's positions
    /// count characters.
    ///
    /// ```
    /// # use egison::prelude::*;
    /// let mut xs = [4, 7, 5, 7];
    /// let pair = match_first!(xs as Multiset(Integer) with ($pair & [$x, #x]) ++ _ => pair, $all => all);
    /// let positions: Vec<usize> = pair.positions().collect();
    /// positions.into_iter().for_each(|position| xs[position] = 0);
    /// assert_eq!(xs, [4, 0, 5, 0]);
    /// ```
    pub fn positions(&self) -> impl Iterator<Item = usize> + Clone + use<C> {
        self.entries().map(|(position, _)| position)
    }

    /// Copies the elements.
    pub fn to_vec(&self) -> Vec<<C::Item as Cloned>::Value>
    where
        C::Item: Cloned,
    {
        self.entries().map(|(_, item)| item.cloned()).collect()
    }

    fn lines_up<H: Handle>(&self, mut others: impl Iterator<Item = H>) -> bool
    where
        TargetOf<C>: PartialEq<H::Target>,
    {
        self.entries().all(|(_, item)| others.next().is_some_and(|other| item.handle().get() == other.get()))
            && others.next().is_none()
    }
}

/// For a view whose elements stay in their collection. One of a string, a map, an iterator or a lazy list has only
/// [`View::get`].
impl<C: Cursor<Item: Referenced>> Index<usize> for View<C> {
    type Output = <C::Item as Referenced>::Element;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &Self::Output {
        match self.nth_position(index).and_then(|position| self.item_at(position)) {
            Some(item) => item.lend(),
            None => panic!("index out of bounds: the len is {} but the index is {index}", self.len()),
        }
    }
}

/// All the elements of a collection: the first argument of a function that recurses on a view.
impl<'a, T: Collection<Cursor<'a>: Cursor<Base = C>> + ?Sized, C> From<&'a T> for View<C> {
    #[inline]
    fn from(collection: &'a T) -> Self {
        collection.cursor().view()
    }
}

macro_rules! iterables {
    ($([$($generics:tt)*] $type:ty => $item:ty, $cursor:ty = |$this:ident| $iter:expr;)*) => {$(
        impl<$($generics)*> IntoIterator for $type {
            type Item = $item;
            type IntoIter = Iter<$cursor>;

            method!(#[inline] fn into_iter($this) -> Self::IntoIter { $iter });
        }
    )*};
}

iterables! {
    [C: Cursor] View<C> => <Iter<C> as Iterator>::Item, C = |self| Iter(self.into_entries());
    [C: Cursor] &View<C> => <Iter<C> as Iterator>::Item, C = |self| self.iter();
    [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => T, Self = |self| self.view().into_iter();
    [T: Clone, S: Iterator<Item = T> + ?Sized] &LazyList<T, S> => T, LazyList<T, S> = |self| self.iter();
}

impl<C: Cursor> fmt::Debug for View<C>
where
    <Iter<C> as Iterator>::Item: fmt::Debug,
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // After an error, `entries` would go on to the end of the view, which may have none.
        let (mut list, was_written) = (formatter.debug_list(), Cell::new(true));
        for element in self.into_iter().take_while(|_| was_written.take()) {
            list.entry(&fmt::from_fn(|formatter| element.fmt(formatter).inspect(|()| was_written.set(true))));
        }
        list.finish()
    }
}

/// Element by element, in order, as for slices.
impl<C: Cursor, D: Cursor> PartialEq<View<D>> for View<C>
where
    TargetOf<C>: PartialEq<TargetOf<D>>,
{
    fn eq(&self, other: &View<D>) -> bool {
        self.lines_up(other.entries().map(|(_, item)| item.handle()))
    }
}

impl<C: Cursor> Eq for View<C> where TargetOf<C>: Eq {}

impl<T: Clone + PartialEq, S: Iterator<Item = T> + ?Sized> PartialEq for LazyList<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

macro_rules! compares_with {
    ($([$($generics:tt)*] $slice:ty;)*) => {$(
        impl<C: Cursor, U, $($generics)*> PartialEq<$slice> for View<C> where TargetOf<C>: PartialEq<U> {
            fn eq(&self, other: &$slice) -> bool {
                self.lines_up(other.iter())
            }
        }

        impl<C: Cursor, U, $($generics)*> PartialEq<View<C>> for $slice where TargetOf<C>: PartialEq<U> {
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
