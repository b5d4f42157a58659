//! Poker: the paper's nine patterns against nested loops.

use super::Case;
pub use super::poker_rules::{Card, Suit, derived, written};

pub type Hands = Vec<[Card; 5]>;

pub fn deal(count: usize) -> Hands {
    let suits = [Suit::Spade, Suit::Heart, Suit::Club, Suit::Diamond];
    let mut deck: Vec<Card> = suits.into_iter().flat_map(|suit| (1..=13).map(move |rank| Card(suit, rank))).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let hand = |_| {
        random.shuffle(&mut deck);
        std::array::from_fn(|index| deck[index])
    };
    (0..count).map(hand).collect()
}

pub fn checksum(hands: &Hands, classify: fn(&[Card]) -> u64) -> u64 {
    hands.iter().fold(0, |sum: u64, hand| sum.wrapping_mul(31).wrapping_add(classify(hand)))
}

pub fn cases(scale: usize) -> Vec<Case> {
    let hands = deal(10_000 * scale);
    vec![
        Case::new("poker", hands.clone(), [|it| checksum(it, derived), |it| checksum(it, loops)]),
        Case::new("matcher! against the derive", hands, [|it| checksum(it, written), |it| checksum(it, derived)]),
    ]
}

/// One loop: whether `then` holds for some card that is not `used`, with that card used too.
#[inline(always)]
fn pick(hand: &[Card], used: u32, mut then: impl FnMut(Card, u32) -> bool) -> bool {
    for (index, &card) in hand.iter().enumerate() {
        if used & 1 << index == 0 && then(card, used | 1 << index) {
            return true;
        }
    }
    false
}

/// A loop for each test, one inside the other.
macro_rules! nested {
    ($hand:ident, $used:ident;) => { true };
    ($hand:ident, $used:ident; $card:ident => $test:expr, $($rest:tt)*) => {
        pick($hand, $used, |$card, $used| { let _ = $used; $test && nested!($hand, $used; $($rest)*) })
    };
}

#[inline(never)]
pub fn loops(hand: &[Card]) -> u64 {
    let below = |card: Card, first: Card, gap: i32| (card.1 - first.1 + gap) % 13 == 0;
    let (rank, suit) = (|a, b| below(a, b, 0), |a: Card, b: Card| a.0 == b.0);
    let used = 0;
    if hand.len() != 5 {
        0
    } else if nested!(hand, used; a => true, b => suit(b, a) && below(b, a, 1), c => suit(c, a) && below(c, a, 2),
        d => suit(d, a) && below(d, a, 3), e => suit(e, a) && below(e, a, 4),)
    {
        8
    } else if nested!(hand, used; a => true, b => rank(b, a), c => rank(c, a), d => rank(d, a),) {
        7
    } else if nested!(hand, used; a => true, b => rank(b, a), c => rank(c, a), d => true, e => rank(e, d),) {
        6
    } else if nested!(hand, used; a => true, b => suit(b, a), c => suit(c, a), d => suit(d, a), e => suit(e, a),) {
        5
    } else if nested!(hand, used; a => true, b => below(b, a, 1), c => below(c, a, 2), d => below(d, a, 3),
        e => below(e, a, 4),)
    {
        4
    } else if nested!(hand, used; a => true, b => rank(b, a), c => rank(c, a),) {
        3
    } else if nested!(hand, used; a => true, b => rank(b, a), c => true, d => rank(d, c),) {
        2
    } else {
        u64::from(nested!(hand, used; a => true, b => rank(b, a),))
    }
}
