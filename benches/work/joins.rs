//! Searches for which a Rust programmer would build a hash map, each against that map.

#![allow(clippy::ptr_arg, reason = "a case lends its input as it holds it")]

use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::Hash;

use egison::prelude::*;

use super::Case;

#[derive(Matchable)]
struct Order {
    customer: u32,
    total: u32,
}

#[derive(Matchable)]
struct Customer {
    id: u32,
    name: String,
}

type Shop = (Vec<Order>, Vec<Customer>);

pub fn cases(scale: usize) -> Vec<Case> {
    let (n, mut random) = (20_000 * scale, fastrand::Rng::with_seed(5));
    let mut numbers = |count: usize, below: usize| Vec::from_iter((0..count).map(|_| random.i32(0..below as i32)));
    let (xs, few) = (numbers(n, 4 * n), numbers(300, 1000));
    let words = Vec::from_iter(xs.iter().map(|x| format!("word {x}")));
    let orders = numbers(n, n).into_iter().map(|id| Order { customer: id as u32, total: id as u32 % 97 }).collect();
    let customers = (0..n as u32).map(|id| Customer { id: id * 7919 % n as u32, name: id.to_string() }).collect();
    let set: HashSet<i32> = xs.iter().copied().collect();
    let tree: BTreeSet<i32> = xs.iter().copied().collect();
    let pairs: HashSet<(i32, i32)> = numbers(n, n).into_iter().zip(numbers(n, n)).collect();
    let sorted = Vec::from_iter(tree.iter().copied());
    vec![
        Case::new(format!("runs of three, {n}"), xs.clone(), [runs, runs_by_map]),
        Case::new(format!("runs of three in a HashSet, {n}"), set, [set_runs, set_runs_by_hand]),
        Case::new(format!("occur once, {n}"), xs.clone(), [singles, singles_by_map]),
        Case::new(format!("occur once, strings, {n}"), words.clone(), [single_words, singles_by_map]),
        Case::new(format!("occur once, strings under Eql, {n}"), words, [single_equals, singles_by_map]),
        Case::new(format!("last occurrences, {n}"), xs.clone(), [lasts, lasts_by_set]),
        Case::new(format!("first occurrences, {n}"), xs.clone(), [firsts, firsts_by_set]),
        Case::new(format!("orders joined to customers, {n}"), (orders, customers), [join, join_by_map]),
        Case::new(format!("two hops in a HashSet of pairs, {n}"), pairs, [hops, hops_by_map]),
        Case::new(format!("ranges in a BTreeSet, {n}"), tree, [near, near_by_ranges]),
        Case::new(format!("ranges in a sorted list, {n}"), sorted, [near_sorted, near_by_halves]),
        Case::new(format!("one scan, {n}"), xs, [scan, |xs| xs.iter().any(|&x| x == -xs[0] - 1).into()]),
        Case::new("guard of three links, 300", few, [rising, rising_by_loops]),
    ]
}

fn counts<T: Hash + Eq>(items: impl ExactSizeIterator<Item = T>) -> HashMap<T, u64> {
    let mut counts = HashMap::with_capacity(items.len());
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    counts
}

fn runs(xs: &Vec<i32>) -> u64 {
    match_all!(xs as Multiset(Integer) with $x :: #(x + 1) :: #(x + 2) :: _ => x as u64).sum()
}

fn runs_by_map(xs: &Vec<i32>) -> u64 {
    let counts = counts(xs.iter().copied());
    xs.iter().filter_map(|&x| Some(counts.get(&(x + 1))? * counts.get(&(x + 2))? * x as u64)).sum()
}

fn set_runs(set: &HashSet<i32>) -> u64 {
    match_all!(set as Multiset(Integer) with $x :: #(x + 1) :: #(x + 2) :: _ => x as u64).sum()
}

fn set_runs_by_hand(set: &HashSet<i32>) -> u64 {
    set.iter().filter(|&x| set.contains(&(x + 1)) && set.contains(&(x + 2))).map(|&x| x as u64).sum()
}

fn singles(xs: &Vec<i32>) -> u64 {
    match_all!(xs as Multiset(Integer) with $x :: !(#x :: _) => x).count() as u64
}

fn single_words(words: &Vec<String>) -> u64 {
    match_all!(words as Multiset(Auto) with $x :: !(#x :: _) => x).count() as u64
}

fn single_equals(words: &Vec<String>) -> u64 {
    match_all!(words as Multiset(Eql) with $x :: !(#x :: _) => x).count() as u64
}

fn singles_by_map<T: Hash + Eq>(xs: &Vec<T>) -> u64 {
    let counts = counts(xs.iter());
    xs.iter().filter(|x| counts[x] == 1).count() as u64
}

fn lasts(xs: &Vec<i32>) -> u64 {
    match_all!(xs as List(Integer) with _ ++ $x :: !(_ ++ #x :: _) => x as u64).sum()
}

fn lasts_by_set(xs: &Vec<i32>) -> u64 {
    let mut seen = HashSet::with_capacity(xs.len());
    xs.iter().rev().filter(|&&x| seen.insert(x)).map(|&x| x as u64).sum()
}

fn firsts(xs: &Vec<i32>) -> u64 {
    match_all!(xs as List(Integer) with { @ ++ $x :: _, !(_ ++ #x :: _) } => x as u64).sum()
}

fn firsts_by_set(xs: &Vec<i32>) -> u64 {
    let mut seen = HashSet::with_capacity(xs.len());
    xs.iter().filter(|&&x| seen.insert(x)).map(|&x| x as u64).sum()
}

fn join((orders, customers): &Shop) -> u64 {
    match_all!((orders, customers) as (Multiset(Auto), Multiset(Auto)) with
        (Order { customer, total } :: _, Customer { id: #customer, name } :: _) => u64::from(total) * name.len() as u64)
    .sum()
}

fn join_by_map((orders, customers): &Shop) -> u64 {
    let by_id: HashMap<u32, &Customer> = customers.iter().map(|customer| (customer.id, customer)).collect();
    orders.iter().filter_map(|order| Some(u64::from(order.total) * by_id.get(&order.customer)?.name.len() as u64)).sum()
}

fn hops(edges: &HashSet<(i32, i32)>) -> u64 {
    match_all!(edges as Auto with ($a, $b) :: (#b, $c) :: _ => (a ^ c) as u64).sum()
}

fn hops_by_map(edges: &HashSet<(i32, i32)>) -> u64 {
    let mut onward: HashMap<i32, Vec<i32>> = HashMap::new();
    edges.iter().for_each(|&(from, to)| onward.entry(from).or_default().push(to));
    edges.iter().flat_map(|(a, b)| onward.get(b).into_iter().flatten().map(move |c| (a ^ c) as u64)).sum()
}

fn near(tree: &BTreeSet<i32>) -> u64 {
    match_all!(tree as Auto with $x :: ((x + 1)..(x + 10) & $y) :: _ => y as u64).sum()
}

fn near_by_ranges(tree: &BTreeSet<i32>) -> u64 {
    tree.iter().flat_map(|x| tree.range(x + 1..x + 10)).map(|&y| y as u64).sum()
}

fn near_sorted(xs: &Vec<i32>) -> u64 {
    match_all!(xs as SortedList(Integer) with _ ++ $x :: _ ++ ((x + 500)..(x + 510) & $y) :: _ => y as u64).sum()
}

fn near_by_halves(xs: &Vec<i32>) -> u64 {
    let within = |x: i32| xs[xs.partition_point(|&y| y < x + 500)..].iter().take_while(move |&&y| y < x + 510);
    xs.iter().flat_map(|&x| within(x)).map(|&y| y as u64).sum()
}

fn scan(xs: &Vec<i32>) -> u64 {
    has_match!(xs as Multiset(Integer) with #(-xs[0] - 1) :: _).into()
}

fn rising(xs: &Vec<i32>) -> u64 {
    match_all!(xs as Multiset(Integer) with $a :: $b :: $c :: _ if a < 100 && a < b && b < c => (a ^ b ^ c) as u64)
        .sum()
}

fn rising_by_loops(xs: &Vec<i32>) -> u64 {
    let mut sum = 0;
    for &a in xs.iter().filter(|&&a| a < 100) {
        for &b in xs.iter().filter(|&&b| a < b) {
            sum += xs.iter().filter(|&&c| b < c).map(|&c| (a ^ b ^ c) as u64).sum::<u64>();
        }
    }
    sum
}
