//! What several topics share.

use std::cell::Cell;
use std::rc::Rc;

use egison::prelude::*;

pattern_fn! {
    /// Two equal elements.
    pub fn twin(first, rest) = ($x & first) :: #x :: rest;
}

/// An element that is neither `Clone` nor `Copy`.
#[derive(Debug, PartialEq, Matchable)]
pub struct Token(pub i32);

pub fn all<T>(results: impl Iterator<Item = T>) -> Vec<T> {
    results.collect()
}

pub fn sorted<T: Ord>(results: impl Iterator<Item = T>) -> Vec<T> {
    let mut results = all(results);
    results.sort();
    results
}

pub fn strings<const N: usize>(words: [&str; N]) -> Vec<String> {
    words.map(String::from).into()
}

pub fn naturals() -> LazyList<u64> {
    LazyList::new(1..)
}

pub fn primes() -> LazyList<u64> {
    LazyList::new((2..).filter(|n| (2..).take_while(|d| d * d <= *n).all(|d| n % d != 0)))
}

/// Counts the calls of `tick`, on this value and its clones.
#[derive(Clone, Default)]
pub struct Counter(Rc<Cell<usize>>);

impl Counter {
    pub fn tick<T>(&self, value: T) -> T {
        self.0.set(self.0.get() + 1);
        value
    }

    pub fn get(&self) -> usize {
        self.0.get()
    }
}

/// Short lists of small numbers, so that equal elements are common.
pub fn random_lists(seed: u64) -> impl Iterator<Item = Vec<i32>> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..200).map(move |_| (0..random.usize(..7)).map(|_| random.i32(-1..4)).collect())
}
