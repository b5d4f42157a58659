//! Types that a pattern need not spell out.

use std::collections::BTreeSet;

use egison::prelude::*;

use crate::support::all;

pattern_fn! {
    fn after(mark: i32)(p, rest) for [i32] as List<Integer> = _ ++ #mark :: p :: rest;
    fn each(p) for [i32] as List<Integer> = [] | p :: each(p);
    fn run(p) for [i32] as Multiset<Integer> = ($n & p) :: #(n + 1) :: _;
    fn member(p) for BTreeSet<u8> as Set<Integer> = p :: _;
    fn corner(p) for [Vec<i32>] as List<List<Integer>> = (p :: _) :: _;
    fn named(p) for [(String, u8)] as List<(Auto, Integer)> = _ ++ ("b", p) :: _;
    fn heads(p) for (&[i32], &[i32]) as (List<Integer>, List<Integer>) = ($x @ p :: _, #x :: _);
}

#[test]
fn a_function_for_integers_fits_the_same_target_under_auto() {
    let xs = [1, 2, 3];
    assert_eq!(all(match_all!(xs as Auto with after(1)($x, $rest) => (x, rest))), [(2, &[3][..])]);
    assert_eq!(all(match_all!(xs as List(Auto) with each($ys[]) => ys)), [xs]);
    assert_eq!(all(match_all!(xs as Multiset(Auto) with run($n) => n)), [1, 2]);
    assert!(has_match!(BTreeSet::from([7]) as Auto with member(7)));
    assert!(has_match!([vec![4]] as Auto with corner(4) & [each(4)]));
    assert!(has_match!([("a".to_owned(), 1), ("b".to_owned(), 2)] as Auto with named(2)));
    assert!(has_match!((xs, vec![1]) as Auto with heads(1)));
}

#[test]
fn so_it_does_on_a_field_and_in_another_function() {
    #[derive(Matchable)]
    struct Row(Vec<i32>);
    pattern_fn! {
        fn second(p) for Row as Auto = Row(after(1)(p, _));
    }
    assert!(has_match!(Row(vec![1, 2]) as Auto with Row(each(1..3)) & second(2)));
}

#[test]
fn none_needs_no_type() {
    let xs = [Some(1), None];
    assert!(has_match!(xs as Auto with [!#None, #(Option::None)]));
    assert!(has_match!(xs as Multiset(Maybe(Mod(2))) with #None :: [!#(None)]));
    assert!(has_match!(xs as Set(Eql) with #None :: _));
    assert!(has_match!(BTreeSet::from(xs) as Set(Eql) with #None :: _));
    assert!(has_match!((None::<String>, Some(None::<Vec<u8>>)) as Auto with (#None, Some(#None))));
}

#[test]
fn eql_fits_elements_that_are_inferred_later_and_are_not_hash() {
    let (mut seen, mut pairs, mut found) = (Vec::new(), Vec::new(), Vec::new());
    for x in [0.5, 1.5, 0.5] {
        found.push([
            has_match!(seen as Multiset(Eql) with #x :: _),
            has_match!(seen as Set(Eql) with _ :: #x :: _),
            has_match!(seen as List(Eql) with _ ++ #x :: _),
            has_match!(pairs as Multiset((Eql, Eql)) with (_, #x) :: _),
        ]);
        seen.push(x);
        pairs.push((0, x));
    }
    assert_eq!(found, [[false; 4], [false; 4], [true; 4]]);
}

#[test]
fn eql_puts_no_bound_on_a_type_that_is_inferred_later() {
    let (mut seen, mut repeats) = (Vec::new(), 0);
    for reading in [1.5, 2.5, 1.5, 4.0] {
        repeats += usize::from(has_match!(seen as Multiset(Eql) with $x :: #x :: _));
        seen.push(reading);
    }
    assert_eq!(repeats, 1);
    // These types are known only once the literals have fallen back to `i32` and `f64`.
    let (whole, real) = (Vec::from_iter([1, 2].iter().map(|n| -n)), Vec::from_iter([0.5].iter().map(|n| -n)));
    assert!(has_match!(whole as List(Eql) with [_, _]) && has_match!(real as List(Eql) with [_]));
}

#[test]
fn a_matcher_of_another_kind_may_be_named_eql() {
    use egison::Integer as Eql;
    assert_eq!(match_first!([7] as List(Eql) with [$x] => x, _ => 0), 7);
}
