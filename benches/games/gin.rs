//! Gin rummy: the fewest points that a hand leaves outside its sets and runs, against a recursion on a mask of cards.

use egison::prelude::*;

use crate::race::Races;

/// A rank from 1 to 13, and a suit.
#[derive(Clone, Copy, Debug, Matchable)]
struct Card(u8, u8);

/// Half of the hands come from the whole deck. The others come from six ranks, where melds compete for cards.
pub fn run(races: &Races) {
    let mut random = fastrand::Rng::with_seed(5);
    let deal = |index: usize| {
        let lowest = [1, 8][index % 2];
        let mut deck = Vec::from_iter((lowest..=13).flat_map(|rank| (0..4).map(move |suit| Card(rank, suit))));
        random.shuffle(&mut deck);
        std::array::from_fn(|place| deck[place])
    };
    races.run("gin rummy", &Vec::from_iter((0..races.inputs(3000)).map(deal)), by_patterns, by_mask);
}

fn points(rank: u8) -> u32 {
    rank.min(10).into()
}

fn by_patterns(hand: &[Card; 11]) -> u32 {
    let deadwood = match_all! { hand as Multiset(Auto) with
        distinct loop _ for 0.. {
            Card($rank, _) :: (loop _ for 2..=3 { Card(#rank, _) :: ... } then ...)
                | Card($low, $suit) :: (loop $step for 2.. { Card(#(low + step as u8 + 1), #suit) :: ... } then ...)
        } then $left => left.iter().map(|card| points(card.0)).sum()
    };
    deadwood.min().expect("a hand may have no meld")
}

fn by_mask(hand: &[Card; 11]) -> u32 {
    least(hand.iter().fold(0, |mask, Card(rank, suit)| mask | 1 << (4 * rank + suit)))
}

/// A card is the bit `4 * rank + suit`. The lowest is left over, or is in a set, or starts a run.
fn least(cards: u64) -> u32 {
    if cards == 0 {
        return 0;
    }
    let (low, rank) = (1 << cards.trailing_zeros(), cards.trailing_zeros() / 4);
    let mut best = points(rank as u8) + least(cards ^ low);

    let set = cards & 0b1111 << (4 * rank);
    if set.count_ones() >= 3 {
        best = best.min(least(cards ^ set));
    }
    if set.count_ones() == 4 {
        best = (1..4).map(|spared| least(cards ^ set ^ low << spared)).fold(best, u32::min);
    }

    let (mut run, mut next) = (low | low << 4, low << 8);
    while cards & (run | next) == run | next {
        (run, next) = (run | next, next << 4);
        best = best.min(least(cards ^ run));
    }
    best
}
