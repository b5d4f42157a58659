//! `LazyList` as a container and as a target.

use egison::prelude::*;

use crate::support::{Counter, all, naturals, twin};

/// 1, 2, 3 and so on, with a panic in place of any item after the first `allowed`.
fn rationed(allowed: u32) -> LazyList<u32> {
    LazyList::new((1..).inspect(move |&n| assert!(n <= allowed, "pulled item {n}")))
}

#[derive(Matchable, Clone, Debug, PartialEq)]
enum Event {
    Tick(u32),
    Message { from: String, tags: Vec<u32> },
}

fn events() -> LazyList<Event> {
    LazyList::new((1..).map(|n| match n % 3 {
        0 => Event::Message { from: format!("user{n}"), tags: vec![n, n + 1] },
        _ => Event::Tick(n),
    }))
}

#[test]
fn making_the_iterator_pulls_nothing() {
    let list = rationed(0);
    let results = match_all!(list as Multiset(Integer) with $x :: _ => x);
    assert_eq!(results.take(0).count(), 0);
    assert!(has_match!(list as List(Integer) with $_whole));
}

#[test]
fn a_pattern_pulls_only_what_it_needs() {
    assert!(!has_match!(rationed(1) as List(Integer) with []));
    assert!(!has_match!(rationed(3) as List(Integer) with [_, _]));
    assert!(has_match!(rationed(2) as List(Integer) with 1 :: 2 :: $_rest));
    assert!(!has_match!(rationed(1) as List(Integer) with 0 :: _ :: _));
    assert!(!has_match!(rationed(3) as List(Integer) with #[1, 2]));
    assert!(has_match!(rationed(5) as List(Integer) by DepthFirst with _ ++ 5 :: _));
    assert!(has_match!(rationed(5) as List(Integer) with _ ++ 5 :: _));
    assert!(has_match!(rationed(2) as List(Integer) with #[1, 2] ++ _));
    assert!(has_match!(rationed(3) as Multiset(Integer) with 3 :: _));
    assert!(!has_match!(rationed(1) as Set(Integer) with []));
}

#[test]
fn searches_and_clones_share_the_items() {
    let pulls = Counter::default();
    let counter = pulls.clone();
    let list = LazyList::new((1..).map(move |n| counter.tick(n)));
    let clone = list.clone();
    assert_eq!(all(match_all!(list as List(Integer) with _ ++ $x :: _ => x).take(4)), [1, 2, 3, 4]);
    assert_eq!(all(match_all!(clone as Set(Integer) with $x :: _ => x).take(4)), [1, 2, 3, 4]);
    assert_eq!(pulls.get(), 4);
}

#[test]
fn elements_are_bound_by_value_and_tails_are_lazy_lists() {
    let words = LazyList::new((1..).map(|n| "a".repeat(n)));
    let (head, tail): (String, LazyList<String>) =
        match_all!(words as List(Eql) with $x :: $rest => (x, rest)).next().unwrap();
    assert_eq!(head, "a");
    assert!(has_match!(tail as List(Eql) with "aa" :: _));
    assert_eq!(
        all(match_all!(naturals() as List(Integer) with $before ++ 3 :: _ => before.to_vec()).take(1)),
        [[1, 2]]
    );
}

#[test]
fn a_finite_lazy_list_ends() {
    let list = LazyList::new(vec![1, 2, 1]);
    assert_eq!(all(match_all!(list as List(Integer) with _ ++ [$last] => last)), [1]);
    assert_eq!(all(match_all!(list as Multiset(Integer) with $x :: !(#x :: _) => x)), [2]);
    assert_eq!(all(match_all!(list as Multiset(Integer) with 2 :: $rest => rest.to_vec())), [[1, 1]]);
    assert!(has_match!(list as Multiset(Integer) with #[1, 1, 2]));
    assert_eq!(match_first!(list as Auto with _ ++ twin($x, _) => x, _ => 0), 0);
}

#[test]
fn a_lazy_list_may_borrow_its_source() {
    let text = String::from("a b b");
    let words = LazyList::new(text.split(' '));
    assert_eq!(all(match_all!(words as List(Auto) with _ ++ $word :: #word :: _ => word)), ["b"]);
}

#[test]
fn lazy_lists_of_tuples() {
    let squares = LazyList::new((1..).map(|n| (n, n * n)));
    assert_eq!(match_first!(squares as List((Integer, Integer)) with _ ++ ($n, 49) :: _ => n, _ => 0), 7);
    assert_eq!(match_first!(squares as Auto with _ :: ($pair & #((2, 4))) :: _ => pair, _ => (0, 0)), (2, 4));
    assert!(has_match!(squares as Set(UnorderedPair(Integer)) with Pair(9, 3) :: _));
}

#[test]
fn lazy_lists_of_strings() {
    let lines = LazyList::new((8..).map(|n| n.to_string()));
    assert_eq!(all(match_all!(lines as Auto with _ ++ ($line & [$c, #c]) :: _ => line).take(2)), ["11", "22"]);
    assert!(has_match!(lines as List(List(Auto)) with _ ++ ("1" ++ $rest) :: ("1" ++ _) :: _ if rest.len() == 2));
    assert!(has_match!(lines as Auto with "8" :: ?(|line| line.len() == 1) :: _));
    let names = LazyList::new(["a", "b"].into_iter().cycle());
    assert!(has_match!(names as Auto with $x :: "b" :: #x :: _));
    assert!(has_match!(names as List(Eql) with $x :: "b" :: #x :: _));
}

#[test]
fn lazy_lists_of_derived_types() {
    let senders =
        match_all!(events() as Auto with _ ++ Tick($n) :: Message { from: $from, tags: #(n + 1) :: _ } :: _ => from);
    assert_eq!(all(senders.take(2)), ["user3", "user6"]);
    let first: Option<Event> = match_all!(events() as Multiset(Auto) with e @ Tick(4) :: _ => e).next();
    assert_eq!(first, Some(Event::Tick(4)));
    assert!(has_match!(events() as Auto with #(Event::Tick(1)) :: _));
}

#[test]
fn lazy_lists_of_options_collections_and_pointers() {
    assert!(has_match!(LazyList::new((1..).map(Some)) as List(Maybe(Integer)) with _ ++ Some(3) :: _));
    assert!(has_match!(LazyList::new((1..).map(Ok::<u8, String>)) as Auto with Ok(1) :: !Err(_) :: _));
    assert!(has_match!(LazyList::new((1..).map(|n| vec![n, 0])) as List(Multiset(Integer)) with _ ++ #[0, 3] :: _));
    assert!(has_match!(LazyList::new((1..).map(std::rc::Rc::new)) as Auto with 1 :: 2 :: _));
}

#[test]
fn a_function_returns_a_search_over_its_own_list() {
    fn from_local() -> impl Iterator<Item = u64> {
        let list = naturals();
        match_all!(list as List(Integer) with _ ++ $x :: _ => x)
    }
    fn from_call(step: u64) -> impl Iterator<Item = u64> {
        match_all!(move naturals() as List(Integer) with _ ++ $x :: _ if x % step == 0 => x)
    }
    fn from_parameter<T: Clone + PartialEq>(list: &LazyList<T>) -> impl Iterator<Item = T> + use<T> {
        match_all!(list as List(Eql) with _ ++ $x :: #x :: _ => x)
    }
    assert_eq!(all(from_local().take(2)), [1, 2]);
    assert_eq!(all(from_call(3).take(2)), [3, 6]);
    assert_eq!(all(from_parameter(&LazyList::new("abbc".chars()))), ['b']);
}

#[test]
fn a_search_feeds_another_lazy_list() {
    let sums = LazyList::new(match_all!(naturals() as List(Integer) with _ ++ $a :: $b :: _ => a + b));
    assert!(has_match!(sums as List(Integer) with 3 :: 5 :: 7 :: _));
}
