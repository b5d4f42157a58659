//! Iterators and ranges as targets, against what one would write without a pattern.

use std::collections::HashSet;

use egison::prelude::*;

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(5);
    let count = 20_000 * scale;
    let text = Vec::from_iter((0..count).map(|_| format!("w{}", random.u32(..50)))).join(" ");
    let mut numbers = Vec::from_iter(0..2 * count as u32);
    random.shuffle(&mut numbers);
    let side = (1_000_000 * scale as u32).isqrt();
    vec![
        Case::new(format!("iterator: doubled words, {count}"), text, [|it| doubled(it), |it| doubled_by_hand(it)]),
        Case::new(
            format!("iterator: neighbours, {count}"),
            numbers,
            [|it| neighbours(it), |it| neighbours_by_hand(it)],
        ),
        Case::new(format!("iterator: pairs of a range, {side}"), side, [pairs, pairs_by_hand]),
    ]
}

fn doubled(text: &str) -> u64 {
    match_all!(text.split(' ') as List(Auto) with _ ++ $word :: #word :: _ => ()).count() as u64
}

fn doubled_by_hand(text: &str) -> u64 {
    let mut last = None;
    text.split(' ').filter(|word| last.replace(*word) == Some(word)).count() as u64
}

fn kept(numbers: &[u32]) -> impl Iterator<Item = u32> {
    numbers.iter().copied().filter(|number| number.count_ones() % 2 == 0)
}

fn neighbours(numbers: &[u32]) -> u64 {
    match_all!(kept(numbers) as Multiset(Integer) with $x :: #(x + 1) :: _ => u64::from(x)).sum()
}

fn neighbours_by_hand(numbers: &[u32]) -> u64 {
    let all: HashSet<u32> = kept(numbers).collect();
    kept(numbers).filter(|x| all.contains(&(x + 1))).map(u64::from).sum()
}

fn pairs(&side: &u32) -> u64 {
    match_all!(1..side as List(Integer) with _ ++ $a :: _ ++ $b :: _ if b % a == 0 => ()).count() as u64
}

fn pairs_by_hand(&side: &u32) -> u64 {
    (1..side).map(|a| (a + 1..side).filter(|b| b % a == 0).count() as u64).sum()
}
