//! Rust's own containers as collections.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{
    BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque, btree_map, btree_set, linked_list, vec_deque,
};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::borrow::Borrow;
#[cfg(feature = "std")]
use core::hash::{BuildHasher, Hash};
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet, hash_map, hash_set};

use super::owned::{Stored, Text};
use super::unordered::Unordered;
use super::{Collection, Cursor, Keyed, LazyList, View, Walk};

/// A borrowed container of a type that this crate knows. Its cursor is named without [`Collection`], whose
/// `Self: 'a` rustc cannot prove of a search that is held across `.await`.
pub struct Lent<'a, C: ?Sized>(pub &'a C);

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty => $cursor:ty = |$this:ident| $make:expr;)*) => {$(
        collections!(@pointers [$($generics)*] $collection => $cursor = |$this| $make;);

        #[diagnostic::do_not_recommend]
        impl<'a, $($generics)*> $crate::collection::IntoCursor for $crate::collection::Lent<'a, $collection> {
            type Cursor = $cursor;

            #[inline(always)]
            fn into_cursor(self) -> $cursor {
                $crate::collection::Collection::cursor(self.0)
            }

            #[inline(always)]
            fn address(&self) -> Option<usize> {
                $crate::collection::IntoCursor::address(&self.0)
            }
        }
    )*};
    (@pointers $([$($generics:tt)*] $collection:ty => $cursor:ty = |$this:ident| $make:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::collection::Collection for $collection {
            type Cursor<'a> = $cursor where Self: 'a;

            #[inline(always)]
            fn cursor(&self) -> Self::Cursor<'_> {
                let $this = self;
                $make
            }
        }
    )*};
}

collections! {
    [T] [T] => &'a [T] = |slice| slice;
    [T, const N: usize] [T; N] => &'a [T] = |array| array;
    [T] Vec<T> => &'a [T] = |vec| vec;
    [] str => &'a str = |text| text;
    [] String => &'a str = |text| text;
    [T] VecDeque<T> => Walk<vec_deque::Iter<'a, T>> = |deque| Walk::new(deque.iter());
    [T] LinkedList<T> => Walk<linked_list::Iter<'a, T>> = |list| Walk::new(list.iter());
    [T] BinaryHeap<T> => Unordered<&'a [T]> = |heap| Unordered(heap.as_slice());
    [T] BTreeSet<T> => Keyed<'a, BTreeSet<T>, btree_set::Iter<'a, T>> = |set| Keyed::new(set, set.iter());
    [K, V] BTreeMap<K, V> => Keyed<'a, BTreeMap<K, V>, btree_map::Iter<'a, K, V>> = |map| Keyed::new(map, map.iter());
    [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => LazyList<T, S> = |list| list.clone();
    [C: Cursor<Base = C>] View<C> => View<C> = |view| view.clone();
}

collections! {
    @pointers
    ['r, C: Collection + ?Sized] &'r C => C::Cursor<'r> = |reference| C::cursor(*reference);
    [C: Collection + ?Sized] &mut C => C::Cursor<'a> = |reference| C::cursor(reference);
    [C: Collection + ToOwned + ?Sized] Cow<'_, C> => C::Cursor<'a> = |cow| C::cursor(cow);
    [C: Collection + ?Sized] Box<C> => C::Cursor<'a> = |pointer| C::cursor(pointer);
    [C: Collection + ?Sized] Rc<C> => C::Cursor<'a> = |pointer| C::cursor(pointer);
    [C: Collection + ?Sized] Arc<C> => C::Cursor<'a> = |pointer| C::cursor(pointer);
}

#[cfg(feature = "std")]
collections! {
    [T, H] HashSet<T, H> => Keyed<'a, HashSet<T, H>, hash_set::Iter<'a, T>> = |set| Keyed::new(set, set.iter());
    [K, V, H] HashMap<K, V, H> => Keyed<'a, HashMap<K, V, H>, hash_map::Iter<'a, K, V>> = |map| Keyed::new(map, map.iter());
}

macro_rules! owned {
    ($([$($generics:tt)*] $collection:ty => $cursor:ty = |$this:ident| $make:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::collection::IntoCursor for $collection {
            type Cursor = $cursor;

            #[inline]
            fn into_cursor(self) -> $cursor {
                let $this = self;
                $make
            }
        }
    )*};
}

owned! {
    [T: Clone] Vec<T> => Walk<Stored<T>> = |vec| Stored::walk(vec);
    [T: Clone, const N: usize] [T; N] => Walk<Stored<T>> = |array| Stored::walk(array);
    [T: Clone] VecDeque<T> => Walk<Stored<T>> = |deque| Stored::walk(deque);
    [T: Clone] LinkedList<T> => Walk<Stored<T>> = |list| Stored::walk(list);
    [T: Clone] BinaryHeap<T> => Unordered<Walk<Stored<T>>> = |heap| Unordered(Stored::walk(heap));
    [T: Clone] BTreeSet<T> => Walk<Stored<T>> = |set| Stored::walk(set);
    [K: Clone, V: Clone] BTreeMap<K, V> => Walk<Stored<(K, V)>> = |map| Stored::walk(map);
    [] String => Text = |text| Text::new(text);
    [T: Clone, S: Iterator<Item = T> + ?Sized] LazyList<T, S> => Self = |list| list;
    [C: Cursor<Base = C>] View<C> => Self = |view| view;
}

#[cfg(feature = "std")]
owned! {
    [T: Clone, H] HashSet<T, H> => Walk<Stored<T>> = |set| Stored::walk(set);
    [K: Clone, V: Clone, H] HashMap<K, V, H> => Walk<Stored<(K, V)>> = |map| Stored::walk(map);
}

macro_rules! lookups {
    ($([$($generics:tt)*] $collection:ty => $item:ty = $get:ident;)*) => {$(
        impl<'a, $($generics)*> $crate::collection::Lookup<'a, Q> for $collection {
            type Item = $item;

            #[inline]
            fn look_up(&'a self, key: &Q) -> Option<$item> {
                self.$get(key)
            }
        }
    )*};
}

lookups! {
    [K: Borrow<Q> + Ord + 'a, Q: Ord + ?Sized] BTreeSet<K> => &'a K = get;
    [K: Borrow<Q> + Ord + 'a, V: 'a, Q: Ord + ?Sized] BTreeMap<K, V> => (&'a K, &'a V) = get_key_value;
}

#[cfg(feature = "std")]
lookups! {
    [K: Borrow<Q> + Hash + Eq + 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] HashSet<K, H> => &'a K = get;
    [K: Borrow<Q> + Hash + Eq + 'a, V: 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] HashMap<K, V, H>
        => (&'a K, &'a V) = get_key_value;
}
