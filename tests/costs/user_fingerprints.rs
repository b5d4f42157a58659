//! A matcher of the user's that gives fingerprints is indexed.

use egison::prelude::*;
use egison::traits::{Matcher, Subject, Value, fingerprint};

use crate::watched::{Watched, assert_cost};

enum Token {
    Word(Watched),
}

matcher! {
    struct Written for &Watched {
        #(other: &Watched) { own => own == other }
        fingerprint { own => own.0 }
    }

    /// Zero is a joker.
    struct Partial for &Watched {
        #(other: &Watched) { own => own == other || own.0 == 0 }
        fingerprint { own if own.0 != 0 => own.0 }
    }

    struct Short for &Token {
        Token::Word(&Watched as Hashed);
        fingerprint { Token::Word(word) => word.0 }
    }
}

#[derive(Clone)]
struct ByHand;

#[derive(Clone)]
struct Held<'a>(&'a Watched);

impl<'a> Matcher<&'a Watched> for ByHand {
    type Subject = Held<'a>;

    fn subject(&self, target: &'a Watched) -> Held<'a> {
        Held(target)
    }
}

impl<'a> Subject for Held<'a> {
    type Bound = &'a Watched;

    fn bind(&self) -> &'a Watched {
        self.0
    }

    fn fingerprint(&self) -> Option<u64> {
        Some(fingerprint(self.0))
    }
}

impl Value<&Watched> for Held<'_> {
    fn equals(&self, value: &&Watched) -> bool {
        self.0 == *value
    }

    fn fingerprint_of(&self, value: &&Watched) -> Option<u64> {
        Some(fingerprint(value))
    }
}

#[test]
fn pairs_are_found_in_linear_time() {
    for size in [2_000, 20_000] {
        let numbers = || (0..size).chain([7]).map(Watched);
        let (xs, tokens) = (Vec::from_iter(numbers()), Vec::from_iter(numbers().map(Token::Word)));
        assert_cost(match_all!(xs as Multiset(Written) with $x :: #x :: _ => ()), 2, 40 * size);
        assert_cost(match_all!(xs as List(ByHand) with _ ++ $x :: _ ++ #x :: _ => ()), 1, 40 * size);
        assert_cost(match_all!(tokens as Multiset(Short) with $x :: #x :: _ => ()), 2, 40 * size);
        assert_cost(match_all!(xs[1..] as Multiset(Partial) with $x :: #x :: _ => ()), 2, 40 * size);
    }
}

#[test]
fn a_target_with_no_fingerprint_meets_every_value() {
    let xs = Vec::from_iter((0..2_000).rev().map(Watched));
    assert_cost(match_all!(xs as Multiset(Partial) with $x :: #x :: _ => ()), 1_999, 400_000);
}
