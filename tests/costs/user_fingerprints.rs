//! A matcher of the user's that gives fingerprints is indexed.

use egison::prelude::*;
use egison::traits::{Matcher, Subject, Value, fingerprint};

use crate::counted::{Counted, assert_cost};

enum Token {
    Word(Counted),
}

matcher! {
    struct Written for &Counted {
        #(other: &Counted) { own => own == other }
        fingerprint { own => own.0 }
    }

    /// Zero is a joker.
    struct Partial for &Counted {
        #(other: &Counted) { own => own == other || own.0 == 0 }
        fingerprint { own if own.0 != 0 => own.0 }
    }

    struct Short for &Token {
        Token::Word(&Counted as Eql);
        fingerprint { Token::Word(word) => word.0 }
    }
}

#[derive(Clone)]
struct ByHand;

#[derive(Clone)]
struct Held<'a>(&'a Counted);

impl<'a> Matcher<&'a Counted> for ByHand {
    type Subject = Held<'a>;

    fn subject(&self, target: &'a Counted) -> Held<'a> {
        Held(target)
    }
}

impl<'a> Subject for Held<'a> {
    type Bound = &'a Counted;

    fn bind(&self) -> &'a Counted {
        self.0
    }

    fn fingerprint(&self) -> Option<u64> {
        Some(fingerprint(self.0))
    }
}

impl Value<&Counted> for Held<'_> {
    fn equals(&self, value: &&Counted) -> bool {
        self.0 == *value
    }

    fn fingerprint_of(&self, value: &&Counted) -> Option<u64> {
        Some(fingerprint(value))
    }
}

#[test]
fn pairs_are_found_in_linear_time() {
    for size in [2_000, 20_000] {
        let numbers = || (0..size).chain([7]).map(Counted);
        let (xs, tokens) = (Vec::from_iter(numbers()), Vec::from_iter(numbers().map(Token::Word)));
        assert_cost(match_all!(xs as Multiset(Written) with $x :: #x :: _ => ()), 2, 40 * size);
        assert_cost(match_all!(xs as List(ByHand) with _ ++ $x :: _ ++ #x :: _ => ()), 1, 40 * size);
        assert_cost(match_all!(tokens as Multiset(Short) with $x :: #x :: _ => ()), 2, 40 * size);
        assert_cost(match_all!(xs[1..] as Multiset(Partial) with $x :: #x :: _ => ()), 2, 40 * size);
    }
}

#[test]
fn a_target_with_no_fingerprint_meets_every_value() {
    let xs = Vec::from_iter((0..2_000).rev().map(Counted));
    assert_cost(match_all!(xs as Multiset(Partial) with $x :: #x :: _ => ()), 1_999, 400_000);
}
