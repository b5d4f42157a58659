//! `by Literal` takes no shortcut, and a guard with effects runs on every way.

use std::cell::Cell;

use egison::prelude::*;

/// Counts an evaluation.
fn tick<T>(count: &Cell<usize>, value: T) -> T {
    count.set(count.get() + 1);
    value
}

#[test]
fn identical_elements_are_all_tried() {
    let count = Cell::new(0);
    assert!(!has_match!([7; 4] as Multiset(Integer) by Literal with _ :: _ :: ?(|_| tick(&count, false)) :: _));
    assert_eq!(count.get(), 4 * 3 * 2);
}

#[test]
fn a_value_is_evaluated_for_each_element() {
    let (count, numbers) = (Cell::new(0), Vec::from_iter(0..100));
    let found = match_all!(numbers as Multiset(Integer) by Literal with $x :: #(tick(&count, x + 1)) :: _ => x).count();
    assert_eq!((found, count.get()), (99, 100 * 99));
}

#[test]
fn a_length_rules_nothing_out() {
    let count = Cell::new(0);
    assert!(!has_match!([1, 2, 3] as List(Integer) by Literal with [?(|_| tick(&count, true)), _]));
    assert!(has_match!([1, 2, 3] as List(Integer) by Literal with _ ++ [?(|_| tick(&count, true))]));
    assert_eq!(count.get(), 1 + 3);
}

#[test]
fn distinct_is_a_filter() {
    let count = Cell::new(0);
    let seen = |_| tick(&count, true);
    let pairs = match_all!([1, 2, 3] as Multiset(Integer) by Literal with
        distinct { (?seen & $a) :: (?seen & $b) :: ... } then _ => (a, b));
    assert_eq!(pairs.collect::<Vec<_>>(), [(1, 2), (1, 3), (2, 3)]);
    assert_eq!(count.get(), 3 + 6);
}

#[test]
fn a_called_function_takes_no_shortcut() {
    pattern_fn! {
        fn fails_late<'a>(count: &'a Cell<usize>)() for [i32] as Multiset<Integer> = _ :: _ :: ?(|_| tick(count, false)) :: _;
    }
    let count = Cell::new(0);
    assert!(!has_match!([7; 4] as Multiset(Integer) by Literal with fails_late(&count)()));
    assert_eq!(count.get(), 4 * 3 * 2);
}

#[test]
fn a_guard_with_a_call_or_a_block_runs_on_every_way() {
    let (count, mut tries) = (Cell::new(0), 0);
    assert!(!has_match!([7; 3] as Multiset(Integer) with _ :: _ :: _ if tick(&count, false)));
    assert!(!has_match!([7; 3] as Multiset(Integer) with 7 :: 7 :: _ if let Some(()) = tick(&count, None)));
    assert_eq!(count.get(), 6 + 6);
    assert!(has_match!(vec![7; 90] as Multiset(Integer) with _ :: _ :: _ if { tries += 1; tries == 200 }));
}
