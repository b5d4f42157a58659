//! Fingerprints for `Eql`. Its subject cannot know whether its type is `Hash`, so a collection's special clause asks,
//! where the pattern is written.

use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::Range;

use super::Eql;
use super::eql::Equal;
use crate::protocol::{Candidates, Extent, Fingerprint, Handle, Path, Places, Unpack, fingerprint};
use crate::shortcut::{KeyOf, Node, Passive, TUPLE, Val};

/// A matcher whose subject `S` has a part that is `Hash + Eq`, where a pattern of this shape has its first value.
pub trait Hashes<Shape, S> {
    /// Where that part is.
    const PLACE: Path;

    /// The path of the value in a shape that has this one at `path`.
    fn value_path(path: u32) -> u32 {
        Self::PLACE.last().map_or(path, |&index| path << 4 | (index as u32 + 1))
    }

    fn hash(subject: &S) -> u64;
}

/// Hashes that value in the same way.
pub trait HashesValue<Shape, S, Values>: Hashes<Shape, S> {
    fn hash_of(values: Values) -> Option<u64>;
}

impl<H: Handle<Target = T>, T: Hash + Eq + ?Sized, const ALONE: bool> Hashes<Val<ALONE>, Equal<H, T>> for Eql {
    const PLACE: Path = &[];

    #[inline(always)]
    fn hash(subject: &Equal<H, T>) -> u64 {
        fingerprint(subject.target())
    }
}

impl<S: KeyOf<V, Key: Hash>, V: ?Sized, const ALONE: bool> HashesValue<Val<ALONE>, S, Option<&V>> for Eql
where
    Self: Hashes<Val<ALONE>, S>,
{
    #[inline(always)]
    fn hash_of(value: Option<&V>) -> Option<u64> {
        value.and_then(S::key).map(fingerprint)
    }
}

/// A tuple of this length, by the parts before the value and after it. Each has a matcher, a shape, a subject and values.
macro_rules! in_tuples {
    ($($len:literal $index:tt [$($m:ident $p:ident $s:ident $v:ident)*] [$($n:ident $q:ident $t:ident $w:ident)*];)*) => {$(
        impl<S, K, $($m, $p: Passive, $s,)* $($n, $q, $t,)* const ALONE: bool>
            Hashes<Node<TUPLE, ($($p,)* Val<ALONE>, $($q,)*)>, S> for ($($m,)* Eql, $($n,)*)
        where
            S: Unpack<$len, Parts = ($($s,)* K, $($t,)*)>,
            Eql: Hashes<Val<ALONE>, K>,
        {
            const PLACE: Path = &[0, $index];

            #[inline(always)]
            fn hash(subject: &S) -> u64 {
                Eql::hash(&subject.clone().unpack().$index)
            }
        }

        impl<S, K, V, $($m, $p: Passive, $s, $v,)* $($n, $q, $t, $w,)* const ALONE: bool>
            HashesValue<Node<TUPLE, ($($p,)* Val<ALONE>, $($q,)*)>, S, ($($v,)* V, $($w,)*)> for ($($m,)* Eql, $($n,)*)
        where
            S: Unpack<$len, Parts = ($($s,)* K, $($t,)*)>,
            Eql: HashesValue<Val<ALONE>, K, V>,
        {
            #[inline(always)]
            fn hash_of(values: ($($v,)* V, $($w,)*)) -> Option<u64> {
                Eql::hash_of(values.$index)
            }
        }
    )*};
}

in_tuples! {
    2 0 [] [M1 P1 S1 V1];
    2 1 [M1 P1 S1 V1] [];
    3 0 [] [M1 P1 S1 V1 M2 P2 S2 V2];
    3 1 [M1 P1 S1 V1] [M2 P2 S2 V2];
    3 2 [M1 P1 S1 V1 M2 P2 S2 V2] [];
}

/// Alternatives whose elements the matcher `M` hashes for a head of this shape.
pub(super) struct Hashed<I, M, Shape> {
    candidates: I,
    hash: Option<u64>,
    types: PhantomData<fn(M, Shape)>,
}

impl<I, M, Shape> Hashed<I, M, Shape> {
    #[inline(always)]
    pub(super) fn new(candidates: I, hash: Option<u64>) -> Self {
        Self { candidates, hash, types: PhantomData }
    }
}

impl<I: Iterator, M, Shape> Iterator for Hashed<I, M, Shape> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.candidates.next()
    }
}

impl<I: Candidates, M: Hashes<Shape, I::Element>, Shape> Candidates for Hashed<I, M, Shape> {
    type Element = I::Element;

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        self.candidates.succeed(&mut earlier.candidates);
    }

    #[inline(always)]
    fn is_large(&self) -> bool {
        self.candidates.is_large()
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        self.candidates.extent()
    }

    #[inline(always)]
    fn elements(&self, visit: impl FnMut(usize, I::Element)) {
        self.candidates.elements(visit);
    }

    #[inline(always)]
    fn fingerprint(element: &I::Element, places: &Places) -> Fingerprint {
        if places.is(M::PLACE) { Fingerprint::Is(M::hash(element)) } else { places.fingerprint(element) }
    }

    #[inline(always)]
    fn known_fingerprint(&self, places: &Places) -> Option<u64> {
        self.hash.filter(|_| places.is(M::PLACE))
    }

    #[inline(always)]
    fn narrow(&mut self, positions: Range<usize>) {
        self.candidates.narrow(positions);
    }
}
