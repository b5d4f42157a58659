//! `p as MATCHER`.

use std::collections::{BTreeMap, BTreeSet};

use egison::prelude::*;

use crate::all;

#[test]
fn a_part_may_have_another_matcher() {
    assert!(has_match!((1, vec!["dev", "ops"]) as Auto with (1, ["ops", "dev"] as Multiset(Auto))));
    assert!(has_match!(Some(14) as Auto with Some(2 | 1 as Mod(13)) & !Some(1)));
    assert!(has_match!(BTreeSet::from([1, 2]) as Auto with ([2, 1] as Multiset(Auto)) & !([1] as Multiset(Auto))));
    assert!(has_match!(BTreeMap::from([("a", 1), ("b", 2)]) as Auto with ([("b", 2), ("a", 1)] as Multiset(Auto))));
    assert!(has_match!([1, 2, 3] as Multiset(Integer) with 2 :: ([1, 3] as List(Integer))));
    assert!(has_match!(BTreeMap::from([(1, 14)]) as Auto with ((1, 1) as (Integer, Mod(13))) :: _));
}

#[test]
fn a_value_compares_under_it() {
    let words = ["tea", "sun", "eat"];
    let anagrams = match_all!(words as List(Auto) with [.., $a, .., $b & (#a as Multiset(Auto)), ..] => (a, b));
    assert_eq!(all(anagrams), [("tea", "eat")]);
}

#[test]
fn the_matcher_reads_variables_to_its_left() {
    let divisors = match_all!([2, 3, 9] as Multiset(Integer) with $m :: ($n & (0 as Mod(m))) :: _ => (m, n));
    assert_eq!(all(divisors), [(3, 9)]);
    assert!(has_match!([2, 4, 6] as List(Integer) with loop $i for 3 { (0 as Mod(i as i32 + 1)) :: ... } then []));
}

#[test]
fn elements_that_only_it_tells_apart_are_all_tried() {
    let rows = [vec![1, 2], vec![2, 1]];
    assert!(has_match!(rows as Multiset(Multiset(Integer)) with $_a :: ([1, 2] as List(Integer)) :: _));
    assert!(has_match!([1, 14] as Multiset(Mod(13)) with 1 :: (1 as Integer) :: _));
}

#[test]
fn a_function_may_hold_it() {
    pattern_fn! {
        fn any_order(p) for Vec<i32> as Auto = (p as Multiset(Integer));
        fn modulo(m: i64)(p) for i32 as Integer = (p as Mod(m));
    }
    assert!(has_match!(vec![1, 9] as Auto with any_order([modulo(7)(2), 1])));
}
