//! Fingerprints for `Eql`. Its subject cannot know whether its type is `Hash`, so a collection's special clause asks,
//! where the pattern is written.

use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::Range;

use super::Eql;
use super::eql::Equal;
use crate::protocol::{Candidates, Extent, Fingerprint, Handle, Path, Places, Unpack, fingerprint};
use crate::shortcut::{Dispensable, KeyOf, Node, Passive, TUPLE, Val};

/// A matcher whose subject `S` has a part under `Eql`, where a pattern of this shape has its first value.
pub trait HasEql<Shape, S> {
    /// Where that part is.
    const PLACE: Path;

    /// The path of the value in a shape that has this one at `path`.
    fn value_path(path: u32) -> u32 {
        Self::PLACE.last().map_or(path, |&index| path << 4 | (index as u32 + 1))
    }
}

/// One whose part and value are both `Hash`. rustc says yes for a type that it has yet to infer, and then insists, so
/// asking about both leaves fewer programs in which neither can say no.
pub trait Hashes<Shape, S, Values>: HasEql<Shape, S> {
    fn hash(subject: &S) -> u64;

    fn hash_of(values: Values) -> Option<u64>;

    #[inline(always)]
    fn wanted(values: Values) -> Wanted<S> {
        Wanted(Self::hash_of(values).map(|hash| (hash, Self::hash as HashOf<S>)))
    }
}

/// The hash of a value, and how to hash an element to go with it.
pub struct Wanted<S>(Option<(u64, HashOf<S>)>);

type HashOf<S> = fn(&S) -> u64;

impl<S> Dispensable for Wanted<S> {
    const ABSENT: Self = Self(None);
}

impl<H, T: ?Sized, const ALONE: bool> HasEql<Val<ALONE>, Equal<H, T>> for Eql {
    const PLACE: Path = &[];
}

impl<H: Handle<Target = T>, T: Hash + Eq + ?Sized, V: Hash + ?Sized, const ALONE: bool>
    Hashes<Val<ALONE>, Equal<H, T>, Option<&V>> for Eql
where
    Equal<H, T>: KeyOf<V, Key: Hash>,
{
    #[inline(always)]
    fn hash(subject: &Equal<H, T>) -> u64 {
        fingerprint(subject.target())
    }

    #[inline(always)]
    fn hash_of(value: Option<&V>) -> Option<u64> {
        value.and_then(Equal::<H, T>::key).map(fingerprint)
    }
}

/// A tuple of this length, by the parts before the value and after it. Each has a matcher, a shape, a subject and values.
macro_rules! in_tuples {
    ($($len:literal $index:tt [$($m:ident $p:ident $s:ident $v:ident)*] [$($n:ident $q:ident $t:ident $w:ident)*];)*) => {$(
        impl<S, K, $($m, $p: Passive, $s,)* $($n, $q, $t,)* const ALONE: bool>
            HasEql<Node<TUPLE, ($($p,)* Val<ALONE>, $($q,)*)>, S> for ($($m,)* Eql, $($n,)*)
        where
            S: Unpack<$len, Parts = ($($s,)* K, $($t,)*)>,
            Eql: HasEql<Val<ALONE>, K>,
        {
            const PLACE: Path = &[0, $index];
        }

        impl<S, K, V, $($m, $p: Passive, $s, $v,)* $($n, $q, $t, $w,)* const ALONE: bool>
            Hashes<Node<TUPLE, ($($p,)* Val<ALONE>, $($q,)*)>, S, ($($v,)* V, $($w,)*)> for ($($m,)* Eql, $($n,)*)
        where
            S: Unpack<$len, Parts = ($($s,)* K, $($t,)*)>,
            Eql: Hashes<Val<ALONE>, K, V>,
        {
            #[inline(always)]
            fn hash(subject: &S) -> u64 {
                <Eql as Hashes<Val<ALONE>, K, V>>::hash(&subject.clone().unpack().$index)
            }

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
pub(super) struct Hashed<I: Candidates, M, Shape> {
    candidates: I,
    wanted: Wanted<I::Element>,
    types: PhantomData<fn(M, Shape)>,
}

impl<I: Candidates, M, Shape> Hashed<I, M, Shape> {
    #[inline(always)]
    pub(super) fn new(candidates: I, wanted: Wanted<I::Element>) -> Self {
        Self { candidates, wanted, types: PhantomData }
    }
}

impl<I: Candidates, M, Shape> Iterator for Hashed<I, M, Shape> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.candidates.next()
    }
}

impl<I: Candidates, M: HasEql<Shape, I::Element>, Shape> Candidates for Hashed<I, M, Shape> {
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
    fn fingerprint(&self, element: &I::Element, places: &Places) -> Fingerprint {
        match self.wanted.0 {
            Some((_, hash)) if places.is(M::PLACE) => Fingerprint::Is(hash(element)),
            _ => places.fingerprint(element),
        }
    }

    #[inline(always)]
    fn known_fingerprint(&self, places: &Places) -> Option<u64> {
        self.wanted.0.filter(|_| places.is(M::PLACE)).map(|(hash, _)| hash)
    }

    #[inline(always)]
    fn narrow(&mut self, positions: Range<usize>) {
        self.candidates.narrow(positions);
    }
}
