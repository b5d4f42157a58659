//! Prints the time of the paper's patterns beside that of programs made for one game. They follow the real rules and
//! work out more (a full rank, a distance from a win), so their answers are not compared.

mod ranks;
#[allow(dead_code, reason = "this needs one function only")]
#[path = "../../../examples/mahjong/rules.rs"]
mod rules;
#[allow(dead_code, reason = "this needs the tiles only")]
#[path = "../../../examples/mahjong/tile.rs"]
mod tile;
#[allow(dead_code, reason = "this needs two workloads only")]
#[path = "../../work/mod.rs"]
mod work;

use std::hint::black_box;
use std::time::Duration;

use rs_poker::core::Rankable;
use work::mahjong::Tile;
use work::{Case, Run, mahjong, poker};

const HANDS: usize = 1000;

fn each<T: 'static, R: 'static>(hands: Vec<T>, evaluate: fn(&T) -> R) -> Run {
    Box::new(move || hands.iter().map(|hand| black_box(evaluate(hand))).count() as u64)
}

fn report(name: &str, pattern: Run, baseline: Run) {
    let case = Case { name: name.to_owned(), pattern, baseline };
    let [pattern, special] = case.time(Duration::from_secs(2)).map(|all| all.as_secs_f64() * 1e9 / HANDS as f64);
    println!("{name:<32}{pattern:>10.0}{special:>10.0}{:>8.1}", pattern / special);
}

fn id(tile: Tile) -> usize {
    usize::from(match tile {
        Tile::Num(suit, number) => suit as u8 * 9 + number,
        Tile::Honor(honor) => 27 + honor,
    })
}

fn counts(hand: &[Tile; 14]) -> xiangting::TileCounts {
    let mut counts = [0; 34];
    hand.iter().for_each(|&tile| counts[id(tile)] += 1);
    counts
}

fn main() {
    println!("{:<32}{:>10}{:>10}{:>8}", "ns a hand", "pattern", "special", "ratio");
    let hands = poker::deal(HANDS);
    let card = |poker::Card(suit, rank)| rs_poker::core::Card::new((rank as u8 - 1).into(), (suit as u8).into());
    let theirs = || each(hands.iter().map(|hand| hand.map(card)).collect(), |hand| hand[..].rank());
    report("poker, rs_poker", each(hands.clone(), |hand| poker::derived(hand)), theirs());
    // The paper's straights may go round the ace.
    assert!(hands.iter().all(|hand| [ranks::classify(hand), 4, 8].contains(&poker::derived(hand))));
    report("poker by ranks, rs_poker", each(hands.clone(), ranks::classify), theirs());
    let tiles = Vec::from_iter(tile::Tile::all());
    for (suits, kinds) in [("mixed", 34), ("one suit", 9)] {
        let hands = mahjong::deal(HANDS, kinds, true);
        let check =
            |hand: &_| xiangting::calculate_replacement_number(&counts(hand), xiangting::PlayerCount::Four).ok();
        let paper = each(hands.clone(), |hand| mahjong::is_complete(hand));
        report(&format!("mahjong, {suits}, xiangting"), paper, each(hands.clone(), check));
        let example = each(hands.iter().map(|hand| hand.map(|tile| tiles[id(tile)])).collect(), rules::is_complete);
        report(&format!("its example, {suits}, xiangting"), example, each(hands, check));
    }
}
