//! Look-ups, binary searches and single splits in place of scans.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

use egison::prelude::*;

use crate::watched::{Watched, assert_cost, up_to};

const SIZE: usize = 4096;
const KEY: Watched = Watched(3000);
/// Room for a hash collision or a descent through a B-tree, and far below a scan.
const LOOK_UP: usize = 50;

#[test]
fn a_value_at_the_head_of_a_set_is_one_look_up() {
    let (hashed, ordered): (HashSet<_>, BTreeSet<_>) = (up_to(SIZE), up_to(SIZE));
    assert_cost(match_all!(hashed as Set(Eql) with #KEY :: _ => ()), 1, LOOK_UP);
    assert_cost(match_all!(ordered as Set(Eql) with #KEY :: _ => ()), 1, LOOK_UP);
    assert_cost(match_all!(hashed as Multiset(Eql) with #KEY :: $rest => rest), 1, LOOK_UP);
    assert_cost(match_all!(ordered as Multiset(Eql) by Fair with #KEY :: _ => ()), 1, LOOK_UP);
}

#[test]
fn a_key_at_the_head_of_a_map_is_one_look_up() {
    let entries = || (1..=SIZE).map(|n| (Watched(n), n));
    let (hashed, ordered) = (HashMap::<_, _>::from_iter(entries()), BTreeMap::from_iter(entries()));
    assert_cost(match_all!(hashed as Set((Eql, Integer)) with (#KEY, 3000) :: _ => ()), 1, LOOK_UP);
    assert_cost(match_all!(ordered as Multiset((Eql, Integer)) with (#KEY, $value) :: _ => value), 1, LOOK_UP);
    assert_cost(match_all!(hashed as Set((Eql, Integer)) with (#KEY & $key, _) :: _ => key), 1, LOOK_UP);
    assert_cost(match_all!(ordered as Set((Eql, Integer)) with !((#KEY, 0) :: _) => ()), 1, LOOK_UP);
}

#[test]
fn a_look_up_serves_beside_a_variable_under_not_and_in_a_remainder() {
    let set: BTreeSet<_> = up_to(SIZE);
    assert_cost(match_all!(set as Set(Eql) with (#KEY & $y) :: _ => y), 1, LOOK_UP);
    assert_cost(match_all!(set as Set(Eql) with ($y & #KEY) :: _ => y), 1, LOOK_UP);
    assert_cost(match_all!(set as Set(Eql) with !(#(Watched(0)) :: _) => ()), 1, LOOK_UP);
    assert_cost(match_all!(set as Multiset(Eql) with $x :: #(Watched(x.0 + 1)) :: _ => ()), SIZE - 1, SIZE * LOOK_UP);
}

#[test]
fn a_look_up_serves_in_a_pattern_function() {
    pattern_fn! {
        fn holds(key: &Watched)() for BTreeSet<Watched> as Set<Eql> = #key :: _;
    }
    let set: BTreeSet<_> = up_to(SIZE);
    assert_cost(match_all!(set as Set(Eql) with holds(&KEY)() => ()), 1, LOOK_UP);
}

#[test]
fn another_equality_than_the_keys_own_scans() {
    matcher! {
        struct LastDigit for &Watched {
            #(digit: usize) { element => element.0 % 10 == digit }
        }
    }
    let set: HashSet<_> = up_to(100);
    assert_eq!(match_all!(set as Set(LastDigit) with 7 :: _ => ()).count(), 10);
    let map = HashMap::<_, _>::from_iter((1..=100).zip(0..));
    assert_eq!(match_all!(map as Set((Mod(10), Something)) with (7, _) :: _ => ()).count(), 10);
}

#[test]
fn a_sorted_list_is_searched_by_halves() {
    let xs: Vec<_> = up_to(SIZE);
    assert_cost(match_all!(xs as SortedList(Eql) with _ ++ #KEY :: _ => ()), 1, 30);
    assert_cost(
        match_all!(xs as SortedList(Eql) with _ ++ $x :: _ ++ #(Watched(x.0 * 2)) :: _ => ()),
        SIZE / 2,
        SIZE * 30,
    );
}

#[test]
fn the_last_element_of_a_list_is_one_split() {
    let (xs, deque): (Vec<_>, VecDeque<_>) = (up_to(SIZE), up_to(SIZE));
    assert_cost(match_all!(xs as List(Eql) with $init ++ [$last & !#KEY] => (init, last)), 1, 1);
    assert_cost(match_all!(xs as List(Eql) with (#(Watched(1)) :: _) ++ [_, _] => ()), 1, 1);
    assert_cost(match_all!(deque as List(Eql) with $init ++ [!#KEY] => init), 1, 1);
}

#[test]
fn a_known_prefix_is_one_split() {
    let (xs, prefix): (Vec<_>, Vec<_>) = (up_to(SIZE), up_to(100));
    assert_cost(match_all!(xs as List(Eql) with #prefix ++ $rest => rest), 1, 100);
}

#[test]
fn a_known_part_of_a_multiset_is_found_without_walking_the_subsets() {
    let (xs, part): (Vec<_>, _) = (up_to(200), [150, 7, 90].map(Watched));
    assert_cost(match_all!(xs as Multiset(Eql) with #part ++ $rest => rest), 1, 10 * 200);
    assert_cost(match_all!(xs as Multiset(Eql) with [$x, #(Watched(x.0 + 1))] ++ $rest => rest), 199, 200 * 200);
}

#[test]
fn the_literal_search_looks_nothing_up() {
    let (numbers, t) = (Vec::from_iter(0..10), crate::tries::Tries::default());
    let tree = BTreeSet::from_iter(0..10);
    assert_eq!(match_all!(tree as Auto by Literal with #(t.of(7)) :: _ => ()).count(), 1);
    assert_eq!(match_all!(numbers as SortedList(Integer) by Literal with _ ++ #(t.of(7)) :: _ => ()).count(), 1);
    assert_eq!(match_all!(numbers as List(Integer) by Literal with #(t.of([0])) ++ _ => ()).count(), 1);
    assert_eq!(t.count(), 10 + 10 + 11);
    // A binary search would miss most of these.
    let shuffled = [5, 1, 9, 0, 3];
    let found = match_all!((shuffled, shuffled) as (Auto, SortedList(Integer)) by Literal with (_ ++ $x :: _, _ ++ #x :: _) => ());
    assert_eq!(found.count(), 5);
}
