//! Searches among integers: pairs, runs, queens and the fair search of the naturals.

use std::collections::VecDeque;

use egison::prelude::*;

use super::Case;

type Numbers = Box<[i32]>;

macro_rules! add_up {
    ($loops:ident) => {
        |xs| {
            let mut sum = 0;
            $loops(xs, |pair| sum = mix(sum, pair));
            sum
        }
    };
}

macro_rules! gather {
    ($loops:ident) => {
        |xs| {
            let mut pairs = Vec::new();
            $loops(xs, |pair| pairs.push(pair));
            digest(&pairs)
        }
    };
}

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(3);
    let mut numbers = |count: usize| -> Numbers { (0..count).map(|_| random.i32(0..4 * count as i32)).collect() };
    let (n, xs) = (3000 * scale, numbers(3000 * scale));
    // Collecting takes memory for every pair, so the number of pairs grows with the scale, and not n.
    let kept = numbers((9_000_000 * scale).isqrt());
    // One more queen is about five times the work.
    let (side, pairs) = (10 + scale.ilog2() / 2, 100_000 * scale);
    vec![
        Case::new(format!("list pairs, fold, {n}"), xs.clone(), [list_fold, add_up!(list_loops)]),
        Case::new(format!("multiset pairs, fold, {n}"), xs.clone(), [bag_fold, add_up!(bag_loops)]),
        Case::new(format!("list pairs, for, {n}"), xs.clone(), [list_for, add_up!(list_loops)]),
        Case::new(format!("multiset pairs, for, {n}"), xs, [bag_for, add_up!(bag_loops)]),
        Case::new(
            format!("list pairs, collect, {}", kept.len()),
            kept.clone(),
            [|xs| digest(&list_pairs(xs).collect::<Vec<_>>()), gather!(list_loops)],
        ),
        Case::new(
            format!("multiset pairs, collect, {}", kept.len()),
            kept,
            [|xs| digest(&bag_pairs(xs).collect::<Vec<_>>()), gather!(bag_loops)],
        ),
        Case::new(format!("{side} queens"), (0..side as i32).collect(), [queens, queens_by_loops]),
        Case::new(format!("fair pairs, ranges, {pairs}"), pairs, [fair_pairs, queue_of_ranges]),
        Case::new(format!("fair pairs, lazy list, {pairs}"), pairs, [fair_pairs, queue_of_lazy_lists]),
    ]
}

/// Depends on the order of the pairs.
#[inline(always)]
fn mix(sum: u64, (x, y): (i32, i32)) -> u64 {
    sum.rotate_left(1) ^ (x * 3 + y) as u64
}

fn digest(pairs: &[(i32, i32)]) -> u64 {
    pairs.iter().step_by(101).copied().fold(pairs.len() as u64, mix)
}

#[inline(always)]
fn list_pairs(xs: &[i32]) -> impl Iterator<Item = (i32, i32)> {
    match_all!(xs as List(Integer) with _ ++ $x :: _ ++ $y :: _ => (x, y))
}

#[inline(always)]
fn bag_pairs(xs: &[i32]) -> impl Iterator<Item = (i32, i32)> {
    match_all!(xs as Multiset(Integer) with $x :: $y :: _ => (x, y))
}

fn list_fold(xs: &Numbers) -> u64 {
    list_pairs(xs).fold(0, mix)
}

fn bag_fold(xs: &Numbers) -> u64 {
    bag_pairs(xs).fold(0, mix)
}

#[inline(always)]
fn by_for(pairs: impl Iterator<Item = (i32, i32)>) -> u64 {
    let mut sum = 0;
    for pair in pairs {
        sum = mix(sum, pair);
    }
    sum
}

fn list_for(xs: &Numbers) -> u64 {
    by_for(list_pairs(xs))
}

fn bag_for(xs: &Numbers) -> u64 {
    by_for(bag_pairs(xs))
}

#[inline(always)]
fn list_loops(xs: &[i32], mut each: impl FnMut((i32, i32))) {
    for (i, &x) in xs.iter().enumerate() {
        for &y in &xs[i + 1..] {
            each((x, y));
        }
    }
}

#[inline(always)]
fn bag_loops(xs: &[i32], mut each: impl FnMut((i32, i32))) {
    for (i, &x) in xs.iter().enumerate() {
        for (j, &y) in xs.iter().enumerate() {
            if i != j {
                each((x, y));
            }
        }
    }
}

fn is_safe(earlier: &[i32], column: i32) -> bool {
    earlier.iter().rev().zip(1..).all(|(&other, distance)| (other - column).abs() != distance)
}

fn queens(columns: &Numbers) -> u64 {
    let n = columns.len();
    match_all!(columns as Multiset(Integer) with
        loop $row for n { ($placed[] & ?(|column| is_safe(&placed[..row], column))) :: ... } then [] => ())
    .count() as u64
}

fn queens_by_loops(columns: &Numbers) -> u64 {
    fn place(columns: &[i32], used: u32, placed: &mut Vec<i32>) -> u64 {
        let mut count = u64::from(placed.len() == columns.len());
        for (index, &column) in columns.iter().enumerate() {
            if used & 1 << index == 0 && is_safe(placed, column) {
                placed.push(column);
                count += place(columns, used | 1 << index, placed);
                placed.pop();
            }
        }
        count
    }
    place(columns, 0, &mut Vec::new())
}

fn fair_pairs(&count: &usize) -> u64 {
    match_all!(LazyList::new(1..) as Set(Integer) with $x :: $y :: _ => (x, y)).take(count).fold(0, mix)
}

/// Each `x` has an iterator of its `y`s, and they take turns.
fn by_queue<I: Iterator<Item = i32>>(count: usize, naturals: impl Fn() -> I) -> u64 {
    let (mut firsts, mut queue, mut turns_left) = (naturals(), VecDeque::new(), 0);
    let next = || {
        if turns_left == 0 {
            queue.push_back((firsts.next()?, naturals()));
            turns_left = queue.len();
        }
        turns_left -= 1;
        let (x, mut seconds) = queue.pop_front()?;
        let y = seconds.next()?;
        queue.push_back((x, seconds));
        Some((x, y))
    };
    std::iter::from_fn(next).take(count).fold(0, mix)
}

/// As for any source that can be read only once.
fn queue_of_lazy_lists(&count: &usize) -> u64 {
    let naturals = LazyList::new(1..);
    by_queue(count, || naturals.iter())
}

/// The naturals can be counted afresh for each `x`, which no lazy list can know.
fn queue_of_ranges(&count: &usize) -> u64 {
    by_queue(count, || 1..)
}
