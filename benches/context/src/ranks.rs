//! Poker with the suits tested once, and then one pattern of ranks for each class.

use egison::prelude::*;

use crate::work::poker::Card;

/// From 8 for a straight flush down to 0 for nothing.
#[inline(never)]
pub fn classify(hand: &[Card; 5]) -> u64 {
    let is_flush = has_match!(hand.map(|Card(suit, _)| suit) as List(Auto) with [$s, #s, #s, #s, #s]);
    match_first! { hand.map(|Card(_, rank)| rank) as Multiset(Integer) with
        [10, 11, 12, 13, 1] | [$n, #(n + 1), #(n + 2), #(n + 3), #(n + 4)] => if is_flush { 8 } else { 4 },
        [$n, #n, #n, #n, _] => 7,
        [$m, #m, #m, $n, #n] => 6,
        _ if is_flush => 5,
        [$n, #n, #n, _, _] => 3,
        [$m, #m, $n, #n, _] => 2,
        [$n, #n, _, _, _] => 1,
        _ => 0,
    }
}
