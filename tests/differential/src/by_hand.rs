//! The suite's own matchers, written with the traits.

use std::borrow::Borrow;
use std::cell::Cell;

use egison::prelude::*;
use egison::traits::{Cons, Join, Matcher, Nil, Of, Owned, Split, Subject, Turn, Value, fingerprint};
use egison_reference::interpreter::subsets;

thread_local! {
    /// Counts each comparison of a [`Number`], and each fingerprint as one more.
    pub static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

/// Compares the bits of a mask, and has fingerprints.
#[derive(Clone)]
pub struct Bits<const MASK: i32>;

/// `Mod(2)`.
pub type Parity = Bits<1>;
/// Its value.
#[expect(non_upper_case_globals, reason = "it is written as the other matchers are")]
pub const Parity: Bits<1> = Bits;

/// A number under [`Bits`].
#[derive(Clone)]
pub struct Number<const MASK: i32>(i32);

impl<const MASK: i32> Matcher<&i32> for Bits<MASK> {
    type Subject = Number<MASK>;

    fn subject(&self, target: &i32) -> Number<MASK> {
        Number(*target)
    }
}

impl<const MASK: i32> Matcher<Owned<i32>> for Bits<MASK> {
    type Subject = Number<MASK>;

    fn subject(&self, target: Owned<i32>) -> Number<MASK> {
        Number(target.0)
    }
}

impl<const MASK: i32> Subject for Number<MASK> {
    type Bound = i32;

    fn bind(&self) -> i32 {
        self.0
    }

    fn fingerprint(&self) -> Option<u64> {
        self.fingerprint_of(&self.0)
    }
}

impl<V: Borrow<i32>, const MASK: i32> Value<V> for Number<MASK> {
    fn equals(&self, value: &V) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 & MASK == value.borrow() & MASK
    }

    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        COMPARISONS.set(COMPARISONS.get() + 1);
        Some(fingerprint(&(value.borrow() & MASK)))
    }
}

/// `Multiset(Integer)`, with a copy for each rest.
#[derive(Clone)]
pub struct Bag;

/// Some numbers under [`Bag`].
#[derive(Clone)]
pub struct Numbers(Vec<i32>);

impl<T: AsRef<[i32]> + ?Sized> Matcher<&T> for Bag {
    type Subject = Numbers;

    fn subject(&self, target: &T) -> Numbers {
        Numbers(target.as_ref().to_vec())
    }
}

impl Subject for Numbers {
    type Bound = Vec<i32>;

    fn bind(&self) -> Vec<i32> {
        self.0.clone()
    }
}

impl Value<Vec<i32>> for Numbers {
    fn equals(&self, value: &Vec<i32>) -> bool {
        let (mut own, mut other) = (self.0.clone(), value.clone());
        own.sort_unstable();
        other.sort_unstable();
        own == other
    }
}

impl Nil for Numbers {
    fn is_nil(&self) -> bool {
        self.0.is_empty()
    }
}

impl Cons for Numbers {
    type Head = Of<Owned<i32>, Integer>;
    type Tail = Self;
    type Pick = usize;

    fn cons(self) -> impl Iterator<Item = Turn<(Self::Head, usize)>> {
        self.0.into_iter().enumerate().map(|(at, number)| Turn::Found((Integer.subject(Owned(number)), at)))
    }

    fn tail(&self, at: usize) -> Self {
        Self([&self.0[..at], &self.0[at + 1..]].concat())
    }
}

impl Join for Numbers {
    type Left = Self;
    type Right = Self;

    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        let len = self.0.len();
        let subsets = (split.left.min..=len.min(split.left.max)).flat_map(move |size| subsets(len, size));
        subsets.map(move |chosen| {
            let side =
                |is_left| Self((0..len).filter(|at| chosen.contains(at) == is_left).map(|at| self.0[at]).collect());
            Turn::Found((side(true), side(false)))
        })
    }
}
