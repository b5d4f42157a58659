//! Whole collections compared, the parts of a `Counted`, and pairs from a container that must be walked.

use std::collections::{HashMap, VecDeque};

use egison::prelude::*;

use super::Case;

type Two = (Vec<u32>, Vec<u32>);

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(5);
    let mut shuffled = |len: usize, kinds: usize| {
        let ours = Vec::from_iter((0..len).map(|_| random.u32(..kinds as u32)));
        let mut theirs = ours.clone();
        random.shuffle(&mut theirs);
        (ours, theirs)
    };
    let (len, few) = (20_000 * scale, 3000 * scale);
    let (stock, mut order) = shuffled(len, len / 4);
    order.truncate(len / 2);
    let mut deque = VecDeque::from(shuffled(few, few).0);
    deque.rotate_left(few / 3);
    vec![
        Case::new(format!("two multisets compared, {len}"), shuffled(len, 4 * len), [same, same_by_counts]),
        Case::new(format!("two multisets of 100 kinds compared, {len}"), shuffled(len, 100), [same, same_by_counts]),
        Case::new(format!("an order in stock, {len}"), (stock, order), [in_stock, in_stock_by_counts]),
        Case::new(format!("deque pairs as a list, fold, {few}"), deque.clone(), [list_pairs, list_pairs_by_loops]),
        Case::new(format!("deque pairs as a multiset, fold, {few}"), deque, [bag_pairs, bag_pairs_by_loops]),
    ]
}

fn same((ours, theirs): &Two) -> u64 {
    has_match!(ours as Multiset(Integer) with #theirs).into()
}

fn in_stock((stock, order): &Two) -> u64 {
    has_match!(stock as Multiset(Integer) with #order ++ _).into()
}

fn in_stock_by_counts((stock, order): &Two) -> u64 {
    let mut counts = HashMap::<u32, usize>::new();
    stock.iter().for_each(|&item| *counts.entry(item).or_default() += 1);
    let take = |item| counts.get_mut(item).filter(|left| **left > 0).map(|left| *left -= 1);
    order.iter().try_for_each(take).is_some().into()
}

fn same_by_counts(two: &Two) -> u64 {
    if two.0.len() == two.1.len() { in_stock_by_counts(two) } else { 0 }
}

/// Depends on the order of the pairs.
#[inline(always)]
fn mix(sum: u64, (x, y): (u32, u32)) -> u64 {
    sum.rotate_left(1) ^ u64::from(x * 3 + y)
}

fn list_pairs(deque: &VecDeque<u32>) -> u64 {
    match_all!(deque as List(Integer) with _ ++ $x :: _ ++ $y :: _ => (x, y)).fold(0, mix)
}

fn list_pairs_by_loops(deque: &VecDeque<u32>) -> u64 {
    let mut sum = 0;
    for (i, &x) in deque.iter().enumerate() {
        for &y in deque.range(i + 1..) {
            sum = mix(sum, (x, y));
        }
    }
    sum
}

fn bag_pairs(deque: &VecDeque<u32>) -> u64 {
    match_all!(deque as Multiset(Integer) with $x :: $y :: _ => (x, y)).fold(0, mix)
}

fn bag_pairs_by_loops(deque: &VecDeque<u32>) -> u64 {
    let mut sum = 0;
    for (i, &x) in deque.iter().enumerate() {
        for (j, &y) in deque.iter().enumerate() {
            if i != j {
                sum = mix(sum, (x, y));
            }
        }
    }
    sum
}
