//! `distinct`, against loops over ascending indices.

use egison::prelude::*;

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(5);
    let mut numbers = |count: usize| -> Box<[i32]> { (0..count).map(|_| random.i32(0..1000)).collect() };
    let triples = |xs: Box<[i32]>| {
        Case::new(format!("distinct triples, fold, {}", xs.len()), xs, [|xs| triples(xs), |xs| triples_by_loops(xs)])
    };
    let mut cases = vec![triples(numbers(60)), triples(numbers(300 + 40 * (scale - 1)))];
    for (name, gaps) in [("no", 0), ("one", 1), ("two", 2)] {
        let mut xs: Box<[_]> = numbers(100_000 * scale).iter().copied().map(Some).collect();
        (1..=gaps).for_each(|gap| xs[xs.len() * gap / 3] = None);
        let name = format!("distinct loop, {name} None, {}", xs.len());
        cases.push(Case::new(name, xs, [|xs| all_but_one(xs), |xs| all_but_one_by_loop(xs)]));
    }
    cases
}

/// Depends on the order of the triples.
#[inline(always)]
fn mix(sum: u64, (a, b, c): (i32, i32, i32)) -> u64 {
    sum.rotate_left(1) ^ (a * 5 + b * 3 + c) as u64
}

#[inline(never)]
fn triples(xs: &[i32]) -> u64 {
    match_all!(xs as Multiset(Integer) with distinct { $a :: $b :: $c :: ... } then _ => (a, b, c)).fold(0, mix)
}

#[inline(never)]
fn triples_by_loops(xs: &[i32]) -> u64 {
    let mut sum = 0;
    for a in 0..xs.len() {
        for b in a + 1..xs.len() {
            for c in b + 1..xs.len() {
                sum = mix(sum, (xs[a], xs[b], xs[c]));
            }
        }
    }
    sum
}

#[inline(never)]
fn all_but_one(xs: &[Option<i32>]) -> u64 {
    match_first! { xs as Multiset(Auto) with
        distinct loop _ for 0.. { Some($kept[]) :: ... } then [] | [None] => kept.len() as u64,
        _ => 0,
    }
}

#[inline(never)]
fn all_but_one_by_loop(xs: &[Option<i32>]) -> u64 {
    let kept = Vec::from_iter(xs.iter().flatten().copied());
    if kept.len() + 1 >= xs.len() { std::hint::black_box(kept).len() as u64 } else { 0 }
}
