//! Lists that may have no end.

use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::cell::{Cell, OnceCell};
use core::fmt;
use core::marker::PhantomData;

use super::{Cursor, Iter, OrderedCursor, View};
use crate::protocol::Owned;

/// A list that pulls each item from an iterator once, on demand. Clones share the items.
///
/// An item is freed when no list that starts at or before it is left.
///
/// As a target it makes [`Fair`](crate::Fair) the default. Its elements are bound by value, and under `List` its
/// parts are lazy lists. It is not `Send`.
///
/// ```
/// # use egison::prelude::*;
/// let squares = LazyList::new((1..).map(|n| n * n));
/// let wide = match_all!(squares as List(Integer) with _ ++ $a :: $b :: _ if b - a > 10 => (a, b)).next();
/// assert_eq!(wide, Some((25, 36)));
/// assert_eq!(format!("{squares:?}"), "[1, 4, 9, 16, 25, 36, ..]");
/// ```
pub struct LazyList<T, S: ?Sized = dyn Iterator<Item = T>> {
    first: Option<Rc<LazyNode<T, S>>>,
    /// The most items it may have: a prefix shares the nodes of the whole.
    limit: usize,
}

const UNLIMITED: usize = usize::MAX;

struct LazyNode<T, S: ?Sized> {
    pulled: OnceCell<Option<(T, Rc<Self>)>>,
    /// Only the last node has the iterator.
    source: Cell<Option<Box<S>>>,
}

impl<T, S: Iterator<Item = T> + ?Sized> LazyNode<T, S> {
    fn new(source: Box<S>) -> Rc<Self> {
        Rc::new(Self { pulled: OnceCell::new(), source: Cell::new(Some(source)) })
    }

    #[inline]
    fn pull(&self) -> Option<&(T, Rc<Self>)> {
        let pull = || {
            let mut source = self.source.take().expect("a lazy list's iterator has panicked, or reads its own list");
            Some((source.next()?, Self::new(source)))
        };
        self.pulled.get_or_init(pull).as_ref()
    }
}

/// Unlinks in a loop, where the default would recurse once for each item.
impl<T, S: ?Sized> Drop for LazyNode<T, S> {
    fn drop(&mut self) {
        let mut link = self.pulled.take().flatten();
        while let Some(mut next) = link.and_then(|(_, next)| Rc::into_inner(next)) {
            link = next.pulled.take().flatten();
        }
    }
}

impl<'a, T: Clone> LazyList<T, dyn Iterator<Item = T> + 'a> {
    /// Wraps an iterator, finite or not, and pulls nothing yet. A list whose iterator borrows has the type
    /// `LazyList<T, dyn Iterator<Item = T> + 'a>`.
    pub fn new(items: impl IntoIterator<Item = T, IntoIter: 'a>) -> Self {
        let source: Box<dyn Iterator<Item = T> + 'a> = Box::new(items.into_iter());
        Self { first: Some(LazyNode::new(source)), limit: UNLIMITED }
    }
}

impl<T: Clone, S: Iterator<Item = T> + ?Sized> LazyList<T, S> {
    /// The items, by value.
    pub fn iter(&self) -> Iter<Self> {
        self.clone().view().into_iter()
    }

    /// Whether there is no item. Pulls one.
    pub fn is_empty(&self) -> bool {
        Cursor::is_empty(self)
    }

    /// Counts the items. Pulls them all.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Copies the items. Pulls them all.
    pub fn to_vec(&self) -> Vec<T> {
        self.iter().collect()
    }
}

clones!([T, S: ?Sized] LazyList<T, S> = |self| Self { first: self.first.clone(), limit: self.limit };);

/// Shows the items that have been pulled, then `..` if more may follow.
impl<T: fmt::Debug, S: Iterator<Item = T> + ?Sized> fmt::Debug for LazyList<T, S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = formatter.debug_list();
        let mut node = self.first.as_deref();
        for _ in 0..self.limit {
            match node.map(|node| node.pulled.get()) {
                Some(Some(Some((item, next)))) => node = Some(list.entry(item)).and(Some(next)),
                Some(None) => return list.finish_non_exhaustive(),
                _ => break,
            }
        }
        list.finish()
    }
}

impl<T: Clone, S: Iterator<Item = T> + ?Sized> Cursor for LazyList<T, S> {
    type Item = Owned<T>;
    type Base = Self;
    type Room<U: Default> = [U; 0];
    const LAZY: bool = true;

    #[inline]
    fn pop(&mut self) -> Option<Owned<T>> {
        let (item, next) = self.first.as_ref().filter(|_| self.limit > 0)?.pull()?.clone();
        self.first = Some(next);
        self.limit -= usize::from(self.limit != UNLIMITED);
        Some(Owned(item))
    }

    fn len(&self) -> usize {
        Self::len(self)
    }

    #[inline]
    fn view(self) -> View<Self> {
        View::whole(self)
    }

    #[inline]
    fn truncate(&mut self, count: usize) {
        self.limit = self.limit.min(count);
        self.first.take_if(|_| count == 0);
    }

    #[inline]
    fn width(&self) -> usize {
        self.limit
    }
}

impl<T: Clone, S: Iterator<Item = T> + ?Sized> OrderedCursor for LazyList<T, S> {
    type Bound = Self;

    #[inline]
    fn bound(self) -> Self {
        self
    }

    fn place(&self) -> usize {
        self.first.as_deref().map_or(0, |node| core::ptr::from_ref(node).addr())
    }
}

/// `Laziness::<T>::LAZY` says whether `T` is a lazy list: the inherent constant, where there is one, hides [`Eager`]'s.
pub struct Laziness<T: ?Sized>(PhantomData<T>);

impl<T, S: ?Sized> Laziness<LazyList<T, S>> {
    /// A lazy list is.
    pub const LAZY: bool = true;
}

/// The answer of [`Laziness`] for every other type.
pub trait Eager {
    /// It is not.
    const LAZY: bool = false;
}

impl<T: ?Sized> Eager for Laziness<T> {}
