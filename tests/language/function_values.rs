//! Pattern functions as values.

use egison::prelude::*;
use egison::traits::{Of, PatternFn};

use crate::support::{all, twin};

pattern_fn! {
    fn gap(step: i32)(first, rest) for [i32] as List<Integer> = ($n & first) :: #(n + step) :: rest;
}

type Numbers<'a> = Of<&'a [i32], List<Integer>>;
type Number<'a> = Of<&'a i32, Integer>;

#[test]
fn a_function_is_stored_in_a_variable() {
    let (by_two, same) = (gap(2), twin);
    assert_eq!(all(match_all!([1, 3, 5, 5] as List(Integer) with by_two($p, same($q, _)) => (p, q))), [(1, 5)]);
    assert!(has_match!([1, 3, 5, 7] as List(Integer) with by_two(_, by_two(_, []))));
}

#[test]
fn a_function_is_renamed_on_import() {
    use crate::support::twin as pair;
    assert!(has_match!([1, 1] as List(Integer) with pair(1, [])));
}

#[test]
fn functions_are_kept_in_a_collection() {
    let rules: Vec<_> = (1..=3).map(gap).collect();
    let fits = rules.iter().map(|rule| has_match!([1, 3] as List(Integer) with rule(_, _)));
    assert_eq!(all(fits), [false, true, false]);
}

#[test]
fn a_closure_gives_a_function() {
    let double_gap = |step| gap(step * 2);
    assert!(has_match!([1, 5] as List(Integer) with double_gap(2)(1, [])));
}

#[test]
fn a_rust_function_takes_a_pattern_function() {
    fn starts<'a>(xs: &'a [i32], shape: impl PatternFn<Numbers<'a>, Params = (Number<'a>, Numbers<'a>)>) -> Vec<i32> {
        all(match_all!(xs as List(Integer) with _ ++ shape($x, _) => x))
    }
    let xs = [1, 3, 3, 5];
    assert_eq!(starts(&xs, gap(2)), [1, 3]);
    assert_eq!(starts(&xs, twin), [3]);
}

#[test]
fn a_rust_function_returns_a_pattern_function() {
    fn octave<'a>() -> impl PatternFn<Numbers<'a>, Params = (Number<'a>, Numbers<'a>)> {
        gap(12)
    }
    let shape = octave();
    assert_eq!(all(match_all!([0, 12] as List(Integer) with shape($low, []) => low)), [0]);
    assert!(has_match!([0, 12] as List(Integer) with octave()(0, [])));
}

#[test]
fn a_returned_iterator_keeps_its_function() {
    fn starts(xs: &[i32], step: i32) -> impl Iterator<Item = i32> {
        let shape = gap(step);
        match_all!(move xs as List(Integer) with _ ++ shape($x, _) => x)
    }
    assert_eq!(all(starts(&[1, 2, 4, 5], 1)), [1, 4]);
}

#[test]
fn a_pattern_function_takes_another_as_a_value() {
    pattern_fn! {
        fn twice<F>(shape: F)(a, b) = shape(a, shape(b, _));
    }
    assert_eq!(all(match_all!([1, 3, 6, 8] as List(Integer) with twice(gap(2))($a, $b) => (a, b))), [(1, 6)]);
    assert!(has_match!([1, 1, 2, 2] as Multiset(Integer) with twice(twin)(2, 1)));
}
