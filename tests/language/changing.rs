//! A value that a body changes is read afresh for each element, and whatever a look-up finds is tested.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::BTreeSet;

use egison::prelude::*;

#[test]
fn an_index_does_not_keep_the_old_value() {
    pattern_fn! {
        fn is(number: u32)() for u32 as Integer = #number;
    }
    let (readers, log) = (Vec::from_iter(0..50), Vec::from_iter(0..500_u32));
    let mut next = 0;
    let seen = match_all!((readers, log) as Auto with (_ ++ _ :: _, _ ++ #next :: _) => next = (next + 2) % 500);
    assert_eq!(seen.count(), 50 * 250);
    let seen = match_all!((readers, log) as (Set(Auto), Set(Integer)) with (_ :: _, is(next)() :: _) => next = (next + 2) % 500);
    assert_eq!(seen.count(), 50 * 250);
    let rows = Vec::from_iter(log.iter().map(|&n| (n % 50, n)));
    let seen = match_all!((readers, rows) as (Set(Auto), Set(Auto)) with (_ :: _, (..1, #(next % 500)) :: _) => next = (next + 50) % 500);
    assert_eq!(seen.count(), 50 * 10);
}

#[test]
fn the_caller_may_change_it_between_results() {
    let (text, wanted) = ("a--b--".repeat(50), Cell::new('b'));
    let mut count = 0;
    for () in match_all!(text as Auto with _ ++ #(wanted.get()) :: _ => ()) {
        wanted.set(if wanted.get() == 'a' { 'b' } else { 'a' });
        count += 1;
    }
    assert_eq!(count, 99);
}

#[test]
fn a_container_is_not_asked_for_the_old_value() {
    let (sorted, tree) = (Vec::from_iter(0..100), BTreeSet::from_iter(0..100));
    let mut next = 0;
    assert_eq!(match_all!(sorted as SortedList(Integer) with _ ++ #next :: _ => next += 10).count(), 10);
    next = 0;
    assert_eq!(match_all!(tree as Auto with #next :: _ => next += 10).count(), 10);
    next = 0;
    assert_eq!(match_all!(sorted as Counted(Integer) with #next :: $_rest => next += 10).count(), 10);
    let mut fence = String::from("=");
    assert_eq!(match_all!("=a=-b=--" as Auto with _ ++ #fence ++ _ => fence.push('-')).count(), 3);
}

#[test]
fn an_order_may_hold_more_things_equal_than_equality_does() {
    #[derive(PartialEq, Eq, Clone, Copy)]
    struct Person(u32, &'static str);
    impl Ord for Person {
        fn cmp(&self, other: &Self) -> Ordering {
            self.0.cmp(&other.0)
        }
    }
    impl PartialOrd for Person {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    let (people, bo) = ([Person(30, "Ann"), Person(30, "Bo"), Person(41, "Cy")], Person(30, "Bo"));
    assert_eq!(match_all!(people as SortedList(Eql) with _ ++ (#bo & $it) :: _ => it.1).collect::<Vec<_>>(), ["Bo"]);
    assert!(!has_match!(BTreeSet::from([people[0], people[2]]) as Set(Eql) with #bo :: _));
}
