//! The containers of other crates, each under its feature.

#[cfg(feature = "arrayvec")]
mod array_vec {
    use arrayvec::{ArrayString, ArrayVec};

    use crate::collection::owned::{Stored, Text};
    use crate::collection::{Elements, Walk};
    use crate::protocol::Handle;

    collections! {
        [T, const N: usize] ArrayVec<T, N> => &'a [T] = |vec| vec;
        [const N: usize] ArrayString<N> => &'a str = |text| text;
    }

    owned! {
        [T: Clone, const N: usize] ArrayVec<T, N> => Walk<Stored<T>> = |vec| Stored::walk(vec);
        [const N: usize] ArrayString<N> => Text = |text| Text::new(text.as_str().into());
    }

    pointers! {
        [T, const N: usize] ArrayVec<T, N> => [T];
        [const N: usize] ArrayString<N> => str;
    }
}

#[cfg(feature = "indexmap")]
mod index_map {
    use core::borrow::Borrow;
    use core::hash::{BuildHasher, Hash};

    use indexmap::{IndexMap, IndexSet, map, set};

    use crate::collection::item::Cloned;
    use crate::collection::owned::Stored;
    use crate::collection::{Cursor, Elements, Keyed, View, Walk};
    use crate::protocol::{Handle, Owned};

    // A view has an order, where the keyed cursor itself has none.
    collections! {
        [T, H] IndexSet<T, H> => View<Keyed<'a, IndexSet<T, H>, set::Iter<'a, T>>>
            = |set| Keyed::new(set, set.iter()).view();
        [K, V, H] IndexMap<K, V, H> => View<Keyed<'a, IndexMap<K, V, H>, map::Iter<'a, K, V>>>
            = |map| Keyed::new(map, map.iter()).view();
    }

    owned! {
        [T: Clone, H] IndexSet<T, H> => Walk<Stored<T>> = |set| Stored::walk(set);
        [K: Clone, V: Clone, H] IndexMap<K, V, H> => Walk<Stored<(K, V)>> = |map| Stored::walk(map);
    }

    lookups! {
        [K: Borrow<Q> + 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] IndexSet<K, H> => &'a K = get;
        [K: Borrow<Q> + 'a, V: 'a, H: BuildHasher, Q: Hash + Eq + ?Sized] IndexMap<K, V, H>
            => (&'a K, &'a V) = get_key_value;
    }

    containers!([T, H] IndexSet<T, H> => T;);
    maps!([K: Clone, V: Clone, H] IndexMap<K, V, H> => (K, V););
}

#[cfg(feature = "serde_json")]
mod json_map {
    use alloc::string::String;
    use core::borrow::Borrow;
    use core::hash::Hash;

    use serde_json::{Map, Value, map};

    use crate::collection::item::Cloned;
    use crate::collection::owned::Stored;
    use crate::collection::{Elements, Keyed, Lookup, Walk};
    use crate::protocol::{Handle, Owned};

    type Object = Map<String, Value>;

    collections!([] Object => Keyed<'a, Object, map::Iter<'a>> = |map| Keyed::new(map, map.iter()););
    owned!([] Object => Walk<Stored<(String, Value)>> = |map| Stored::walk(map););
    maps!([] Object => (String, Value););

    impl<'a, Q: Ord + Hash + ?Sized> Lookup<'a, Q> for Object
    where
        String: Borrow<Q>,
    {
        type Item = (&'a String, &'a Value);

        #[inline]
        fn look_up(&'a self, key: &Q) -> Option<Self::Item> {
            self.get_key_value(key)
        }
    }
}

#[cfg(feature = "smallvec")]
mod small_vec {
    use smallvec::{Array, SmallVec};

    use crate::collection::owned::Stored;
    use crate::collection::{Elements, Walk};
    use crate::protocol::Handle;

    collections!([A: Array] SmallVec<A> => &'a [A::Item] = |vec| vec;);
    owned!([A: Array<Item: Clone>] SmallVec<A> => Walk<Stored<A::Item>> = |vec| Stored::walk(vec););
    pointers!([A: Array] SmallVec<A> => [A::Item];);
}
