//! An iterator costs what a `Vec` of its items would.

use egison::prelude::*;

use crate::watched::{Watched, assert_cost, up_to};

#[test]
fn an_iterator_is_indexed_once_it_has_ended() {
    for size in [2_000, 20_000] {
        let xs: Vec<Watched> = up_to(size);
        let items = || xs.iter().filter(|_| true);
        assert_cost(match_all!(items() as Multiset(Hashed) with $x :: !(#x :: _) => ()), size, 40 * size);
        assert_cost(match_all!(items() as List(Hashed) with _ ++ $x :: !(_ ++ #x :: _) => ()), size, 40 * size);
    }
}

#[test]
fn a_counted_iterator_is_indexed_too() {
    let [small, large] = [1000, 10_000].map(|size| {
        let text = String::from_iter((0..size).map(|n| format!("{n} ")));
        let twins = || match_all!(text.split_whitespace() as Counted(Auto) with $word :: #word :: _ => word);
        allocation_counter::measure(|| assert_eq!(twins().next(), None)).bytes_total
    });
    assert!(large <= 12 * small, "bytes grow from {small} to {large}");
}

#[test]
fn a_distinct_loop_on_a_counted_iterator_leaves_no_element_behind() {
    let mut rounds = 0;
    assert!(!has_match!((0..).take(21) as Counted(Integer) with
        distinct loop _ for 0.. { ?(|n| { rounds += 1; n < 20 }) :: ... } then []));
    assert_eq!(rounds, 21);
}

#[test]
fn a_length_is_tested_first() {
    let xs: Vec<Watched> = up_to(500);
    assert_cost(match_all!(xs.iter() as Multiset(Eql) with [$x, #x] => ()), 0, 0);
}

#[test]
fn a_range_needs_no_memory() {
    let allocations = allocation_counter::measure(|| {
        assert_eq!(match_all!(0..40 as Multiset(Integer) with $x :: #(x * 2) :: _ => ()).count(), 19);
        assert_eq!(match_all!(0..100_000 as List(Integer) with _ ++ $x :: _ if x % 10 == 0 => ()).count(), 10_000);
        assert!(has_match!(0..1_u64 << 40 as List(Integer) with _ ++ [$last] if last == (1 << 40) - 1));
    });
    assert_eq!(allocations.count_total, 0);
}
