//! Mahjong: the paper's pattern against the same search on a bit mask, which tries equal tiles once.

use super::Case;
pub use super::mahjong_rules::{Suit, Tile, is_complete};

pub type Hands = Vec<[Tile; 14]>;

/// Draws from four copies of the first `kinds` tiles: 9 for one suit, 34 for all.
pub fn deal(count: usize, kinds: u8, sorted: bool) -> Hands {
    let suits = [Suit::Characters, Suit::Circles, Suit::Bamboo];
    let tile = |id: u8| suits.get(usize::from(id / 9)).map_or(Tile::Honor(id % 9), |&suit| Tile::Num(suit, id % 9));
    let mut wall: Vec<Tile> = (0..kinds).flat_map(|id| [tile(id); 4]).collect();
    let mut random = fastrand::Rng::with_seed(2);
    let hand = |_| {
        random.shuffle(&mut wall);
        let mut hand: [Tile; 14] = std::array::from_fn(|index| wall[index]);
        if sorted {
            hand.sort_unstable();
        }
        hand
    };
    (0..count).map(hand).collect()
}

pub fn checksum(hands: &Hands, check: fn(&[Tile]) -> bool) -> u64 {
    hands.iter().fold(0, |sum: u64, hand| sum.wrapping_mul(31).wrapping_add(u64::from(check(hand))))
}

pub fn cases(scale: usize) -> Vec<Case> {
    let case = |(suits, kinds, count): (&str, u8, usize), sorted: bool| {
        let name = format!("mahjong, {suits}, {}", if sorted { "sorted" } else { "unsorted" });
        let by_hand: fn(&Hands) -> u64 =
            if sorted { |it| checksum(it, backtrack::<true>) } else { |it| checksum(it, backtrack::<false>) };
        let searches = [|it: &Hands| checksum(it, is_complete), by_hand];
        Case::new(name, deal(count * scale, kinds, sorted), searches)
    };
    [("mixed", 34, 1000), ("one suit", 9, 40)]
        .into_iter()
        .flat_map(|hands| [case(hands, true), case(hands, false)])
        .collect()
}

fn positions(mut left: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (left != 0).then(|| left.trailing_zeros() as usize)?;
        left &= left - 1;
        Some(first)
    })
}

/// Each different tile, and what is left without it. In a `SORTED` hand, equal tiles are neighbours.
fn choices<const SORTED: bool>(hand: &[Tile], left: u16) -> impl Iterator<Item = (Tile, u16)> {
    let mut last = None;
    let is_first = move |&index: &usize| match SORTED {
        true => last.replace(hand[index]) != Some(hand[index]),
        false => positions(left & ((1 << index) - 1)).all(|other| hand[other] != hand[index]),
    };
    positions(left).filter(is_first).map(move |index| (hand[index], left & !(1 << index)))
}

fn take(hand: &[Tile], left: u16, tile: Tile) -> Option<u16> {
    positions(left).find(|&index| hand[index] == tile).map(|index| left & !(1 << index))
}

/// Runs, if `runs` is set, and then triples.
fn melds<const SORTED: bool>(hand: &[Tile], left: u16, runs: bool) -> bool {
    let run = |(tile, left)| {
        let Tile::Num(suit, n) = tile else { return None };
        take(hand, take(hand, left, Tile::Num(suit, n + 1))?, Tile::Num(suit, n + 2))
    };
    let triple = |(tile, left)| take(hand, take(hand, left, tile)?, tile);
    left == 0
        || (runs && choices::<SORTED>(hand, left).filter_map(run).any(|left| melds::<SORTED>(hand, left, true)))
        || choices::<SORTED>(hand, left).filter_map(triple).any(|left| melds::<SORTED>(hand, left, false))
}

fn after_pair<const SORTED: bool>(hand: &[Tile], left: u16) -> impl Iterator<Item = u16> {
    choices::<SORTED>(hand, left).filter_map(|(tile, left)| take(hand, left, tile))
}

fn pairs<const SORTED: bool>(hand: &[Tile], left: u16) -> bool {
    left == 0 || after_pair::<SORTED>(hand, left).any(|left| pairs::<SORTED>(hand, left))
}

#[inline(never)]
fn backtrack<const SORTED: bool>(hand: &[Tile]) -> bool {
    after_pair::<SORTED>(hand, (1 << hand.len()) - 1)
        .any(|left| melds::<SORTED>(hand, left, true) || pairs::<SORTED>(hand, left))
}
