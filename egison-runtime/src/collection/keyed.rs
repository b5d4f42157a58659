//! Sets and maps, which can find an element without a scan.

use super::item::Item;
use super::taken::Taken;
use super::{Cursor, View, Walk};

/// A set or map that finds an element by a key of type `Q`, under the key's own equality.
///
/// Implement it for each `Q` that the key type borrows as, the way std's `get` is declared.
///
/// [`Keyed`] shows an impl.
///
/// ```
/// # use egison::prelude::*;
/// use egison::collection::Lookup;
///
/// let ports = std::collections::BTreeMap::from([(String::from("ssh"), 22)]);
/// assert_eq!(ports.look_up("ssh").map(|(_, port)| *port), Some(22));
/// ```
pub trait Lookup<'a, Q: ?Sized> {
    /// What its iterator gives: `&K` for a set, `(&K, &V)` for a map.
    type Item;

    /// The element with this key. It must be the very reference that the iterator gives.
    fn look_up(&'a self, key: &Q) -> Option<Self::Item>;
}

/// The cursor of a [`Collection`](crate::Collection) that also has [`Lookup`].
///
/// ```
/// # use egison::prelude::*;
/// use egison::collection::{Collection, Keyed, Lookup};
///
/// // Consecutive numbers, so that a key gives its own index.
/// struct Dense(Vec<usize>);
///
/// impl Collection for Dense {
///     type Cursor<'a> = Keyed<'a, Self, std::slice::Iter<'a, usize>>;
///
///     fn cursor(&self) -> Self::Cursor<'_> {
///         Keyed::new(self, self.0.iter())
///     }
/// }
///
/// impl<'a> Lookup<'a, usize> for Dense {
///     type Item = &'a usize;
///
///     fn look_up(&'a self, key: &usize) -> Option<&'a usize> {
///         self.0.get(key.checked_sub(*self.0.first()?)?)
///     }
/// }
///
/// assert!(has_match!(Dense(vec![7, 8, 9]) as Set(Integer) with 8 :: !(6 :: _)));
/// ```
#[derive(Debug)]
pub struct Keyed<'a, C, I> {
    pub(crate) whole: &'a C,
    rest: Walk<I>,
    taken: Taken,
}

impl<'a, C, I: ExactSizeIterator + Clone> Keyed<'a, C, I> {
    /// Wraps a container and an iterator over all its elements.
    #[inline]
    pub fn new(container: &'a C, items: I) -> Self {
        Self { whole: container, taken: Taken::none_of(items.len()), rest: Walk::new(items) }
    }
}

clones!([C, I: Clone] Keyed<'_, C, I>
    = |self| Self { whole: self.whole, rest: self.rest.clone(), taken: self.taken.clone() };);

impl<C, I: Iterator<Item: Item> + Clone> Cursor for Keyed<'_, C, I> {
    type Item = I::Item;
    type Base = Self;
    type Room<T: Default> = [T; 1];
    const KEYED: bool = true;

    #[inline(always)]
    fn addresses(&self) -> Option<(usize, usize)> {
        Some((self.whole.address(), self.whole.address()))
    }

    forward! {
        to self.rest;
        fn pop(&mut self) -> Option<I::Item>;
        fn len(&self) -> usize;
        fn truncate(&mut self, count: usize);
        fn advance(&mut self, count: usize);
    }

    #[inline(always)]
    fn view(self) -> View<Self> {
        View::whole(self)
    }

    #[inline(always)]
    fn taken(&self) -> Option<&Taken> {
        Some(&self.taken)
    }

    #[inline(always)]
    fn taken_mut(&mut self) -> Option<&mut Taken> {
        Some(&mut self.taken)
    }
}
