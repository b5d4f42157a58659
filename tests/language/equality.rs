//! A value pattern compares the parts with their own matchers, at every depth.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

use egison::prelude::*;

use crate::support::{all, random_lists, sorted, strings};

#[test]
fn equality_follows_the_matchers_into_tuples() {
    let matcher = ((Integer, Multiset(Integer)), Integer);
    assert!(has_match!(((1, [2, 1]), 3) as matcher with #(((1, [1, 2]), 3))));
    assert!(!has_match!(((1, [2, 1]), 3) as matcher with #(((1, [1, 1]), 3))));
    assert!(!has_match!(((1, [2, 1]), 3) as Auto with #(((1, [1, 2]), 3))));
}

#[test]
fn equality_follows_the_matchers_into_collections() {
    let rows = vec![vec![1, 2], vec![3]];
    assert!(has_match!(rows as List(Multiset(Integer)) with #[vec![2, 1], vec![3]] & !#[vec![3], vec![1, 2]]));
    assert!(has_match!(rows as Multiset(List(Integer)) with #[vec![3], vec![1, 2]] & !#[vec![2, 1], vec![3]]));
    assert!(has_match!(rows as Set(Set(Mod(10))) with #[vec![13, 3], vec![2, 11], vec![3]]));
    assert!(has_match!([Some((1, 2)), None] as Multiset(Maybe(UnorderedPair(Integer))) with #[None, Some((2, 1))]));
}

#[test]
fn a_value_has_one_result_at_most() {
    assert_eq!(match_all!([7, 7, 7] as Multiset(Integer) with #[7, 7, 7] => ()).count(), 1);
    assert_eq!(match_all!([7, 7, 7] as Set(Integer) with #[7, 7] => ()).count(), 1);
    assert_eq!(match_all!((7, 7) as UnorderedPair(Integer) with #((7, 7)) => ()).count(), 1);
}

#[test]
fn collections_are_equal_as_their_kind_says() {
    for xs in random_lists(3).take(60) {
        for ys in random_lists(4).take(60) {
            assert_eq!(has_match!(xs as List(Integer) with #ys), xs == ys);
            assert_eq!(has_match!(xs as Multiset(Integer) with #ys), sorted(xs.iter()) == sorted(ys.iter()));
            assert_eq!(has_match!(xs as Set(Integer) with #ys), BTreeSet::from_iter(&xs) == BTreeSet::from_iter(&ys));
        }
    }
}

#[test]
fn whatever_a_variable_binds_is_a_value_for_the_same_matcher() {
    macro_rules! assert_twins {
        ($($matcher:expr => $pair:expr;)*) => {$(
            let pair = $pair;
            assert!(has_match!(pair as List($matcher) with [x @ _, #x]), stringify!($matcher));
        )*};
    }
    assert_twins! {
        Multiset(Integer) => [vec![1, 2], vec![2, 1]];
        Set(Eql) => [strings(["a", "a"]), strings(["a"])];
        Multiset(Auto) => ["listen", "silent"];
        Multiset(Multiset(Auto)) => [strings(["ab", "c"]), strings(["c", "ba"])];
        (Mod(3), Multiset(Integer)) => [(1, [1, 2]), (4, [2, 1])];
        UnorderedPair(Mod(3)) => [[1, 2], [5, 4]];
        Maybe(Multiset(Integer)) => [Some([1, 2]), Some([2, 1])];
        Auto => [VecDeque::from([1, 2]), VecDeque::from([1, 2])];
        Auto => [HashSet::from([1, 2, 3]), HashSet::from([3, 2, 1])];
        Auto => [HashMap::from([("a", 1), ("b", 2)]), HashMap::from([("b", 2), ("a", 1)])];
        Set((Auto, Multiset(Integer))) => [BTreeMap::from([('a', [1, 2])]), BTreeMap::from([('a', [2, 1])])];
        Auto => [Ok::<_, String>(Box::new((1.5, 'a'))), Ok(Box::new((1.5, 'a')))];
        Auto => [Some(String::from("a")), Some(String::from("a"))];
        Auto => [LazyList::new(1..3), LazyList::new([1, 2])];
        Eql => [Box::new(1), Box::new(1)];
        Eql => [&&1, &&1];
    }
}

#[test]
fn a_variable_is_a_value_for_another_matcher() {
    let (xs, ys) = (vec![1, 2, 3], VecDeque::from([3, 2]));
    assert!(has_match!((xs, ys) as (List(Integer), Multiset(Integer)) with (_ :: $rest, #rest)));
    assert!(has_match!((ys, xs) as (Multiset(Eql), List(Integer)) with ($x :: $rest, 1 :: #rest ++ [#x])));
    assert!(has_match!((xs, ys) as (List(Integer), List(Eql)) with (_ ++ [$x], #x :: _)));
    let (words, word) = (strings(["a", "b"]), "b");
    assert_eq!(all(match_all!((word, words) as (Auto, Multiset(Eql)) with ($w, #w :: _) => w)), ["b"]);
    assert_eq!(all(match_all!((words, word) as (Multiset(Eql), Auto) with ($w :: _, #w) => w)), ["b"]);
}

#[test]
fn sets_and_maps_are_values_for_their_own_type() {
    let (set, map) = (HashSet::from([1, 2]), BTreeMap::from([(1, 'a'), (2, 'b')]));
    assert!(has_match!(set as Auto with #set & #[2, 1] & !#[1]));
    assert!(has_match!(map as Auto with #[(2, 'b'), (1, 'a')] & !#[(1, 'b'), (2, 'a')]));
    assert!(has_match!(map as Auto with #map));
}

#[test]
fn an_empty_array_needs_no_type() {
    let nothing = Vec::<i32>::new();
    assert!(has_match!(nothing as List(Integer) with #[]));
}

#[test]
fn a_variable_is_sought_in_bytes_under_their_matcher() {
    let (bytes, needle) = ([2_u8, 1, 0], [4_u8]);
    assert_eq!(match_all!(bytes as List(Mod(2)) with _ ++ #needle ++ _ => ()).count(), 2);
    assert_eq!(match_all!(bytes as List(Mod(2)) with $a ++ 1 :: _ ++ #a ++ _ => a).collect::<Vec<_>>(), [[2]]);
}
