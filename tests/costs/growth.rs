//! The shapes that are linear stay so on each kind of container: ten times the size takes at most twelve times the
//! comparisons and the allocated bytes.

use std::cell::Cell;
use std::collections::{BTreeSet, HashSet, VecDeque};

use egison::prelude::*;

/// A buffer that doubles has about as much to spare at one of these as at the other.
const SIZES: [usize; 2] = [1500, 15_000];
const MOST_GROWTH: u64 = 12;

thread_local! {
    static COMPARISONS: Cell<u64> = const { Cell::new(0) };
}

fn compare(target: char, value: char) -> bool {
    COMPARISONS.set(COMPARISONS.get() + 1);
    target == value
}

matcher! {
    struct Letter for char {
        #(value: char) { target => compare(target, value) }
        fingerprint { letter => letter }
    }
}

/// Letters that all differ, in ascending order.
fn letters(count: usize) -> Vec<char> {
    ('\u{10000}'..).take(count).collect()
}

#[track_caller]
fn assert_growth<T>(most: u64, container: &str, make: impl Fn(Vec<char>) -> T, holds: impl Fn(&T, &[char]) -> bool) {
    let [small, large] = SIZES.map(|size| {
        let (target, backwards) = (make(letters(size)), Vec::from_iter(letters(size).into_iter().rev()));
        COMPARISONS.set(0);
        let bytes = allocation_counter::measure(|| assert!(holds(&target, &backwards), "on {container}")).bytes_total;
        (COMPARISONS.get(), bytes)
    });
    assert!(large.0 <= most * small.0, "on {container}, comparisons grow from {} to {}", small.0, large.0);
    assert!(large.1 <= most * small.1, "on {container}, bytes grow from {} to {}", small.1, large.1);
}

/// Checks a search on each container that is named. It is given the target and its letters from last to first.
macro_rules! linear {
    ($($container:ident)*: |$target:ident, $backwards:pat_param| $holds:expr) => {$(
        linear!(@$container |target, $backwards| { let $target = linear!(@lend $container target); $holds });
    )*};
    (@lend view $target:ident) => {
        match_all!($target as Multiset(Something) with _ :: $rest => rest).nth(100).unwrap()
    };
    (@lend $container:ident $target:ident) => { $target };
    (@slice $holds:expr) => { assert_growth(MOST_GROWTH, "a slice", Vec::from_iter, $holds) };
    (@deque $holds:expr) => { assert_growth(MOST_GROWTH, "a deque", VecDeque::from_iter, $holds) };
    (@string $holds:expr) => { assert_growth(MOST_GROWTH, "a string", String::from_iter, $holds) };
    (@tree $holds:expr) => { assert_growth(MOST_GROWTH, "a tree", BTreeSet::from_iter, $holds) };
    (@table $holds:expr) => { assert_growth(MOST_GROWTH, "a hash table", HashSet::<char>::from_iter, $holds) };
    (@lazy $holds:expr) => { assert_growth(MOST_GROWTH, "a lazy list", LazyList::new, $holds) };
    (@view $holds:expr) => { assert_growth(MOST_GROWTH, "a view", |all| [&all[..100], &['x'], &all[100..]].concat(), $holds) };
}

#[test]
fn taking_each_element_from_the_front() {
    linear!(slice deque string tree table lazy view: |xs, _| {
        has_match!(xs as Multiset(Letter) by DepthFirst with loop _ for 0.. { !'x' :: ... } then [])
    });
}

#[test]
fn taking_each_element_from_the_back() {
    linear!(slice view: |xs, backwards| {
        has_match!(xs as Multiset(Letter) with loop $i for backwards.len() { #(backwards[i]) :: ... } then [])
    });
}

/// Holes that are not side by side go into a tree, and each rest copies one path of it.
#[test]
fn taking_scattered_elements_adds_a_logarithm() {
    const MOST_GROWTH: u64 = 15;
    linear!(slice view: |xs, all| {
        let scattered = |round: usize| all[round * 7 % all.len()];
        has_match!(xs as Multiset(Letter) with loop $i for all.len() { #(scattered(i)) :: ... } then [])
    });
    linear!(tree table: |xs, backwards| {
        has_match!(xs as Multiset(Auto) with loop $i for backwards.len() { #(backwards[i]) :: ... } then [])
    });
}

#[test]
fn finding_the_elements_that_occur_once() {
    linear!(slice deque string tree table view: |xs, all| {
        match_all!(xs as Multiset(Letter) with $x :: !(#x :: _) => ()).count() == all.len()
    });
}

#[test]
fn comparing_with_a_value() {
    linear!(slice deque string tree table lazy view: |xs, all| has_match!(xs as Multiset(Letter) with #all));
    linear!(slice deque string tree table view: |xs, all| has_match!(xs as Set(Letter) with #all));
}

#[test]
fn taking_a_value_out() {
    linear!(slice deque string tree table view: |xs, all| has_match!(xs as Multiset(Letter) with #(all[1..]) ++ [_]));
}

#[test]
fn the_heads_of_a_counted() {
    linear!(slice deque string tree table lazy view: |xs, all| {
        match_all!(xs as Counted(Letter) by DepthFirst with _ :: $_rest => ()).count() == all.len()
    });
}

#[test]
fn splitting_a_view_again_and_again() {
    linear!(slice deque string tree table view: |xs, all| {
        let first = |view: &View<_>| match_all!(view as Multiset(Letter) with [!'x'] ++ $rest => rest).next();
        std::iter::successors(first(&View::from(&xs)), first).count() == all.len()
    });
    linear!(slice deque view: |xs, all| {
        let last = |view: &View<_>| match_all!(view as List(Letter) with $rest ++ [!'x'] => rest).next();
        std::iter::successors(last(&View::from(&xs)), last).count() == all.len()
    });
}

#[test]
fn seeking_in_each_round_of_a_loop() {
    linear!(slice deque string tree: |xs, _| {
        let later = |letter: char| char::from_u32(u32::from(letter) + 2);
        has_match!(xs as Multiset(Letter) with
            loop _ for 0.. { $x :: $y :: #(later(x).unwrap()) :: #(later(y).unwrap()) :: ... } then [])
    });
}

#[test]
fn finding_first_occurrences() {
    linear!(slice deque string view: |xs, all| {
        match_all!(xs as List(Letter) with { @ ++ $x :: _, !(_ ++ #x :: _) } => ()).count() == all.len()
    });
}

#[test]
fn leaving_one_element_out() {
    linear!(slice deque string tree table view: |xs, all| {
        match_all!(xs as Multiset(Letter) with $_others ++ [_] => ()).count() == all.len()
    });
}

#[test]
fn a_counted_of_few_kinds_costs_no_more_for_each_answer_at_a_greater_size() {
    let extra_bytes = |size: usize| {
        let xs = Vec::from_iter((0..size).map(|index| index * 3 / size));
        let count = |most| {
            let triples = || match_all!(xs as Counted(Integer) with _ :: _ :: $_c :: _ => ()).take(most).count();
            allocation_counter::measure(|| assert_eq!(triples(), most.min(27))).bytes_total
        };
        count(100) - count(1)
    };
    let [small, large] = SIZES.map(extra_bytes);
    assert!(large <= small, "bytes grow from {small} to {large}");
}

#[test]
fn a_counted_passes_over_the_later_copies_of_all_classes_at_once() {
    let thrice = |letters: Vec<char>| letters.repeat(3);
    assert_growth(MOST_GROWTH, "a slice", thrice, |xs, all| {
        match_all!(xs as Counted(Letter) with $x :: #x :: _ => ()).count() == all.len()
    });
}

#[test]
fn a_small_counted_allocates_once_a_search_at_most() {
    for (size, parts, allocations) in [(16, 7 * 6 * 6, 0), (64, 23 * 22 * 22, 3)] {
        let xs = Vec::from_iter((0..size).map(|index| index * 7 % 3));
        let usage = allocation_counter::measure(|| {
            assert_eq!(match_all!(xs as Counted(Integer) with $_a :: $_b :: $_c :: _ => ()).count(), 27);
            assert_eq!(match_all!(xs as Counted(Eql) with $_part ++ _ => ()).count(), parts);
            assert!(has_match!(xs as Counted(Integer) with #xs & #[0, 0, 2] ++ _));
        });
        assert_eq!(usage.count_total, allocations);
    }
}
