//! Poker with jokers. The matcher lets a joker stand for any card, so no pattern has to mention one.

use egison::prelude::*;

use crate::card::{ACE, Card, KING, SUITS, Suit};

#[derive(Clone, Copy)]
pub enum Held {
    Plain(Card),
    Joker,
}

matcher! {
    /// `Card(suit, rank)` matches a plain card in one way, and a joker in 52.
    struct Wild for &Held {
        Card(&Suit as Auto, u8 as Mod(13)) {
            Held::Plain(Card(suit, rank)) => [(suit, *rank)],
            Held::Joker => SUITS.iter().flat_map(|suit| (ACE..=KING).map(move |rank| (suit, rank))),
        }
    }
}

/// The best class that a hand can make.
pub fn classify(hand: &[Held; 5]) -> &'static str {
    match_first! { hand as Multiset(Wild) with
        [Card(_, $n), Card(_, #n), Card(_, #n), Card(_, #n), Card(_, #n)]
            => "five of a kind",
        [Card($s, $n), Card(#s, #(n + 1)), Card(#s, #(n + 2)), Card(#s, #(n + 3)), Card(#s, #(n + 4))] if n <= 10
            => "straight flush",
        [Card(_, $n), Card(_, #n), Card(_, #n), Card(_, #n), _]
            => "four of a kind",
        [Card(_, $m), Card(_, #m), Card(_, #m), Card(_, $n), Card(_, #n)]
            => "full house",
        [Card($s, _), Card(#s, _), Card(#s, _), Card(#s, _), Card(#s, _)]
            => "flush",
        [Card(_, $n), Card(_, #(n + 1)), Card(_, #(n + 2)), Card(_, #(n + 3)), Card(_, #(n + 4))] if n <= 10
            => "straight",
        [Card(_, $n), Card(_, #n), Card(_, #n), _, _]
            => "three of a kind",
        [Card(_, $m), Card(_, #m), Card(_, $n), Card(_, #n), _]
            => "two pairs",
        [Card(_, $n), Card(_, #n), _, _, _]
            => "one pair",
        _ => "high card",
    }
}
