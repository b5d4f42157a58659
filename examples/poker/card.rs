//! Playing cards, and their names such as `AS` and `TD`.

use std::fmt::{self, Display};
use std::str::FromStr;

use egison::prelude::*;

use crate::support::{Result, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Matchable)]
pub enum Suit {
    Heart,
    Spade,
    Diamond,
    Club,
}

/// A suit, and a rank from `ACE` to `KING`.
#[derive(Clone, Copy, PartialEq, Matchable)]
pub struct Card(pub Suit, #[matcher(Mod(13))] pub u8);

pub const SUITS: [Suit; 4] = [Suit::Heart, Suit::Spade, Suit::Diamond, Suit::Club];
pub const ACE: u8 = 1;
pub const JACK: u8 = 11;
pub const QUEEN: u8 = 12;
pub const KING: u8 = 13;

const SUIT_SIGNS: [[char; 3]; 4] = [['H', '♥', '♡'], ['S', '♠', '♤'], ['D', '♦', '♢'], ['C', '♣', '♧']];

fn rank_name(rank: u8) -> String {
    match rank {
        ACE => "A".into(),
        10 => "T".into(),
        JACK => "J".into(),
        QUEEN => "Q".into(),
        KING => "K".into(),
        _ => rank.to_string(),
    }
}

impl Display for Card {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", rank_name(self.1), SUIT_SIGNS[self.0 as usize][0])
    }
}

/// For `explain!`.
impl fmt::Debug for Card {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

impl FromStr for Card {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        // U+FE0F follows a suit's sign where it was typed as an emoji.
        let name = text.trim_end_matches('\u{FE0F}').to_uppercase().replace("10", "T");
        let card = SUITS.into_iter().zip(SUIT_SIGNS).find_map(|(suit, signs)| {
            let rank = name.strip_suffix(signs)?;
            (ACE..=KING).find(|&n| rank_name(n) == rank).map(|n| Card(suit, n))
        });
        card.ok_or_else(|| {
            format!("{} is not a card: write a rank (A, 2-10, T, J, Q, K), then a suit (S, H, D, C)", quoted(text))
        })
    }
}

/// Checks that the cards could have been dealt from one deck.
pub fn check_distinct(cards: &[Card]) -> Result {
    match_first! { cards as Multiset(Eql) with
        $card :: #card :: _ => Err(format!("the card {card} is repeated").into()),
        _ => Ok(()),
    }
}

/// Checks that there are five cards.
pub fn five<T>(cards: Vec<T>) -> Result<[T; 5]> {
    cards.try_into().map_err(|cards: Vec<T>| format!("a hand has 5 cards, but this has {}", cards.len()).into())
}
