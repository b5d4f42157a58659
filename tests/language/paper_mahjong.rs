//! The paper's mahjong figure, which counts four equal tiles as two pairs.

use egison::prelude::*;

use crate::support::twin;

#[derive(Matchable, Clone, Copy, Debug)]
enum Suit {
    Wan,
    Pin,
    Sou,
}

#[derive(Matchable, Clone, Copy, Debug)]
enum Tile {
    Num(Suit, usize),
    Honor(usize),
}

pattern_fn! {
    fn shuntsu(first, rest) for [Tile] as Multiset<Auto> =
        (Num($s, $n) & first) :: Num(#s, #(n + 1)) :: Num(#s, #(n + 2)) :: rest;
    fn kohtsu(first, rest) = ($x & first) :: #x :: #x :: rest;
}

fn is_complete(hand: &[Tile]) -> bool {
    has_match!(hand as Multiset(Auto) with twin(_,
        shuntsu(_,
            shuntsu(_, shuntsu(_, shuntsu(_, []) | kohtsu(_, [])) | kohtsu(_, kohtsu(_, [])))
            | kohtsu(_, kohtsu(_, kohtsu(_, []))))
        | kohtsu(_, kohtsu(_, kohtsu(_, kohtsu(_, []))))
        | twin(_, twin(_, twin(_, twin(_, twin(_, twin(_, []))))))))
}

/// Tiles are numbered 1 to 9, 11 to 19 and 21 to 29, and the honors 31, 33 and so on, so only a run is consecutive.
fn tiles(codes: &[usize]) -> Vec<Tile> {
    let suits = [Suit::Wan, Suit::Pin, Suit::Sou];
    codes
        .iter()
        .map(|&code| suits.get(code / 10).map_or(Tile::Honor(code), |&suit| Tile::Num(suit, code % 10)))
        .collect()
}

fn is_complete_by_counting(codes: &[usize]) -> bool {
    let mut counts = [0; 48];
    codes.iter().for_each(|&code| counts[code] += 1);
    let leaves_melds = |pair: usize| {
        let mut counts = counts;
        counts[pair] -= 2;
        (0..46).all(|low| {
            let runs = counts[low] % 3;
            counts[low + 1] -= runs;
            counts[low + 2] -= runs;
            counts[low] >= 0
        })
    };
    counts.iter().all(|count| count % 2 == 0) || (0..46).any(leaves_melds)
}

#[test]
fn melds_and_a_pair_or_seven_pairs() {
    assert!(is_complete(&tiles(&[1, 2, 3, 14, 15, 16, 27, 28, 29, 31, 31, 31, 33, 33])));
    assert!(is_complete(&tiles(&[1, 1, 1, 1, 15, 15, 19, 19, 22, 22, 31, 31, 33, 33])));
    assert!(!is_complete(&tiles(&[1, 2, 13, 14, 15, 16, 27, 28, 29, 31, 31, 31, 33, 33])));
}

#[test]
fn random_hands_agree_with_plain_counting() {
    let mut random = fastrand::Rng::with_seed(9);
    let mut complete = 0;
    for round in 0..300 {
        let mut codes = vec![random.choice([1, 5, 13, 31]).unwrap(); 2];
        for _ in 0..4 {
            let low = random.choice([1, 2, 3, 5, 7, 11, 12, 27]).unwrap();
            codes.extend(if random.bool() { [low; 3] } else { [low, low + 1, low + 2] });
        }
        random.shuffle(&mut codes);
        if round % 2 == 0 {
            codes[0] = random.usize(1..=9);
        }
        assert_eq!(is_complete(&tiles(&codes)), is_complete_by_counting(&codes), "{codes:?}");
        complete += usize::from(is_complete_by_counting(&codes));
    }
    assert!((150..250).contains(&complete), "both answers must be common");
}
