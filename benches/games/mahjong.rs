//! Mahjong: the patterns of the example, against `counts.rs`.

use egison::prelude::*;
use fastrand::Rng;

use crate::counts::{self, Split, id};
use crate::race::Races;
use crate::rules::{Reading, kohtsu, readings, shuntsu, twin, waits};
use crate::shanten::{self, taatsu};
use crate::tile::Tile;
use crate::yaku::{best_score, of_reading};

/// The ids that a hand is dealt from: all of them, a suit with the honors, or one suit.
const POOLS: [std::ops::Range<usize>; 3] = [0..34, 18..34, 0..9];

pub fn run(races: &Races) {
    let (tiles, random) = (Vec::from_iter(Tile::all()), &mut Rng::with_seed(3));
    let mut deal = |count, ids: fn(&mut Rng, usize) -> [usize; 14]| {
        Vec::from_iter((0..races.inputs(count)).map(|index| ids(random, index % POOLS.len()).map(|id| tiles[id])))
    };
    let (complete, drawn) = (deal(3000, complete_hand), deal(300, any_hand));

    let splits = |hand: &[Tile; 14]| readings(hand).map(|reading| split(&reading).checksum()).sum();
    races.run("mahjong splits", &complete, splits, counts::splits);

    let divided = complete.iter().flat_map(|hand| readings(hand).map(|reading| (split(&reading), hand[13], reading)));
    races.run(
        "mahjong yaku",
        &Vec::from_iter(divided),
        |(_, last, reading)| of_reading(reading, *last),
        |(split, last, _)| counts::yaku(split, id(*last)),
    );

    let score = |hand: &_| best_score(hand).map(|score| (score.is_yakuman(), score.han()));
    races.run("mahjong score", &complete, score, counts::score);

    let ready = Vec::from_iter(complete.iter().step_by(5).map(|hand| std::array::from_fn(|place| hand[place])));
    races.run("mahjong waits", &ready, |hand| waits(hand).map(id).collect(), counts::waits);

    races.run("mahjong shanten", &drawn, |hand| shanten::standard(hand), counts::shanten);
    races.run("mahjong shanten, every division", &drawn, least_of_all_divisions, counts::shanten);
}

/// The shanten number as its definition reads, with no thought for the size of the search.
fn least_of_all_divisions(hand: &[Tile; 14]) -> i8 {
    let savings = match_all! { hand as Counted(Auto) with
        loop $pair for 0..=1 { twin(_, ...) } then
        distinct loop $groups for 0..=4 { shuntsu(_, ...) | kohtsu(_, ...) } then
        distinct loop $unfinished for 0..=(4 - groups) { taatsu(...) } then _
            => pair + 2 * groups + unfinished
    };
    8 - savings.max().unwrap_or(0) as i8
}

fn split(Reading { pair, runs, triplets }: &Reading) -> Split {
    let ids = |tiles: &[&Tile]| tiles.iter().map(|&&tile| id(tile)).collect();
    Split { pair: id(**pair), runs: ids(runs), triplets: ids(triplets) }
}

fn any_hand(random: &mut Rng, pool: usize) -> [usize; 14] {
    let mut wall = Vec::from_iter(POOLS[pool].clone().flat_map(|id| [id; 4]));
    random.shuffle(&mut wall);
    std::array::from_fn(|place| wall[place])
}

/// A pair and four groups, most of them runs. Half of the hands are sorted, but for the tile drawn last.
fn complete_hand(random: &mut Rng, pool: usize) -> [usize; 14] {
    loop {
        let mut hand = [random.usize(POOLS[pool].clone()); 14];
        for group in hand.chunks_exact_mut(3) {
            let first = random.usize(POOLS[pool].clone());
            let step = usize::from(counts::starts_run(first) && random.u8(..5) > 0);
            group.copy_from_slice(&[first, first + step, first + 2 * step]);
        }
        random.shuffle(&mut hand);
        if random.bool() {
            hand[..13].sort_unstable();
        }
        if hand.iter().all(|id| hand.iter().filter(|&other| other == id).count() <= 4) {
            return hand;
        }
    }
}
