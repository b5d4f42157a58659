//! Every reading of every mahjong hand of one suit, against a recursion over the counts of the tiles.

use egison::prelude::*;

use crate::race::Races;

/// The pair, and the first tiles of the runs and of the triplets.
type Reading = (u8, Vec<u8>, Vec<u8>);

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn kohtsu(first, rest) = ($x & first) :: #x :: #x :: rest;
    fn shuntsu(first, rest) for [u8] as Counted<Integer> = ($n & first) :: #(n + 1) :: #(n + 2) :: rest;
}

pub fn run(races: &Races) {
    let counts = (0..5_u32.pow(9)).map(|code| std::array::from_fn::<_, 9, _>(|tile| code / 5_u32.pow(tile as u32) % 5));
    let hand = |counts: [u32; 9]| {
        Vec::from_iter((0..).zip(counts).flat_map(|(tile, count)| (0..count).map(move |_| tile))).try_into().ok()
    };
    let hands: Vec<[u8; 14]> = counts.filter(|counts| counts.iter().sum::<u32>() == 14).filter_map(hand).collect();
    assert_eq!((hands.len(), hands.iter().flat_map(readings_by_counts).count()), (118_800, 14_738));
    let hands = Vec::from_iter(hands.into_iter().step_by(118_800 / races.inputs(118_800)));
    let plain = |hand: &_| checksum(readings_by_counts(hand));
    races.run("one-suit readings", &hands, |hand| checksum(readings(hand)), plain);
    races.run("one-suit readings, lowest first", &hands, |hand| checksum(readings_of_sorted(hand)), plain);
}

/// Does not depend on the order of a hand's readings.
fn checksum(readings: Vec<Reading>) -> u64 {
    let number = |tiles: &[u8]| tiles.iter().fold(1, |number, &tile| number * 9 + u64::from(tile));
    readings.iter().map(|(pair, runs, triplets)| u64::from(*pair) + number(runs) * number(triplets)).sum()
}

#[inline(never)]
fn readings(hand: &[u8; 14]) -> Vec<Reading> {
    Vec::from_iter(match_all! { hand as Counted(Integer) with
        twin($pair, distinct loop _ for 4 { shuntsu($runs[], ...) | kohtsu($triplets[], ...) } then [])
            => (pair, runs, triplets)
    })
}

/// Uses what the baseline does: in a sorted hand, the first tile that is left must start a group.
#[inline(never)]
fn readings_of_sorted(hand: &[u8; 14]) -> Vec<Reading> {
    Vec::from_iter(match_all! { hand as Counted(Integer) with
        twin($pair, distinct loop _ for 4 {
            once { $n :: _ } & (shuntsu(#n & $runs[], ...) | kohtsu(#n & $triplets[], ...))
        } then []) => (pair, runs, triplets)
    })
}

#[inline(never)]
fn readings_by_counts(hand: &[u8; 14]) -> Vec<Reading> {
    let (mut counts, mut reading, mut found) = ([0; 9], Reading::default(), Vec::new());
    hand.iter().for_each(|&tile| counts[usize::from(tile)] += 1);
    for pair in 0..9 {
        if counts[pair] >= 2 {
            counts[pair] -= 2;
            reading.0 = pair as u8;
            groups(&mut counts, true, &mut reading, &mut found);
            counts[pair] += 2;
        }
    }
    found
}

/// Takes a group that has the lowest tile. Of the groups that start on one tile, a triplet comes first.
fn groups(counts: &mut [u8; 9], may_triple: bool, reading: &mut Reading, found: &mut Vec<Reading>) {
    let Some(low) = counts.iter().position(|&count| count > 0) else { return found.push(reading.clone()) };
    if may_triple && counts[low] >= 3 {
        counts[low] -= 3;
        reading.2.push(low as u8);
        groups(counts, true, reading, found);
        reading.2.pop();
        counts[low] += 3;
    }
    if low < 7 && counts[low + 1] > 0 && counts[low + 2] > 0 {
        counts[low..low + 3].iter_mut().for_each(|count| *count -= 1);
        reading.1.push(low as u8);
        groups(counts, counts[low] == 0, reading, found);
        reading.1.pop();
        counts[low..low + 3].iter_mut().for_each(|count| *count += 1);
    }
}
