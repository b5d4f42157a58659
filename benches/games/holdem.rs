//! Hold'em: the full value of the best five of seven cards, against a mask of ranks for each suit.

use egison::prelude::*;

use crate::race::Races;

/// A rank from 2 to `ACE`, and a suit.
#[derive(Clone, Copy, Debug, Matchable)]
struct Card(u8, u8);

const ACE: u8 = 14;

/// The class, from 0 for a high card to 8 for a straight flush, and then the ranks that break a tie, in four bits each.
type Value = u32;

pub fn run(races: &Races) {
    let mut deck = Vec::from_iter((2..=ACE).flat_map(|rank| (0..4).map(move |suit| Card(rank, suit))));
    let mut random = fastrand::Rng::with_seed(4);
    let deal = |_| {
        random.shuffle(&mut deck);
        std::array::from_fn(|place| deck[place])
    };
    races.run("hold'em", &Vec::from_iter((0..races.inputs(50_000)).map(deal)), by_patterns, by_masks);
}

fn value(class: u32, ranks: impl IntoIterator<Item = u8>) -> Value {
    class << 20 | ranks.into_iter().fold(0, |ranks, rank| ranks << 4 | u32::from(rank))
}

pattern_fn! {
    fn pair(rank, rest) = Card($n & rank, _) :: Card(#n, _) :: rest;
    fn three(rank, rest) = pair($n & rank, Card(#n, _) :: rest);

    /// Five ranks in a row, of which the lowest may be an ace. Every card's suit matches `suit`.
    fn straight(high, suit) for [Card] as Multiset<Auto> =
        Card($n & high, suit) :: Card(#(n - 1), suit) :: Card(#(n - 2), suit) :: Card(#(n - 3), suit)
            :: Card(#(if n > 5 { n - 4 } else { ACE }), suit) :: _;
}

/// The cards are sorted from the highest down, so that a clause's first result is its best.
fn by_patterns(cards: &[Card; 7]) -> Value {
    let mut cards = *cards;
    cards.sort_unstable_by_key(|&Card(rank, _)| ACE - rank);
    match_first! { cards as Multiset(Auto) with
        Card(_, $suit) :: _ & straight($high, #suit) => value(8, [high]),
        three($four, Card(#four, _) :: Card($a, _) :: _) => value(7, [four, a]),
        three($over, pair($under, _)) => value(6, [over, under]),
        [Card($a, $s), Card($b, #s), Card($c, #s), Card($d, #s), Card($e, #s), ..] => value(5, [a, b, c, d, e]),
        straight($high, _) => value(4, [high]),
        three($n, [Card($a, _), Card($b, _), ..]) => value(3, [n, a, b]),
        pair($m, pair($n, Card($a, _) :: _)) => value(2, [m, n, a]),
        pair($n, [Card($a, _), Card($b, _), Card($c, _), ..]) => value(1, [n, a, b, c]),
        _ => value(0, cards[..5].iter().map(|card| card.0)),
    }
}

/// The ranks in a mask, from the highest down.
fn ranks(mut mask: u16) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let highest = mask.checked_ilog2()?;
        mask ^= 1 << highest;
        Some(highest as u8)
    })
}

fn top_of_straight(mask: u16) -> Option<u8> {
    let mask = mask | mask >> ACE << 1;
    ranks(mask & mask << 1 & mask << 2 & mask << 3 & mask << 4).next()
}

fn by_masks(cards: &[Card; 7]) -> Value {
    // The ranks of each suit, and those that are held at least once, twice, three times and four times.
    let (mut suits, [mut once, mut twice, mut thrice, mut four]) = ([0_u16; 4], [0_u16; 4]);
    for &Card(rank, suit) in cards {
        let bit = 1 << rank;
        suits[usize::from(suit)] |= bit;
        [once, twice, thrice, four] = [once | bit, twice | once & bit, thrice | twice & bit, four | thrice & bit];
    }
    let flush = suits.into_iter().find(|suit| suit.count_ones() >= 5);
    let with_kickers = |class, leading: &[u8], kickers| {
        let others = leading.iter().fold(once, |others, rank| others ^ 1 << rank);
        value(class, leading.iter().copied().chain(ranks(others).take(kickers)))
    };
    let triple = ranks(thrice).next();
    if let Some(high) = flush.and_then(top_of_straight) {
        value(8, [high])
    } else if let Some(rank) = ranks(four).next() {
        with_kickers(7, &[rank], 1)
    } else if let Some(over) = triple
        && let Some(under) = ranks(twice ^ 1 << over).next()
    {
        value(6, [over, under])
    } else if let Some(suit) = flush {
        value(5, ranks(suit).take(5))
    } else if let Some(high) = top_of_straight(once) {
        value(4, [high])
    } else if let Some(rank) = triple {
        with_kickers(3, &[rank], 2)
    } else {
        let mut pairs = ranks(twice);
        match (pairs.next(), pairs.next()) {
            (Some(high), Some(low)) => with_kickers(2, &[high, low], 1),
            (Some(rank), None) => with_kickers(1, &[rank], 3),
            _ => with_kickers(0, &[], 5),
        }
    }
}
