//! The examples of Egi's paper, with the results that it prints.

use egison::prelude::*;

use crate::support::{all, naturals, primes, twin};

#[test]
fn cons_under_list_multiset_and_set() {
    let xs = [1, 2, 3];
    assert_eq!(all(match_all!(xs as List(Integer) with $x :: $ts => format!("{x} {ts:?}"))), ["1 [2, 3]"]);
    let from_multiset = match_all!(xs as Multiset(Integer) with $x :: $ts => format!("{x} {ts:?}"));
    assert_eq!(all(from_multiset), ["1 [2, 3]", "2 [1, 3]", "3 [1, 2]"]);
    let from_set = match_all!(xs as Set(Integer) with $x :: $ts => format!("{x} {ts:?}"));
    assert_eq!(all(from_set), ["1 [1, 2, 3]", "2 [1, 2, 3]", "3 [1, 2, 3]"]);
}

#[test]
fn join_under_list() {
    let splits = match_all!([1, 2, 3] as List(Integer) with $xs ++ $ys => format!("{xs:?} {ys:?}"));
    assert_eq!(all(splits), ["[] [1, 2, 3]", "[1] [2, 3]", "[1, 2] [3]", "[1, 2, 3] []"]);
}

#[test]
fn non_linear_patterns() {
    assert_eq!(all(match_all!([1, 2, 3, 3, 2, 4] as Multiset(Integer) with $x :: #x :: _ => x)), [2, 3, 3, 2]);
    assert_eq!(all(match_all!([2, 8, 2] as Multiset(Integer) with $m :: #m :: _ => m)), [2, 2]);
    assert_eq!(all(match_all!([1, 5, 6, 2, 4] as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _ => n)), [4]);
    assert_eq!(all(match_all!((3, 3) as (Integer, Integer) with ($n, #n) => n)), [3]);
}

#[test]
fn the_elements_common_to_three_collections() {
    let rows = [vec![1, 2, 3, 4, 5], vec![4, 5, 1], vec![6, 1, 7, 4]];
    assert_eq!(all(match_all!(rows as List(Multiset(Integer)) with [$n :: _, #n :: _, #n :: _] => n)), [1, 4]);
}

#[test]
fn or_and_and_not_patterns() {
    assert_eq!(all(match_all!([1, 1, 2] as List(Integer) with $m :: ([] | #m :: _) => m)), [1]);
    assert_eq!(all(match_all!([1, 2, 3] as List(Integer) with $n :: (_ :: _ & $rs) => (n, rs))), [(1, &[2, 3][..])]);
    assert_eq!(all(match_all!([1, 2, 3, 3, 2, 4] as Multiset(Integer) with $x :: !(#x :: _) => x)), [1, 4]);
    let alone = match_all!([2, 8, 2] as Multiset(Integer) with $m :: (!(#m :: _) & $rs) => (m, rs.to_vec()));
    assert_eq!(all(alone), [(8, vec![2, 2])]);
}

#[test]
fn the_twin_pattern_function() {
    let results = match_all!([1, 2, 1, 3] as Multiset(Integer) with $m :: twin($n, _) => (m, n));
    assert_eq!(all(results), [(2, 1), (2, 1), (3, 1), (3, 1)]);
}

#[test]
fn unordered_pairs() {
    assert_eq!(all(match_all!((2, 5) as UnorderedPair(Integer) with Pair(5, $x) => x)), [2]);
    assert_eq!(all(match_all!((2, 5) as UnorderedPair(Integer) with $p => p)), [&(2, 5)]);
}

#[test]
fn the_naturals_and_their_pairs() {
    assert_eq!(all(match_all!(naturals() as List(Integer) with _ ++ $x :: _ => x).take(10)), all(1..=10));
    let pairs = match_all!(naturals() as Set(Integer) with $m :: $n :: _ => (m, n));
    assert_eq!(all(pairs.take(10)), [(1, 1), (1, 2), (2, 1), (1, 3), (2, 2), (3, 1), (1, 4), (2, 3), (3, 2), (4, 1)]);
}

#[test]
fn twin_primes() {
    let twins = match_all!(primes() as List(Integer) with _ ++ $p :: #(p + 2) :: _ => (p, p + 2));
    assert_eq!(all(twins.take(8)), [(3, 5), (5, 7), (11, 13), (17, 19), (29, 31), (41, 43), (59, 61), (71, 73)]);
}

#[test]
fn prime_triplets() {
    let triplets = match_all!(primes() as List(Integer) with
        _ ++ $p :: ($m & (#(p + 2) | #(p + 4))) :: #(p + 6) :: _ => [p, m, p + 6]);
    let expected = [[5, 7, 11], [7, 11, 13], [11, 13, 17], [13, 17, 19], [17, 19, 23], [37, 41, 43], [41, 43, 47]];
    assert_eq!(all(triplets.take(7)), expected);
}
