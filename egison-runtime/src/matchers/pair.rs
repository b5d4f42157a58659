//! `UnorderedPair`.

use alloc::boxed::Box;

use crate::protocol::{EITHER, Facts, Fingerprint, Matcher, Of, Owned, Subject, Turn, Value, name, of_multiset};

/// Matches `(T, T)` or `[T; 2]` with `Pair(p, q)`, in both orders. `$x` binds a reference to the pair.
///
/// ```
/// # use egison::prelude::*;
/// let dominoes = [(6, 1), (2, 3), (4, 6)];
/// let ends = match_all!(dominoes as Multiset(UnorderedPair(Integer)) with Pair(6, $end) :: _ => end);
/// assert_eq!(ends.collect::<Vec<_>>(), [1, 4]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct UnorderedPair<M>(pub M);

#[derive(Clone)]
pub struct PairOf<B, S> {
    whole: B,
    sides: [S; 2],
}

macro_rules! targets {
    ($([$($generics:tt)*] $target:ty => $bound:ty, $side:ty = |$pair:ident| $whole:expr, $sides:expr;)*) => {
        matchers!($([$($generics)*, M: Matcher<$side>] $target as UnorderedPair<M> => PairOf<$bound, Of<$side, M>>
            = |self, $pair| PairOf { whole: $whole, sides: $sides.map(|side| self.0.subject(side)) };)*);
    };
}

targets! {
    ['a, T] &'a (T, T) => &'a (T, T), &'a T = |pair| pair, [&pair.0, &pair.1];
    ['a, T] &&'a (T, T) => &'a (T, T), &'a T = |pair| pair, [&pair.0, &pair.1];
    ['a, T] &'a [T; 2] => &'a [T; 2], &'a T = |pair| pair, pair.each_ref();
    ['a, T] &&'a [T; 2] => &'a [T; 2], &'a T = |pair| pair, pair.each_ref();
    ['a, T] &'a Box<(T, T)> => &'a (T, T), &'a T = |pair| pair, [&pair.0, &pair.1];
    ['a, T] &'a Box<[T; 2]> => &'a [T; 2], &'a T = |pair| pair, pair.each_ref();
    ['a, T] Owned<&'a (T, T)> => &'a (T, T), &'a T = |pair| pair.0, [&pair.0.0, &pair.0.1];
    ['a, T] Owned<&'a [T; 2]> => &'a [T; 2], &'a T = |pair| pair.0, pair.0.each_ref();
    ['a, T: ?Sized] (&'a T, &'a T) => (&'a T, &'a T), &'a T = |pair| pair, [pair.0, pair.1];
    [T: Clone] Owned<(T, T)> => (T, T), Owned<T> = |pair| pair.0.clone(), [Owned(pair.0.0), Owned(pair.0.1)];
    [T: Clone] Owned<[T; 2]> => [T; 2], Owned<T> = |pair| pair.0.clone(), pair.0.map(Owned);
}

subject!([B: Clone, S: Subject] PairOf<B, S> => B {
    lazy: S::LAZY,
    facts: Facts { compares_contents: true, ..Facts::BORROWED }.with_part(S::FACTS),
    bind: |self| self.whole.clone(),
    is_identical: #[inline] |self, other|
        self.sides[0].is_identical(&other.sides[0]) && self.sides[1].is_identical(&other.sides[1]),
    fingerprint: #[inline] |self| of_multiset(self.sides.iter().map(S::fingerprint)),
    fingerprint_at: #[inline] |self, path, twin| match path {
        [_, _, rest @ .., EITHER] if twin.is_none() => {
            match (self.sides[0].fingerprint_at(rest), self.sides[1].fingerprint_at(rest)) {
                (Fingerprint::Is(one), Fingerprint::Is(other)) => Fingerprint::Either(one, other),
                (Fingerprint::Absent, only) | (only, Fingerprint::Absent) => only,
                _ => Fingerprint::Unknown,
            }
        }
        _ => Fingerprint::of_whole(self, path, twin),
    },
});

constructors! {
    [B: Clone, S: Subject] { name("Pair") } for PairOf<B, S> => (S, S) = |self| {
        let [a, b] = self.sides;
        [Turn::Found((a.clone(), b.clone())), Turn::Found((b, a))].into_iter()
    };
}

/// Each value has its two sides where the pattern says.
macro_rules! values {
    ($($($value:ty),* as $pair:ty = |$sides:pat_param| $a:ident, $b:ident;)*) => {$($(
        equalities!(#[inline] [B: Clone, S: Value<V>, V] PairOf<B, S>, $value = |self, value| {
            equals: {
                let ([first, second], $sides): (_, &$pair) = (&self.sides, value);
                (first.equals($a) && second.equals($b)) || (first.equals($b) && second.equals($a))
            },
            fingerprint: {
                let $sides: &$pair = value;
                of_multiset([$a, $b].into_iter().map(|it| self.sides.iter().find_map(|side| side.fingerprint_of(it))))
            },
        });
    )*)*};
}

values! {
    (V, V), &(V, V), Box<(V, V)> as (V, V) = |(a, b)| a, b;
    [V; 2], &[V; 2], Box<[V; 2]> as [V; 2] = |[a, b]| a, b;
}
