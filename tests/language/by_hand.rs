//! A matcher written with `egison::traits` alone.

use std::cmp::Ordering;

use egison::prelude::*;
use egison::traits::{
    Cons, Constructor, Field, Join, Matcher, Nil, Of, Ordered, Owned, Split, Subject, Turn, Value, name,
};

use crate::support::{all, twin};

/// Sees a number as the multiset of the positions of its one bits.
#[derive(Clone, Copy)]
struct Bits;

#[derive(Clone, Copy)]
struct Word(u8);

type Position = Of<&'static u32, Integer>;

fn position(index: u32) -> Position {
    Integer.subject(Owned(index))
}

impl Matcher<&u8> for Bits {
    type Subject = Word;

    fn subject(&self, target: &u8) -> Word {
        Word(*target)
    }
}

impl Subject for Word {
    type Bound = u8;

    fn bind(&self) -> u8 {
        self.0
    }
}

impl Value<u8> for Word {
    fn equals(&self, value: &u8) -> bool {
        self.0 == *value
    }
}

impl Ordered<u8> for Word {
    fn compare(&self, bound: &u8) -> Option<Ordering> {
        self.0.partial_cmp(bound)
    }
}

impl Nil for Word {
    fn is_nil(&self) -> bool {
        self.0 == 0
    }
}

impl Cons for Word {
    type Head = Position;
    type Tail = Self;
    type Pick = u32;

    fn cons(self) -> impl Iterator<Item = Turn<(Position, u32)>> {
        (0..u8::BITS).filter(move |index| self.0 >> index & 1 == 1).map(|index| Turn::Found((position(index), index)))
    }

    fn tail(&self, index: u32) -> Self {
        Self(self.0 & !(1 << index))
    }
}

impl Join for Word {
    type Left = Self;
    type Right = Self;

    fn join(self, _: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        (0..=self.0)
            .filter(move |part| part & !self.0 == 0)
            .map(move |part| Turn::Found((Self(part), Self(self.0 ^ part))))
    }
}

impl Constructor<{ name("Halves") }> for Word {
    type Parts = (Self, Self);

    fn alternatives(self) -> impl Iterator<Item = Turn<(Self, Self)>> {
        std::iter::once(Turn::Found((Self(self.0 >> 4), Self(self.0 & 0xf))))
    }
}

impl Field<{ name("Halves") }, { name("low") }> for Word {
    type Part = Self;

    fn field(parts: &(Self, Self)) -> Self {
        parts.1
    }
}

#[test]
fn each_trait_gives_its_pattern_form() {
    assert_eq!(all(match_all!(0b1101 as Bits with $i :: #(i + 1) :: $rest => (i, rest))), [(2, 1)]);
    assert_eq!(all(match_all!(0b101 as Bits with $a ++ $b => (a, b))), [(0, 5), (1, 4), (4, 1), (5, 0)]);
    assert!(has_match!(0b101 as Bits with [2, 0] & 5 & 1..=9 & ![]));
    assert!(has_match!(0x33 as Bits with Halves($high, #high) & Halves { low: [0, 1], .. }));
}

#[test]
fn it_works_with_standard_matchers_pattern_functions_loops_and_both_strategies() {
    assert_eq!(all(match_all!([3, 4, 3] as Multiset(Bits) with twin($word & 0 :: _, _) => word)), [3, 3]);
    assert!(!has_match!(0xff as Bits with twin(_, _)));
    let orders = match_all!(0b110 as Bits by Fair with loop _ for 0.. { $order[] :: ... } then [] => order);
    assert_eq!(all(orders), [[1, 2], [2, 1]]);
}
