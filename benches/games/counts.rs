//! Mahjong in plain Rust, on the count of each kind of tile and on masks with a bit for each kind.

use arrayvec::ArrayVec;

use crate::tile::Tile;
use crate::yaku::{YAKUMAN, Yaku};

type Counts = [u8; 34];

const SUIT: u64 = 0x1FF;
/// The one of each suit.
const ONES: u64 = 1 | 1 << 9 | 1 << 18;
const TERMINALS: u64 = ONES | ONES << 8;
const EAST: u64 = 1 << 27;
const WINDS: u64 = 0b1111 << 27;
const DRAGONS: u64 = 0b111 << 31;
const HONORS: u64 = WINDS | DRAGONS;
const ORPHANS: u64 = TERMINALS | HONORS;
const GREENS: u64 = 0b1010_1110 << 18 | 1 << 32;

/// A reading, by the id of each group's first tile.
#[derive(Debug, Default)]
pub struct Split {
    pub pair: usize,
    pub runs: ArrayVec<usize, 4>,
    pub triplets: ArrayVec<usize, 4>,
}

impl Split {
    /// Does not depend on the order of the groups.
    pub fn checksum(&self) -> u64 {
        let sum = |ids: &[usize]| ids.iter().map(|id| 1 << id).sum::<u64>();
        self.pair as u64 + 37 * sum(&self.runs) + 1009 * sum(&self.triplets)
    }
}

pub fn id(tile: Tile) -> usize {
    match tile {
        Tile::Num(suit, n) => 9 * suit as usize + usize::from(n) - 1,
        Tile::Honor(honor) => 27 + honor as usize,
    }
}

pub fn starts_run(id: usize) -> bool {
    id < 27 && id % 9 < 7
}

fn count(hand: &[Tile]) -> Counts {
    let mut counts = [0; 34];
    hand.iter().for_each(|&tile| counts[id(tile)] += 1);
    counts
}

fn mask(ids: impl IntoIterator<Item = usize>) -> u64 {
    ids.into_iter().fold(0, |mask, id| mask | 1 << id)
}

/// Calls `found` with each reading until it returns true, and tells whether it did.
fn any_split(counts: &mut Counts, found: &mut impl FnMut(&Split) -> bool) -> bool {
    (0..34).any(|pair| {
        counts[pair] >= 2
            && without(counts, [pair; 2], |rest| groups(rest, 0, &mut Split { pair, ..Split::default() }, found))
    })
}

/// The lowest tile must start a group. Of the groups that start on one tile, a triplet comes first.
fn groups(counts: &mut Counts, from: usize, split: &mut Split, found: &mut impl FnMut(&Split) -> bool) -> bool {
    let Some(low) = (from..34).find(|&id| counts[id] > 0) else { return found(split) };
    let mut is_done = false;
    if counts[low] >= 3 && split.runs.last() != Some(&low) {
        split.triplets.push(low);
        is_done = without(counts, [low; 3], |rest| groups(rest, low, split, found));
        split.triplets.pop();
    }
    if !is_done && starts_run(low) && counts[low + 1] > 0 && counts[low + 2] > 0 {
        split.runs.push(low);
        is_done = without(counts, [low, low + 1, low + 2], |rest| groups(rest, low, split, found));
        split.runs.pop();
    }
    is_done
}

fn without<const N: usize, R>(counts: &mut Counts, ids: [usize; N], then: impl FnOnce(&mut Counts) -> R) -> R {
    ids.iter().for_each(|&id| counts[id] -= 1);
    let result = then(counts);
    ids.iter().for_each(|&id| counts[id] += 1);
    result
}

fn is_seven_pairs(counts: &Counts) -> bool {
    counts.iter().all(|&count| count == 0 || count == 2)
}

/// The sum of the readings' checksums.
pub fn splits(hand: &[Tile; 14]) -> u64 {
    let mut sum = 0;
    any_split(&mut count(hand), &mut |split| {
        sum += split.checksum();
        false
    });
    sum
}

pub fn waits(hand: &[Tile; 13]) -> Vec<usize> {
    let (counts, kinds) = (count(hand), mask(hand.map(id)));
    let completes = |&id: &usize| {
        let mut counts = counts;
        counts[id] += 1;
        counts[id] <= 4
            && (any_split(&mut counts, &mut |_| true) || is_seven_pairs(&counts) || kinds | 1 << id == ORPHANS)
    };
    (0..34).filter(completes).collect()
}

pub fn yaku(split: &Split, last: usize) -> Vec<Yaku> {
    let (pair, triplets) = (1 << split.pair, mask(split.triplets.iter().copied()));
    let (mut runs, mut unpaired, mut twins) = (0_u64, 0_u64, 0);
    for run in &split.runs {
        twins += unpaired >> run & 1;
        unpaired ^= 1 << run;
        runs |= 1 << run;
    }
    let is_two_sided = split.runs.iter().any(|&run| (run == last && run % 9 < 6) || (run + 2 == last && run % 9 > 0));
    let in_each_suit = |mask: u64| mask & mask >> 9 & mask >> 18 & SUIT != 0;
    let is_outside = runs != 0 && runs & !(ONES | ONES << 6) == 0 && (pair | triplets) & !ORPHANS == 0;
    let (dragons, winds) = ((triplets & DRAGONS).count_ones(), (triplets & WINDS).count_ones());

    let mut yaku = Vec::new();
    let mut add = |holds: bool, name, han| yaku.extend(holds.then_some((name, han)));
    add(triplets == 0 && pair & (DRAGONS | EAST) == 0 && is_two_sided, "pinfu", 1);
    add(twins == 1, "iipeikou", 1);
    add(twins == 2, "ryanpeikou", 3);
    add(in_each_suit(runs), "sanshoku doujun", 2);
    add(runs & runs >> 3 & runs >> 6 & ONES != 0, "ittsu", 2);
    (0..dragons).for_each(|_| add(true, "yakuhai", 1));
    add(triplets & EAST != 0, "double east", 2);
    add(in_each_suit(triplets), "sanshoku doukou", 2);
    add(split.triplets.len() == 3, "sanankou", 2);
    add(dragons == 2 && pair & DRAGONS != 0, "shousangen", 2);
    add(is_outside && (pair | triplets) & HONORS != 0, "chanta", 2);
    add(is_outside && (pair | triplets) & HONORS == 0, "junchan", 3);
    add(runs == 0, "suuankou", YAKUMAN);
    add(dragons == 3, "daisangen", YAKUMAN);
    add(winds == 3 && pair & WINDS != 0, "shousuushii", YAKUMAN);
    add(winds == 4, "daisuushii", YAKUMAN);
    yaku
}

/// Whether the best reading is a yakuman, and its han.
pub fn score(hand: &[Tile; 14]) -> Option<(bool, u8)> {
    let (mut counts, kinds) = (count(hand), mask(hand.map(id)));
    let is_within = |mask: u64| kinds & !mask == 0;
    let suit = [0, 9, 18].into_iter().find(|one| kinds & SUIT << one != 0 && is_within(SUIT << one | HONORS));
    let is_nine_gates = |one: usize| kinds == SUIT << one && counts[one] >= 3 && counts[one + 8] >= 3;
    let shared = [
        (true, 1),
        (kinds & ORPHANS == 0, 1),
        (is_within(ORPHANS), 2),
        (suit.is_some(), if kinds & HONORS == 0 { 6 } else { 3 }),
        (is_within(HONORS), YAKUMAN),
        (is_within(TERMINALS), YAKUMAN),
        (is_within(GREENS), YAKUMAN),
        (suit.is_some_and(is_nine_gates), YAKUMAN),
    ];
    let add = |(limits, lesser), han| if han == YAKUMAN { (limits + han, lesser) } else { (limits, lesser + han) };
    let shared = shared.into_iter().filter_map(|(holds, han)| holds.then_some(han)).fold((0, 0), add);
    let value = |(limits, lesser)| Some(if limits > 0 { (true, limits) } else { (false, lesser) });

    let mut best = match kinds {
        ORPHANS => value(add(shared, YAKUMAN)),
        _ if is_seven_pairs(&counts) => value(add(shared, 2)),
        _ => None,
    };
    any_split(&mut counts, &mut |split| {
        best = best.max(value(yaku(split, id(hand[13])).into_iter().map(|(_, han)| han).fold(shared, add)));
        false
    });
    best
}

/// For the standard form.
pub fn shanten(hand: &[Tile; 14]) -> i8 {
    let mut counts = count(hand);
    let mut most = saving(&mut counts, 0, 4);
    for pair in 0..34 {
        if counts[pair] >= 2 {
            most = most.max(1 + without(&mut counts, [pair; 2], |rest| saving(rest, 0, 4)));
        }
    }
    8 - most
}

/// The most that `places` groups can save, at two tiles for a whole one and one for an unfinished one.
fn saving(counts: &mut Counts, from: usize, places: i8) -> i8 {
    let Some(low) = (from..34).find(|&id| counts[id] > 0).filter(|_| places > 0) else { return 0 };
    let has = |gap: usize| low < 27 && low % 9 + gap < 9 && counts[low + gap] > 0;
    let (copies, has_next, has_second) = (counts[low], has(1), has(2));
    let more = |rest: &mut Counts| saving(rest, low, places - 1);
    let mut most = 0;
    if copies >= 3 {
        most = 2 + without(counts, [low; 3], more);
    }
    if has_next && has_second {
        most = most.max(2 + without(counts, [low, low + 1, low + 2], more));
    }
    for (gap, is_there) in [copies >= 2, has_next, has_second].into_iter().enumerate() {
        if is_there && most < 2 * places - 1 {
            most = most.max(1 + without(counts, [low, low + gap], more));
        }
    }
    if most < 2 * places { most.max(saving(counts, low + 1, places)) } else { most }
}
