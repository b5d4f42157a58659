//! The containers of std and of other crates, as targets and as values.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{
    BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque, btree_map, btree_set, linked_list, vec_deque,
};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::borrow::Borrow;

use super::item::{Cloned, Item};
use super::owned::{Stored, StoredText};
use super::{Collection, Cursor, IntoCursor, Keyed, LazyList, Lookup, Pulled, Source, View, Walk};
use crate::protocol::Owned;

/// A borrowed container of a type that this crate knows. Its cursor is named without [`Collection`], whose
/// `Self: 'a` rustc cannot prove of a search that is held across `.await`.
pub struct Lent<'a, C: ?Sized>(pub &'a C);

/// The elements of `C`, for `Multiset` and `Set` but not for `List`.
#[derive(Clone)]
pub struct Unordered<C>(C);

impl<C: Cursor> Cursor for Unordered<C> {
    type Item = C::Item;
    type Base = C::Base;
    type Room<T: Default> = C::Room<T>;

    forward! {
        to self.0;
        fn pop(&mut self) -> Option<C::Item>;
        fn len(&self) -> usize;
        fn view(self) -> View<C::Base>;
        fn truncate(&mut self, count: usize);
    }
}

/// Lets a type be a target that is `borrowed` or `owned`. A `container` or a `map` is both, and a value too. The
/// types after `of` are those that must be cloned.
macro_rules! impls {
    (pointer [$($generics:tt)*] $type:ty => $cursor:ty = |$this:ident| $make:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Collection for $type {
            type Cursor<'a> = $cursor where Self: 'a;

            #[inline(always)]
            fn cursor(&self) -> Self::Cursor<'_> {
                let $this = self;
                $make
            }
        }
    };
    (borrowed [$($generics:tt)*] $type:ty => $cursor:ty = |$this:ident| $make:expr) => {
        impls!(pointer [$($generics)*] $type => $cursor = |$this| $make);

        #[diagnostic::do_not_recommend]
        impl<'a, $($generics)*> IntoCursor for Lent<'a, $type> {
            type Cursor = $cursor;

            #[inline(always)]
            fn into_cursor(self) -> $cursor {
                Collection::cursor(self.0)
            }

            #[inline(always)]
            fn address(&self) -> Option<usize> {
                IntoCursor::address(&self.0)
            }
        }
    };
    (owned [$($generics:tt)*] $type:ty $(, of $part:ty)* => $cursor:ty = |$this:ident| $make:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoCursor for $type where $($part: Clone),* {
            type Cursor = $cursor;

            #[inline(always)]
            fn into_cursor(self) -> $cursor {
                let $this = self;
                $make
            }
        }
    };
    (container $generics:tt $type:ty, of $element:ty => $cursor:ty = |$this:ident| $make:expr) => {
        impls!(borrowed $generics $type => $cursor = |$this| $make);
        impls!(owned $generics $type, of $element => Walk<Stored<$element>> = |all| Stored::walk(all));
        elements!($generics $type => $element = |all| all.iter(););
    };
    (map $generics:tt $type:ty, of $key:ty, of $value:ty => $cursor:ty = |$this:ident| $make:expr) => {
        impls!(borrowed $generics $type => $cursor = |$this| $make);
        impls!(owned $generics $type, of $key, of $value => Walk<Stored<($key, $value)>> = |map| Stored::walk(map));
        // A map holds no `(K, V)` to lend, so its entries are cloned.
        elements!($generics $type where [$key: Clone, $value: Clone]
            => ($key, $value) = |map| map.iter().map(|it| Owned(it.cloned())););
    };
    (lookup [$($generics:tt)*] $type:ty, by $key:ty => $item:ty = $get:ident) => {
        impl<'a, $($generics)*> Lookup<'a, Q> for $type where $key: Borrow<Q> + 'a {
            type Item = $item;

            #[inline]
            fn look_up(&'a self, key: &Q) -> Option<$item> {
                self.$get(key)
            }
        }
    };
}

impls!(pointer ['r, C: Collection + ?Sized] &'r C => C::Cursor<'r> = |reference| C::cursor(*reference));
impls!(pointer [C: Collection + ?Sized] &mut C => C::Cursor<'a> = |reference| C::cursor(reference));
impls!(pointer [C: Collection + ToOwned + ?Sized] Cow<'_, C> => C::Cursor<'a> = |cow| C::cursor(cow));
impls!(pointer [C: Collection + ?Sized] Box<C> => C::Cursor<'a> = |pointer| C::cursor(pointer));
impls!(pointer [C: Collection + ?Sized] Rc<C> => C::Cursor<'a> = |pointer| C::cursor(pointer));
impls!(pointer [C: Collection + ?Sized] Arc<C> => C::Cursor<'a> = |pointer| C::cursor(pointer));

impls!(borrowed [T] [T] => &'a [T] = |slice| slice);
impls!(borrowed [] str => &'a str = |text| text);
impls!(borrowed [] String => &'a str = |text| text);
impls!(owned [] String => StoredText = |text| StoredText::new(text));
impls!(borrowed [T] BinaryHeap<T> => Unordered<&'a [T]> = |heap| Unordered(heap.as_slice()));
impls!(owned [T] BinaryHeap<T>, of T => Unordered<Walk<Stored<T>>> = |heap| Unordered(Stored::walk(heap)));
impls!(borrowed [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => LazyList<T, S> = |list| list.clone());
impls!(owned [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => Self = |list| list);
impls!(borrowed [C: Cursor<Base = C>] View<C> => View<C> = |view| view.clone());
impls!(owned [C: Cursor<Base = C>] View<C> => Self = |view| view);
impls!(owned [S: Source] Pulled<S> => Self = |items| items);
// For a container under `Native` that can only be iterated.
impls!(owned [I: Iterator<Item: Item> + Clone] Walk<I> => Self = |items| items);

impls!(container [T, const N: usize] [T; N], of T => &'a [T] = |array| array);
impls!(container [T] Vec<T>, of T => &'a [T] = |vec| vec);
impls!(container [T] VecDeque<T>, of T => Walk<vec_deque::Iter<'a, T>> = |deque| Walk::new(deque.iter()));
impls!(container [T] LinkedList<T>, of T => Walk<linked_list::Iter<'a, T>> = |list| Walk::new(list.iter()));

impls!(container [T] BTreeSet<T>, of T
    => Keyed<'a, BTreeSet<T>, btree_set::Iter<'a, T>> = |set| Keyed::new(set, set.iter()));
impls!(lookup [K: Ord, Q: Ord + ?Sized] BTreeSet<K>, by K => &'a K = get);
impls!(map [K, V] BTreeMap<K, V>, of K, of V
    => Keyed<'a, BTreeMap<K, V>, btree_map::Iter<'a, K, V>> = |map| Keyed::new(map, map.iter()));
impls!(lookup [K: Ord, V: 'a, Q: Ord + ?Sized] BTreeMap<K, V>, by K => (&'a K, &'a V) = get_key_value);

#[cfg(feature = "std")]
mod hashed {
    use core::hash::{BuildHasher, Hash};
    use std::collections::{HashMap, HashSet, hash_map, hash_set};

    use super::*;

    impls!(container [T, H] HashSet<T, H>, of T
        => Keyed<'a, HashSet<T, H>, hash_set::Iter<'a, T>> = |set| Keyed::new(set, set.iter()));
    impls!(lookup [K: Hash + Eq, H: BuildHasher, Q: Hash + Eq + ?Sized] HashSet<K, H>, by K => &'a K = get);
    impls!(map [K, V, H] HashMap<K, V, H>, of K, of V
        => Keyed<'a, HashMap<K, V, H>, hash_map::Iter<'a, K, V>> = |map| Keyed::new(map, map.iter()));
    impls!(lookup [K: Hash + Eq, V: 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] HashMap<K, V, H>, by K
        => (&'a K, &'a V) = get_key_value);
}

/// Their cursors are views, since a keyed cursor itself has no order.
#[cfg(feature = "indexmap")]
mod index_map {
    use core::hash::{BuildHasher, Hash};

    use indexmap::{IndexMap, IndexSet, map, set};

    use super::*;

    impls!(container [T, H] IndexSet<T, H>, of T
        => View<Keyed<'a, IndexSet<T, H>, set::Iter<'a, T>>> = |set| Keyed::new(set, set.iter()).view());
    impls!(lookup [K, H: BuildHasher, Q: Hash + Eq + ?Sized] IndexSet<K, H>, by K => &'a K = get);
    impls!(map [K, V, H] IndexMap<K, V, H>, of K, of V
        => View<Keyed<'a, IndexMap<K, V, H>, map::Iter<'a, K, V>>> = |map| Keyed::new(map, map.iter()).view());
    impls!(lookup [K, V: 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] IndexMap<K, V, H>, by K
        => (&'a K, &'a V) = get_key_value);
}

#[cfg(feature = "serde_json")]
impls!(map [] serde_json::Map<String, serde_json::Value>, of String, of serde_json::Value
    => Keyed<'a, serde_json::Map<String, serde_json::Value>, serde_json::map::Iter<'a>>
    = |map| Keyed::new(map, map.iter()));
#[cfg(feature = "serde_json")]
impls!(lookup [Q: Ord + core::hash::Hash + ?Sized] serde_json::Map<String, serde_json::Value>, by String
    => (&'a String, &'a serde_json::Value) = get_key_value);

#[cfg(feature = "arrayvec")]
impls!(container [T, const N: usize] arrayvec::ArrayVec<T, N>, of T => &'a [T] = |vec| vec);
#[cfg(feature = "arrayvec")]
impls!(borrowed [const N: usize] arrayvec::ArrayString<N> => &'a str = |text| text);
#[cfg(feature = "arrayvec")]
impls!(owned [const N: usize] arrayvec::ArrayString<N> => StoredText = |text| StoredText::new(text.as_str().into()));

#[cfg(feature = "smallvec")]
impls!(container [A: smallvec::Array] smallvec::SmallVec<A>, of A::Item => &'a [A::Item] = |vec| vec);
