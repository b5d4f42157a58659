//! `Counted`, against its definition as a filter on `Multiset` and against counts from combinatorics.

use std::collections::{BTreeSet, HashMap, VecDeque};

use egison::prelude::*;

#[test]
fn equal_elements_are_one_alternative() {
    let picks = match_all!([7, 7, 8] as Counted(Integer) with $x :: $rest => (x, rest.to_vec()));
    assert_eq!(Vec::from_iter(picks), [(7, vec![7, 8]), (8, vec![7, 7])]);
    let parts = match_all!([1, 1, 2] as Counted(Integer) with $part ++ _ => part.to_vec());
    assert_eq!(Vec::from_iter(parts), [&[][..], &[1], &[2], &[1, 1], &[1, 2], &[1, 1, 2]]);
    assert_eq!(Vec::from_iter(match_all!([14, 1, 2] as Counted(Mod(13)) with $x :: _ => x)), [14, 2]);
}

#[test]
fn anagrams() {
    let count = |word: &str| match_all!(word as Counted(Auto) with loop _ for 0.. { _ :: ... } then [] => ()).count();
    assert_eq!(["", "banana", "mississippi", "añña"].map(count), [1, 60, 34_650, 6]);
    assert_eq!(count(&format!("b{}", "a".repeat(99))), 100);
}

#[test]
fn the_sub_multisets_of_prime_factors_are_the_divisors() {
    let divisors = |factors: &[u32]| match_all!(factors as Counted(Integer) with $_part ++ _ => ()).count();
    assert_eq!(divisors(&[2, 3, 2, 5, 2, 3, 7, 2]), 60);
    assert_eq!(divisors(&Vec::from_iter((0..72).map(|index| [2, 3, 2, 5][index % 4]))), 37 * 19 * 19);
    assert_eq!(divisors(&[vec![2; 20_000], vec![3; 2]].concat()), 20_001 * 3);
}

/// Whether taking these positions in turn ever passes over an equal element.
fn is_counted(items: &[i32], taken: &[usize], equal: impl Fn(i32, i32) -> bool) -> bool {
    let is_first =
        |turn: usize| (0..taken[turn]).all(|at| taken[..turn].contains(&at) || !equal(items[at], items[taken[turn]]));
    (0..taken.len()).all(is_first)
}

/// Compares two heads, and a pair and a head, with the same taken by nested loops.
macro_rules! agrees {
    ($target:expr, $matcher:expr, $equal:expr) => {{
        let items: Vec<i32> = View::from(&$target).to_vec();
        let left = |taken: &[usize]| Vec::from_iter((0..items.len()).filter(|at| !taken.contains(at)));
        let extend = |taken: Vec<usize>| {
            let longer = left(&taken).into_iter().map(move |next| [&taken[..], &[next]].concat());
            longer.filter(|taken| is_counted(&items, taken, $equal))
        };
        let twos = Vec::from_iter(extend(Vec::new()).flat_map(extend));
        let rests = match_all!($target as Counted($matcher) by DepthFirst with _ :: _ :: $rest => rest.positions().collect());
        assert_eq!(rests.collect::<Vec<Vec<_>>>(), Vec::from_iter(twos.iter().map(|taken| left(taken))), "{items:?}");

        let pairs = twos.iter().filter(|taken| taken[0] < taken[1]).cloned();
        let splits = match_all!($target as Counted($matcher) by DepthFirst with ([_, _] & $pair) ++ _ :: $rest => {
            (Vec::from_iter(pair.positions()), Vec::from_iter(rest.positions()))
        });
        let mut splits = Vec::from_iter(splits);
        splits.sort_by_key(|(pair, rest)| (pair.clone(), std::cmp::Reverse(rest.clone())));
        splits.dedup();
        let expected = pairs.flat_map(extend).map(|taken| (taken[..2].to_vec(), left(&taken)));
        assert_eq!(splits, Vec::from_iter(expected), "{items:?}");
    }};
}

fn targets() -> impl Iterator<Item = Vec<i32>> {
    let mut random = fastrand::Rng::with_seed(1);
    [0, 1, 3, 5, 8, 8, 20, 64, 65, 65, 100].into_iter().flat_map(move |len| {
        let mixed = Vec::from_iter((0..len).map(|_| random.i32(0..400)));
        let mut grouped = mixed.clone();
        grouped.sort_by_key(|item| item % 4);
        [mixed, grouped]
    })
}

#[test]
fn every_container_agrees_with_the_definition() {
    for items in targets() {
        let congruent = |a: i32, b: i32| a % 4 == b % 4;
        let (deque, tree) = (VecDeque::from(items.clone()), BTreeSet::from_iter(items.clone()));
        let (lazy, residues) = (LazyList::new(items.clone()), Vec::from_iter(items.iter().map(|item| item % 4)));
        agrees!(items, Mod(4), congruent);
        agrees!(deque, Mod(4), congruent);
        agrees!(tree, Mod(4), congruent);
        agrees!(lazy, Mod(4), congruent);
        agrees!(residues, Eql, congruent);
    }
}

matcher! {
    /// Zero stands for any number.
    struct Wild for i32 {
        #(value: i32) { target => target == value || target == 0 || value == 0 }
    }
}

#[test]
fn a_joker_hides_what_follows_it_only_until_it_is_taken() {
    let pairs = match_all!([0, 1, 2] as Counted(Wild) with $x :: $y :: _ => (x, y));
    assert_eq!(Vec::from_iter(pairs), [(0, 1), (0, 2)]);
    assert_eq!(match_all!([1, 2] as Counted(Wild) with #[0] ++ _ => ()).count(), 2);
    for items in targets() {
        let residues = Vec::from_iter(items.iter().map(|item| item % 5));
        agrees!(residues, Wild, |a, b| a == b || a == 0 || b == 0);
    }
}

#[test]
fn a_value_finds_the_first_of_its_class() {
    let items = Vec::from_iter((0..3000).map(|index| index % 1000));
    let runs = match_all!(items as Counted(Integer) with $x :: #x :: #(x + 1) :: _ => x);
    assert_eq!(Vec::from_iter(runs), Vec::from_iter(0..999));
    let rests = match_all!(items as Counted(Integer) with #[5, 7, 5] ++ $rest => rest);
    let taken = rests
        .map(|rest| Vec::from_iter((0..3000).filter(|at| !rest.positions().take(1010).any(|it| it == *at)).take(3)));
    assert_eq!(Vec::from_iter(taken), [[5, 7, 1005]]);
    let ages = HashMap::from([("ada", 36), ("alan", 41)]);
    assert!(has_match!(ages as Counted(Auto) with [("alan", 41), (_, 36)]));
}

#[test]
fn an_endless_list_is_pulled_on_demand() {
    let halves = LazyList::new((0..).map(|n| n / 2));
    assert_eq!(Vec::from_iter(match_all!(halves as Counted(Integer) with $x :: _ => x).take(3)), [0, 1, 2]);
    let parts = match_all!(halves as Counted(Integer) with $part ++ _ => part.to_vec());
    assert_eq!(Vec::from_iter(parts.take(6)), [&[][..], &[0], &[0, 0], &[1], &[0, 1], &[0, 0, 1]]);
}

pattern_fn! {
    fn twin(x, rest) for [i32] as impl CollectionOf<Integer> = ($first & x) :: #first :: rest;
}

#[test]
fn it_is_a_collection_for_a_signature() {
    assert_eq!(Vec::from_iter(match_all!([5, 9, 5, 5] as Counted(Integer) with twin($x, _) => x)), [5]);
}

#[test]
fn equal_elements_are_partitioned_as_their_number_is() {
    let partitions = |len| {
        let units = vec![1; len];
        match_all!(units as Counted(Integer) with distinct loop _ for 0.. { (_ :: _) ++ ... } then [] => ()).count()
    };
    assert_eq!([1, 5, 10].map(partitions), [1, 7, 42]);
}

#[test]
fn rounds_go_by_rank_at_any_size() {
    for copies in [2, 40, 5000] {
        let items = [1, 2, 3].repeat(copies);
        let pairings =
            match_all!(items as Counted(Integer) with distinct loop _ for 0.. { $xs[] :: ... } then [] => xs);
        assert_eq!(Vec::from_iter(pairings), [[1, 2, 3].map(|x| vec![x; copies]).concat()]);
    }
}

#[test]
fn a_value_looks_no_further_than_its_class() {
    let reads = std::cell::Cell::new(0);
    let read = |value| {
        reads.set(reads.get() + 1);
        value
    };
    let after = match_all!([1, 2, 1, 3, 4] as Counted(Integer) with #(read(1)) :: $x :: _ => x);
    assert_eq!((Vec::from_iter(after), reads.get()), (vec![2, 1, 3, 4], 1));
}

#[test]
fn a_value_is_compared_in_a_small_set() {
    let set = std::collections::BTreeSet::from([4, 6]);
    let found = [4, 5, 6].map(|value| match_all!(set as Counted(Integer) with #value :: _ => ()).count());
    assert_eq!(found, [1, 0, 1]);
}
