//! A value or a predicate ends a branch where it stands.

use std::cell::Cell;

use egison::prelude::*;

use crate::watched::{Watched, assert_cost, up_to};

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
}

#[test]
fn four_of_a_kind_among_distinct_elements_is_quadratic() {
    let xs: Vec<_> = up_to(1000);
    assert_cost(match_all!(xs as Multiset(Eql) with $x :: #x :: #x :: #x :: _ => ()), 0, 1000 * 1000);
}

#[test]
fn a_fair_search_prunes_as_early() {
    let xs: Vec<_> = up_to(200);
    assert_cost(match_all!(xs as Multiset(Eql) by Fair with $x :: #x :: #x :: #x :: _ => ()), 0, 200 * 200);
}

#[test]
fn an_argument_prunes_inside_its_pattern_function() {
    let xs: Vec<_> = up_to(1000);
    assert_cost(match_all!(xs as Multiset(Eql) with twin(#(Watched(0)), _) => ()), 0, 1000);
}

#[test]
fn a_predicate_prunes_where_it_stands() {
    let (xs, calls) = (Vec::from_iter(1..=1000), Cell::new(0));
    let is_zero = |x| {
        calls.set(calls.get() + 1);
        x == 0
    };
    assert_eq!(match_all!(xs as Multiset(Integer) with ?is_zero :: _ :: _ :: _ => ()).count(), 0);
    assert_eq!(calls.get(), 1000);
}

#[test]
fn the_first_result_costs_only_the_way_to_it() {
    let xs: Vec<_> = up_to(1000);
    assert_cost(match_all!(xs as Multiset(Eql) with $x :: #(Watched(x.0 + 5)) :: _ => ()).take(1), 1, 5);
}

#[test]
fn not_stops_at_the_first_result_of_its_pattern() {
    let xs: Vec<_> = up_to(1000);
    assert_cost(match_all!(xs as Multiset(Eql) with !(#(Watched(3)) :: _) => ()), 0, 3);
}

#[test]
fn a_loop_compares_once_in_each_round() {
    let xs: Vec<_> = up_to(10_000);
    assert_cost(match_all!(xs as List(Eql) with loop $i for 0.. { #(Watched(i + 1)) :: ... } then [] => ()), 1, 10_000);
}

#[test]
fn a_distinct_loop_knows_the_length_of_an_ending_that_is_an_argument() {
    pattern_fn! {
        fn all(element, rest) = distinct loop _ for 0.. { element :: ... } then rest;
        fn passing(element, rest) = all(element, rest);
    }
    let xs: Vec<_> = up_to(20);
    assert_cost(match_all!(xs as Multiset(Eql) with all((Watched(1)).., []) => ()), 1, 20 * 20);
    assert_cost(match_all!(xs as Multiset(Eql) with passing((Watched(2)).., [_]) => ()), 1, 20 * 20);
}
