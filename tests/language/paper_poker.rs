//! The paper's poker figure, whose straights wrap round the ace.

use egison::prelude::*;

#[derive(Matchable, Clone, Copy, Debug, PartialEq)]
enum Suit {
    Spade,
    Heart,
    Club,
    Diamond,
}

#[derive(Matchable, Clone, Copy, Debug)]
struct Card(Suit, #[matcher(Mod(13))] i32);

/// The place of a hand's class, from 0 for a straight flush to 8 for nothing.
macro_rules! class {
    ($hand:ident as $card:expr) => {
        match_first! { $hand as Multiset($card) with
            [Card(s @ _, n @ _), Card(#s, #(n - 1)), Card(#s, #(n - 2)), Card(#s, #(n - 3)), Card(#s, #(n - 4))] => 0,
            [Card(_, n @ _), Card(_, #n), Card(_, #n), Card(_, #n), _] => 1,
            [Card(_, m @ _), Card(_, #m), Card(_, #m), Card(_, n @ _), Card(_, #n)] => 2,
            [Card(s @ _, _), Card(#s, _), Card(#s, _), Card(#s, _), Card(#s, _)] => 3,
            [Card(_, n @ _), Card(_, #(n - 1)), Card(_, #(n - 2)), Card(_, #(n - 3)), Card(_, #(n - 4))] => 4,
            [Card(_, n @ _), Card(_, #n), Card(_, #n), _, _] => 5,
            [Card(_, m @ _), Card(_, #m), Card(_, n @ _), Card(_, #n), _] => 6,
            [Card(_, n @ _), Card(_, #n), _, _, _] => 7,
            [_, _, _, _, _] => 8,
            _ => panic!("a hand has five cards"),
        }
    };
}

matcher! {
    struct Modulo(m: i32) for i32 {
        #(n: i32) { target => target.rem_euclid(m) == n.rem_euclid(m) }
    }

    struct Suits for &Suit {
        Suit::Spade;
        Suit::Heart;
        Suit::Club;
        Suit::Diamond;
        #(other: &Suit) { suit => suit == other }
    }

    struct Cards for &Card {
        Card(&Suit as Suits, i32 as Modulo(13)) { Card(suit, rank) => [(suit, *rank)] }
    }
}

fn deck(ranks: impl IntoIterator<Item = i32>) -> Vec<Card> {
    let suits = [Suit::Spade, Suit::Heart, Suit::Club, Suit::Diamond];
    ranks.into_iter().flat_map(|rank| suits.map(|suit| Card(suit, rank))).collect()
}

fn hands(deck: &[Card]) -> impl Iterator<Item = [Card; 5]> {
    match_all!(deck as List(Something) with
        _ ++ $a :: _ ++ $b :: _ ++ $c :: _ ++ $d :: _ ++ $e :: _ => [*a, *b, *c, *d, *e])
}

fn class_by_counting(hand: &[Card; 5]) -> usize {
    let holding = |rank: i32| hand.iter().filter(|card| card.1 % 13 == rank % 13).count();
    let is_flush = hand.iter().all(|card| card.0 == hand[0].0);
    let is_straight = hand.iter().any(|low| (0..5).all(|step| holding(low.1 + step) == 1));
    // Each card counts the cards of its rank, so a group of k adds k squared.
    match (hand.iter().map(|card| holding(card.1)).sum(), is_straight, is_flush) {
        (_, true, true) => 0,
        (17_usize, ..) => 1,
        (13, ..) => 2,
        (_, _, true) => 3,
        (_, true, _) => 4,
        (11, ..) => 5,
        (9, ..) => 6,
        (7, ..) => 7,
        _ => 8,
    }
}

#[test]
fn a_deck_round_the_ace_agrees_with_plain_counting() {
    let mut seen = [false; 9];
    for hand in hands(&deck([11, 12, 13, 1, 2, 3])) {
        assert_eq!(class!(hand as Auto), class_by_counting(&hand), "{hand:?}");
        seen[class_by_counting(&hand)] = true;
    }
    assert_eq!(seen, [true; 9]);
}

#[test]
fn the_papers_suit_and_card_matchers_agree_with_the_derived_ones() {
    let (mut random, mut deck) = (fastrand::Rng::with_seed(8), deck([12, 13, 1, 2, 3, 4]));
    for _ in 0..3000 {
        random.shuffle(&mut deck);
        let hand = &deck[..5];
        assert_eq!(class!(hand as Cards), class!(hand as Auto), "{hand:?}");
    }
    assert!(has_match!(Card(Suit::Club, 14) as Cards with Card(Club & !Spade & !Heart & !Diamond, 1)));
}

// Too slow without optimisation: `cargo test --release --test paper_poker` runs it.
#[cfg(not(debug_assertions))]
#[test]
fn every_hand_of_the_full_deck() {
    let mut counts = [0; 9];
    for hand in hands(&deck(1..=13)) {
        counts[class!(hand as Auto)] += 1;
    }
    assert_eq!(counts, [52, 624, 3_744, 5_096, 13_260, 54_912, 123_552, 1_098_240, 1_299_480]);
}
