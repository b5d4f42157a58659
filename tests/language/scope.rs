//! Where variables are visible, and when expressions are evaluated.

use egison::prelude::*;

use crate::support::{Counter, all};

#[test]
fn a_variable_is_visible_to_its_right_across_nesting() {
    let target = ([1, 2], Some((2, [3, 4])));
    let results = match_all!(target as (Multiset(Integer), Auto) with
        ($x :: _, Some((#x, [?(|y| y > x), $z & #(x * 2)]))) if z > x => (x, z));
    assert_eq!(all(results), [(2, 4)]);
}

#[test]
fn a_variable_shadows_an_outer_one_from_there_on() {
    let x = 1;
    assert_eq!(all(match_all!([1, 5, 5] as List(Integer) with [#x, $x, #x] => x)), [5]);
    assert_eq!(match_first!([7] as List(Integer) with [$x, _] => x, _ => x), 1);
    assert_eq!(all(match_all!([7] as List(Integer) with [$x] => x, _ => x)), [7, 1]);
}

#[test]
fn a_variable_may_take_the_name_of_the_target() {
    let xs = [1, 2, 3];
    assert_eq!(all(match_all!(xs as List(Integer) with _ :: $xs => xs)), [[2, 3]]);
    assert_eq!(all(match_all!(xs as List(Integer) with _ ++ #(xs[1]) :: $rest => rest.len() + xs.len())), [4]);
}

#[test]
fn a_variable_under_not_serves_there() {
    assert!(has_match!([1, 2, 3] as Multiset(Integer) with !($x :: #x :: _)));
    assert!(!has_match!([1, 2, 1] as Multiset(Integer) with !($x :: #x :: _)));
    assert!(has_match!([1, 2] as List(Integer) with ![$x, #x] & ![$x, #(x + 2)]));
}

#[test]
fn a_variable_of_one_branch_serves_there() {
    let seconds = |xs: [i32; 3]| all(match_all!(xs as List(Integer) with [$x, $y, #x] | [0, $y, _] => y));
    assert_eq!([[1, 2, 1], [0, 3, 0], [1, 2, 3]].map(seconds), [vec![2], vec![3, 3], vec![]]);
}

#[test]
fn an_expression_is_not_evaluated_where_the_search_would_not_reach() {
    assert_eq!(all(match_all!([0, 2, 6] as Multiset(Integer) with ($x & !0) :: #(12 / x) :: _ => x)), [2, 6]);
    let (nothing, calls): ([i32; 0], _) = ([], Counter::default());
    assert!(!has_match!([0] as Multiset(Integer) with $x :: #(1 / x) :: _));
    assert!(!has_match!(nothing as List(Integer) with _ ++ #(nothing.iter().max().unwrap()) :: _));
    assert!(!has_match!(nothing as SortedList(Integer) with _ ++ #(calls.tick(1)) :: _));
    assert!(!has_match!(std::collections::BTreeSet::from(nothing) as Set(Integer) with #(calls.tick(1)) :: _));
    assert!(has_match!(1 as Integer with 1 | #(calls.tick(2))));
    assert!(!has_match!([1] as List(Integer) with 2 :: (let y = calls.tick(0) in #[y])));
    assert_eq!(calls.get(), 0);
}

#[test]
fn a_search_for_one_result_tells_equal_but_different_elements_apart() {
    assert_eq!(match_first!([1, 14] as Multiset(Mod(13)) with $x :: _ if x > 1 => x, _ => 0), 14);
    assert!(has_match!([0.0, -0.0_f64] as Multiset(Auto) with ?(f64::is_sign_negative) :: _));
    let xs = [7, 7];
    assert!(has_match!(xs as Multiset(Eql) with $x :: _ if std::ptr::eq(x, &xs[1])));
    assert!(has_match!([1, 2, 1] as Multiset(Integer) with 1 :: $rest if rest == [1, 2]));
}
