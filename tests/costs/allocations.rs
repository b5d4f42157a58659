//! A depth-first search over 64 elements or fewer stays off the heap.

use std::collections::{BTreeMap, HashSet, VecDeque};

use egison::prelude::*;

#[derive(Matchable)]
struct Card(char, #[matcher(Mod(13))] i32);

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
}

/// Checks that `search` finds as many results as expected, and allocates nothing.
#[track_caller]
fn assert_free(expected: usize, search: impl FnOnce() -> usize) {
    let mut found = 0;
    let allocations = allocation_counter::measure(|| found = search()).count_total;
    assert_eq!((found, allocations), (expected, 0), "results and allocations");
}

fn numbers() -> Vec<i32> {
    (0..64).collect()
}

#[test]
fn cons_and_join_under_each_collection_matcher() {
    let xs = numbers();
    assert_free(62, || match_all!(xs as Multiset(Integer) with $x :: #(x + 1) :: #(x + 2) :: $rest => rest).count());
    assert_free(32, || match_all!(xs as Set(Integer) with $x :: #(x * 2) :: $rest => rest).count());
    assert_free(2016, || match_all!(xs as List(Integer) with $a ++ _ :: _ ++ _ :: $b => (a, b)).count());
    assert_free(1, || match_all!(xs as SortedList(Integer) with _ ++ 40 :: _ => ()).count());
}

#[test]
fn subsets_of_a_multiset() {
    let xs = numbers();
    assert_free(63, || match_all!(xs as Multiset(Integer) with [$x, #(x + 1)] ++ $rest => rest).count());
    assert_free(1, || match_all!(xs as Multiset(Integer) with #[9, 3] ++ $rest => rest).count());
    assert_free(1024, || match_all!(xs[..10] as Multiset(Integer) with $a ++ $b => (a, b)).count());
}

#[test]
fn values_of_whole_collections() {
    let (xs, mut reversed) = (numbers(), numbers());
    reversed.reverse();
    assert_free(1, || {
        match_all!((xs, xs) as (Multiset(Integer), Set(Integer)) with (#reversed, #reversed) => ()).count()
    });
}

#[test]
fn logic_guards_and_clauses_in_all_three_macros() {
    let xs = numbers();
    assert_free(3, || {
        match_all!(xs as Multiset(Integer) with
            $x :: !(#(x + 1) :: _) => x,
            ($x & (1 | ?(|x| x > 61))) :: (let y = x - 1 in #y :: _) if y > 0 => x,
        )
        .count()
    });
    assert_free(7, || match_first!(xs as Multiset(Integer) with $x :: #x :: _ => 0, { @ :: 9 :: _, 8 } => 7, _ => 0));
    assert_free(1, || has_match!(xs as Multiset(Integer) with 63 :: 62 :: _).into());
}

#[test]
fn one_result_at_a_time() {
    let xs = numbers();
    assert_free(63, || {
        let mut results = match_all!(xs as Multiset(Integer) with $x :: #(x + 1) :: _ => x);
        std::iter::from_fn(|| results.next()).count()
    });
}

#[test]
fn derived_types_and_pattern_functions() {
    let cards = Vec::from_iter((0..26).map(|rank| Card('s', rank)));
    assert_free(26, || match_all!(cards as Multiset(Auto) with Card($s, $n) :: Card(#s, #n) :: _ => n).count());
    assert_free(26 * 24, || match_all!(cards as Multiset(Auto) with twin(_, twin($card, _)) => card).count());
}

#[test]
fn a_users_matcher() {
    matcher! {
        struct Sums for i32 {
            Sum(i32 as self, i32 as Integer) { n => (0..=n).map(move |left| (left, n - left)) }
            Minus(#(taken: i32), i32 as Integer) { n => [n - taken] }
        }
    }
    assert_free(10, || match_all!(9 as Sums with Sum(Minus(1, $a), $b) => a + b).count());
}

#[test]
fn a_view_is_cloned_read_and_matched_again() {
    let xs = numbers();
    assert_free(61, || {
        let view = match_first!(xs as Multiset(Integer) with 30 :: $rest => rest, $whole => whole).clone();
        match_all!(view as Multiset(Integer) with $x :: #(x + 1) :: $rest if rest.iter().count() == 61 => ()).count()
    });
}

#[test]
fn strings_deques_sets_and_maps() {
    let (deque, set) = (VecDeque::from(numbers()), HashSet::<i32>::from_iter(numbers()));
    let map = BTreeMap::from_iter(numbers().into_iter().zip(1..));
    assert_free(2, || match_all!("a=é=c" as Auto with $key ++ "=" ++ $value => (key, value)).count());
    assert_free(1, || has_match!("listen" as Multiset(Auto) with "silent").into());
    assert_free(63, || match_all!(deque as Multiset(Integer) with $x :: #(x + 1) :: $rest => rest).count());
    assert_free(63, || match_all!(set as Multiset(Integer) with $x :: #(x + 1) :: $rest => rest).count());
    assert_free(63, || match_all!(map as Multiset(Auto) with (_, $next) :: (#next, _) :: $rest => rest).count());
}
