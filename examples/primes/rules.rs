//! Patterns over the endless list of primes. Each gives its results one by one, for as long as it is asked.

use egison::prelude::*;

/// A prime is found when a pattern first looks at it, and only once for all the clones of the list.
pub fn primes() -> LazyList<u64> {
    LazyList::new((2_u64..).filter(|n| (2..=n.isqrt()).all(|divisor| n % divisor != 0)))
}

/// Neighbours that differ by two.
pub fn twins(primes: LazyList<u64>) -> impl Iterator<Item = [u64; 2]> {
    match_all!(move primes as List(Integer) with _ ++ $p :: #(p + 2) :: _ => [p, p + 2])
}

/// Three neighbours within six.
pub fn triplets(primes: LazyList<u64>) -> impl Iterator<Item = [u64; 3]> {
    match_all!(move primes as List(Integer) with
        _ ++ $p :: ((#(p + 2) | #(p + 4)) & $q) :: #(p + 6) :: _ => [p, q, p + 6])
}

/// Primes that differ by six, neighbours or not. Nested loops would look for 2 + 6 for ever; a fair search goes on
/// looking too, but gives the later primes their turns.
pub fn six_apart(primes: LazyList<u64>) -> impl Iterator<Item = [u64; 2]> {
    match_all!(move primes as List(Integer) with _ ++ $p :: _ ++ #(p + 6) :: _ => [p, p + 6])
}
