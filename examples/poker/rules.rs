//! The rules of poker, one pattern for each class.

use egison::prelude::*;

use crate::card::{ACE, Card, JACK, KING, QUEEN};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    HighCard,
    OnePair,
    TwoPairs,
    ThreeOfAKind,
    Straight,
    Flush,
    FullHouse,
    FourOfAKind,
    StraightFlush,
    RoyalFlush,
}

/// A hand is a multiset, so its cards match in any order. `$n` binds a rank, and `#n` asks for the same one again.
///
/// `..` stands for the other cards. The best class comes first, so of seven cards the best five count.
///
/// Ranks are equal modulo 13, which makes the ace both 1 and 14. `n <= 10` keeps a straight from going on past it.
pub fn classify(hand: &[Card]) -> Class {
    match_first! { hand as Multiset(Auto) with
        [Card($s, 10), Card(#s, #JACK), Card(#s, #QUEEN), Card(#s, #KING), Card(#s, #ACE), ..]
            => Class::RoyalFlush,
        [Card($s, $n), Card(#s, #(n + 1)), Card(#s, #(n + 2)), Card(#s, #(n + 3)), Card(#s, #(n + 4)), ..] if n <= 10
            => Class::StraightFlush,
        [Card(_, $n), Card(_, #n), Card(_, #n), Card(_, #n), ..]
            => Class::FourOfAKind,
        [Card(_, $m), Card(_, #m), Card(_, #m), Card(_, $n), Card(_, #n), ..]
            => Class::FullHouse,
        [Card($s, _), Card(#s, _), Card(#s, _), Card(#s, _), Card(#s, _), ..]
            => Class::Flush,
        [Card(_, $n), Card(_, #(n + 1)), Card(_, #(n + 2)), Card(_, #(n + 3)), Card(_, #(n + 4)), ..] if n <= 10
            => Class::Straight,
        [Card(_, $n), Card(_, #n), Card(_, #n), ..]
            => Class::ThreeOfAKind,
        [Card(_, $m), Card(_, #m), Card(_, $n), Card(_, #n), ..]
            => Class::TwoPairs,
        [Card(_, $n), Card(_, #n), ..]
            => Class::OnePair,
        _ => Class::HighCard,
    }
}
