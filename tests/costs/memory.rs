//! The peak memory of long searches.

use egison::prelude::*;

const ITEMS: u64 = 10_000_000;
/// Room for a search's own state, and far below a byte for each item.
const FLAT: u64 = 16 * 1024;

fn peak_bytes(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).bytes_max
}

#[test]
fn a_scan_for_neighbours_stays_flat_when_nobody_holds_the_head() {
    let peak = peak_bytes(|| {
        let neighbours = match_all!(LazyList::new(0..ITEMS) as List(Integer) with _ ++ $x :: #(x + 1) :: _ => x);
        assert_eq!(neighbours.count() as u64, ITEMS - 1);
    });
    assert!(peak < FLAT, "{peak} bytes");
}

#[test]
fn each_strategy_lets_go_of_the_head() {
    let numbers = || LazyList::new(0..);
    let peaks = [
        peak_bytes(|| assert!(has_match!(numbers() as List(Integer) with _ ++ 100_000 :: _))),
        peak_bytes(|| assert!(has_match!(numbers() as List(Integer) by DepthFirst with _ ++ 100_000 :: _))),
        peak_bytes(|| {
            let list = numbers();
            let mut results = match_all!(list as List(Integer) with _ ++ $x :: _ => x, _ ++ 0 :: _ => 0);
            drop(list);
            assert_eq!(results.nth(100_001), Some(100_000));
        }),
    ];
    assert!(peaks.iter().all(|&peak| peak < FLAT), "{peaks:?} bytes");
}

#[test]
fn match_first_lets_go_of_the_head_when_no_later_clause_needs_it() {
    let peak = peak_bytes(|| {
        assert_eq!(match_first!(LazyList::new(0..) as Auto with _ ++ 100_000 :: $x :: _ => x, _ => 0), 100_001);
    });
    assert!(peak < FLAT, "{peak} bytes");
}

#[test]
fn a_long_list_is_dropped_whole_without_overflowing_the_stack() {
    let usage = allocation_counter::measure(|| {
        let list = LazyList::new(0..ITEMS);
        assert_eq!(list.len() as u64, ITEMS);
    });
    assert_eq!(usage.bytes_current, 0);
}

#[test]
fn an_abandoned_search_frees_all_that_it_holds() {
    let usage = allocation_counter::measure(|| {
        let mut choices =
            match_all!(LazyList::new(0..) as Multiset(Integer) with loop _ for 1.. { $xs[] :: ... } then _ => xs);
        assert!(choices.nth(1000).is_some());
    });
    assert_eq!(usage.bytes_current, 0);
}

#[test]
fn an_endless_recursion_is_stopped_within_a_gibibyte() {
    pattern_fn! {
        fn endless() for [i32] as Set<Integer> = _ :: endless();
    }
    let peak = peak_bytes(|| {
        assert!(std::panic::catch_unwind(|| has_match!([1] as Set(Integer) with endless())).is_err());
    });
    assert!(peak < 1 << 30, "{peak} bytes");
}

#[test]
fn a_leading_cons_lets_go_of_the_head() {
    let peak = peak_bytes(|| {
        let mut sums = match_all!(LazyList::new(1..) as List(Integer) with $x :: _ ++ 100_000 :: $y :: _ => x + y);
        assert_eq!(sums.next(), Some(100_002));
    });
    assert!(peak < FLAT, "{peak} bytes");
}
