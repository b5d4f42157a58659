//! What scores in a cribbage hand, one pattern for each rule.

use egison::prelude::*;

use crate::card::{Card, JACK, Suit};

/// Four cards in the hand, and last the starter.
pub type Deal = [Card; 5];

matcher! {
    /// The derived matcher lets an ace follow a king, and this one does not.
    struct AceLow for &Card {
        Card(&Suit as Auto, &u8 as Integer);
    }
}

/// Each subset that adds up to fifteen. A picture counts ten.
pub fn fifteens(deal: &Deal) -> impl Iterator<Item = View<&[Card]>> {
    match_all! { deal as Multiset(AceLow) with
        $cards ++ _ if cards.iter().map(|card| card.1.min(10)).sum::<u8>() == 15 => cards
    }
}

/// Each two cards of one rank. Without `distinct`, they would come in both orders.
pub fn pairs(deal: &Deal) -> impl Iterator<Item = [&Card; 2]> {
    match_all! { deal as Multiset(AceLow) with
        distinct { a @ Card(_, $n) :: b @ Card(_, #n) :: ... } then _ => [a, b]
    }
}

pattern_fn! {
    /// Cards among which none has this rank.
    fn lacks(rank: u8)() for [Card] as Multiset<AceLow> = !(Card(_, #rank) :: _);
}

/// Each three or more ranks in a row that no other card would lengthen.
pub fn runs(deal: &Deal) -> impl Iterator<Item = Vec<&Card>> {
    match_all! { deal as Multiset(AceLow) with
        (Card(_, $low) & $run[]) :: (
            lacks(low - 1)()
            & loop $i for 2.. { (Card(_, #(low + 1 + i as u8)) & $run[]) :: ... } then lacks(low + 1 + i as u8)()
        ) => run
    }
}

/// A hand of one suit, with the starter if that is of the suit too.
pub fn flush(deal: &Deal) -> Option<&[Card]> {
    match_first! { deal as List(AceLow) with
        Card($suit, _) :: _ & greedy loop $n for 4..=5 { Card(#suit, _) :: ... } then _ => Some(&deal[..n]),
        _ => None,
    }
}

/// The jack of the starter's suit.
pub fn nobs(deal: &Deal) -> Option<&Card> {
    match_first! { deal as List(AceLow) with
        _ ++ jack @ Card($suit, #JACK) :: _ ++ [Card(#suit, _)] => Some(jack),
        _ => None,
    }
}

pub fn score(deal: &Deal) -> usize {
    let in_runs: usize = runs(deal).map(|run| run.len()).sum();
    let in_flush = flush(deal).map_or(0, <[_]>::len);
    2 * fifteens(deal).count() + 2 * pairs(deal).count() + in_runs + in_flush + usize::from(nobs(deal).is_some())
}
