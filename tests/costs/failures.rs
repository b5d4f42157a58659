//! A search that fails does not try the same thing twice, and a loop ends or keeps little.

use std::collections::{BTreeSet, VecDeque};

use allocation_counter::measure;
use egison::prelude::*;

use crate::tries::Tries;

/// Checks that there is no result, and how many tries it took to find that out.
fn fails(t: &Tries, limit: usize, search: impl FnOnce() -> bool) {
    t.assert(std::iter::once_with(search).filter(|&found| found), 0, limit);
}

#[test]
fn gaps_before_an_absent_element_cost_one_pass_each() {
    let (t, ones) = (Tries::default(), vec![1; 300]);
    let (is_one, queue, text) = (|n| t.of(n) == 1, VecDeque::from(ones.clone()), "é".repeat(300));
    fails(&t, 4 * 300, || has_match!(ones as List(Integer) with [.., ?is_one, .., ?is_one, .., ?is_one, .., 2.., ..]));
    fails(&t, 4 * 300, || has_match!(queue as Auto with [.., 1, .., ?is_one, .., ?is_one, .., 2.., ..]));
    fails(&t, 4 * 300, || has_match!(ones.iter().copied() as Auto with [.., 1, .., ?is_one, .., ?is_one, .., 2.., ..]));
    fails(&t, 4 * 300, || has_match!(text as Auto with $_a ++ 'é' :: $_b ++ ?(|c| t.of(c) == 'é') :: _ ++ 'x' :: _));
    t.assert(match_all!(ones as List(Integer) with [.., $a, .., ?is_one, .., ?is_one, .., 2.., ..] => a), 0, 4 * 300);
}

#[test]
fn a_gap_forgets_when_what_it_reads_changes() {
    let xs = [1, 2, 0, 3, 2, 0, 1];
    let found = match_all!(xs as List(Integer) with [.., $x, .., 0, .., #x, ..] => x);
    assert_eq!(found.collect::<Vec<_>>(), [1, 1, 2]);
}

#[test]
fn optional_rounds_fail_in_polynomial_time() {
    let (t, ones) = (Tries::default(), vec![1; 60]);
    let is_one = |n| t.of(n) == 1;
    fails(&t, 3 * 60 * 60, || has_match!(ones as List(Integer) with loop _ for 60 { ?is_one :: ... | ... } then [2]));
    fails(&t, 3 * 60 * 60, || {
        has_match!(ones as List(Integer) with
        loop _ for 0.. { greedy loop _ for 1.. { ?is_one :: ... } then ... } then 2 :: _)
    });
    fails(&t, 3 * 60 * 60, || {
        has_match!(ones as List(Integer) with
        (loop _ for 0.. { ?is_one :: ... | ?is_one :: 1 :: ... } then []) ++ 2 :: _)
    });
    let ways =
        match_all!(ones as List(Integer) with loop _ for 0.. { $seen[] :: ... | ?is_one :: _ :: ... } then [2] => seen);
    t.assert(ways, 0, 3 * 60 * 60);
}

#[derive(Matchable)]
enum Row {
    Mail {
        id: f64,
        status: &'static str,
        #[matchable(ignore)]
        size: usize,
    },
    Blank(usize),
}

#[test]
fn elements_that_differ_only_where_nothing_looks_are_tried_once() {
    let t = Tries::default();
    for size in [12, 50, 100] {
        let status = |id| if id == 0 { "lost" } else { "sent" };
        let pairs = Vec::from_iter((0..size).map(|id| (id, Some(status(id)))));
        // A small collection is not looked at for repeats until a search has built 32 tails.
        fails(&t, size * size + 32 * 3, || {
            has_match!(pairs as Multiset(Auto) with
            loop _ for size { ($_id, Some(#(t.of("sent")))) :: ... } then [])
        });
        let mut rows = Vec::from_iter((0..size).map(|id| Row::Mail { id: id as f64, status: status(id), size: id }));
        rows.extend((0..size).map(Row::Blank));
        fails(&t, 4 * size * size, || {
            has_match!(rows as Multiset(Auto) with
            loop _ for size { Mail { status: #(t.of("sent")), .. } :: Blank(_) :: ... } then [])
        });
        // What a later head reads tells them apart, even in a field that values ignore.
        assert!(has_match!(rows as Multiset(Auto) with
            Mail { status: "sent", .. } :: !(Mail { size: ?(|n| *n == 7), .. } :: _)));
        assert!(has_match!(pairs as Multiset(Auto) with (_, Some("sent")) :: !((7, _) :: _)));
    }
}

#[test]
fn a_round_that_changes_nothing_is_the_last() {
    assert!(!has_match!("aaac" as Auto with
        greedy loop _ for 0.. { greedy loop _ for 0.. { 'a' :: ... } then ... } then ['b']));
    assert!(!has_match!(BTreeSet::from([1, 2]) as Auto with loop _ for 0.. { 1.. :: ... } then []));
    assert!(!has_match!(Vec::from_iter(0..99) as Multiset(Integer) with loop _ for 0.. { 5 :: ... | ... } then []));
    let last = match_first! { [10, 20, 30] as List(Integer) with
        greedy loop _ for 2.. { greedy loop _ for 0..=1 { $seen[] :: ... } then ... } then $last :: _ => (seen, last),
        _ => (Vec::new(), 0),
    };
    assert_eq!(last, (vec![10, 20], 30));
    assert!(!has_match!([1, 2] as Set(Integer) with loop _ for 0.. { _ :: ... } then _ if std::hint::black_box(false)));
    // The count matters here, so the rounds go on.
    assert!(has_match!([1] as List(Integer) with loop $n for 0.. { ... } then _ if n == 5));
}

#[test]
fn a_long_loop_keeps_few_frames_and_still_backtracks() {
    const SIZE: usize = 100_000;
    let (text, xs) = ("a".repeat(SIZE) + "b", Vec::from_iter(0..SIZE));
    let made = measure(|| {
        let run = match_first!(text as Auto with greedy loop $n for 0.. { 'a' :: ... } then 'b' :: _ => n, _ => 0);
        assert_eq!(run, SIZE);
        let counts =
            match_all!(xs as List(Integer) with greedy loop $n for 0.. { _ :: ... } then $rest => (n, rest.len()));
        assert!(counts.eq((0..=SIZE).map(|left| (SIZE - left, left))));
    });
    assert!(made.bytes_max < 6 * SIZE as u64, "{made:?}");
    let made = measure(|| {
        let sizes = match_all!(xs as Multiset(Integer) with distinct loop $n for 0.. { _ :: _ :: ... } then _ => n);
        assert_eq!(sizes.take(SIZE / 2).last(), Some(SIZE / 2 - 1));
    });
    assert!(made.bytes_max < 50 * SIZE as u64, "{made:?}");
}

#[test]
fn twins_pair_off_in_one_pass() {
    let (t, socks) = (Tries::default(), Vec::from_iter((0..1_000).map(|index| index * 919 % 1_000 / 2)));
    let ways =
        match_all!(socks as Counted(Integer) with distinct loop _ for 0.. { $x :: #x :: ... } then [] => t.of(()));
    t.assert(ways, 1, 1);
}

#[test]
#[should_panic = "a loop made more than"]
fn a_loop_that_runs_away_panics() {
    let _ = has_match!([1] as List(Integer) with greedy loop $n for 0.. { ?(|_| n < usize::MAX) & ... } then []);
}
