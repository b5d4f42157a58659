//! A search that keeps looking for a value seeks it, and one that does not pays nothing.

use std::collections::{BTreeMap, BTreeSet, HashSet, LinkedList, VecDeque};

use allocation_counter::measure;
use egison::prelude::*;

use crate::tries::{SIZE, Tries};
use crate::watched::{Watched, assert_cost, up_to};

/// The numbers below `SIZE`, out of order.
fn numbers<C: FromIterator<usize>>() -> C {
    (0..SIZE).map(|n| n * 7 % SIZE).collect()
}

#[derive(Matchable, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Row {
    Blank,
    Sale { item: (usize, String), units: usize },
}

fn rows<C: FromIterator<Row>>() -> C {
    (0..SIZE).map(|n| Row::Sale { item: (n, n.to_string()), units: n % 3 }).chain([Row::Blank]).collect()
}

#[test]
fn a_value_is_sought_under_each_matcher() {
    let (xs, t): (Vec<_>, _) = (numbers(), Tries::default());
    t.assert_linear(match_all!(xs as Multiset(Integer) with $x :: #(t.of(x + 1)) :: _ => ()), SIZE - 1);
    t.assert_linear(match_all!(xs as Counted(Auto) with $x :: #(t.of(x + 1)) :: _ => ()), SIZE - 1);
    t.assert_linear(match_all!(xs as Set(Mod(SIZE)) with $x :: #(t.of(x + 1)) :: _ => ()), SIZE);
    t.assert_linear(match_all!(xs as Multiset(Eql) with $x :: !(#(t.of(x)) :: _) => ()), SIZE);
    t.assert_linear(match_all!(xs as List(Integer) with _ ++ $x :: !(_ ++ #(t.of(x)) :: _) => ()), SIZE);
    t.assert_linear(match_all!(xs as List(Eql) with { @ ++ $x :: _, !(_ ++ #(t.of(x)) :: _) } => ()), SIZE);
}

#[test]
fn a_value_is_sought_in_each_container() {
    macro_rules! check {
        ($($target:expr),*) => {$({
            let (rows, t) = ($target, Tries::default());
            let search = match_all!(rows as Multiset(Auto) with
                Sale { item: (n @ _, _), .. } :: Sale { item: (#(t.of(n + 1)), _), .. } :: _ => ());
            t.assert_linear(search, SIZE - 1);
        })*};
    }
    let all: Vec<_> = rows();
    check!(
        rows::<VecDeque<_>>(),
        rows::<LinkedList<_>>(),
        rows::<HashSet<_>>(),
        rows::<BTreeSet<_>>(),
        View::from(&all)
    );
    let (text, t) = (String::from_iter(('\u{100}'..).take(SIZE)), Tries::default());
    t.assert_linear(match_all!(text as Auto with _ ++ $c :: !(_ ++ #(t.of(c)) :: _) => ()), SIZE);
    t.assert_linear(match_all!(text as Multiset(Auto) with $c :: !(#(t.of(c)) :: _) => ()), SIZE);
}

#[test]
fn several_fields_make_one_key() {
    let (rows, t): (Vec<_>, _) = (rows(), Tries::default());
    let search = match_all!(rows as Set(Auto) with
        Sale { item: (_, $name), units } :: Sale { units: #units, item: (_, #(t.of(name))) } :: _ => ());
    t.assert_linear(search, SIZE);
}

#[test]
fn a_key_of_a_tuple_is_sought_under_eql() {
    let (pairs, t) = (Vec::from_iter((0..SIZE).map(|n| (n, n.to_string()))), Tries::default());
    t.assert_linear(match_all!(pairs as Set((Integer, Eql)) with (_, $name) :: (_, #(t.of(name))) :: _ => ()), SIZE);
}

#[test]
fn a_field_is_sought_under_eql_and_hashed() {
    #[derive(Matchable)]
    struct Parcel<T> {
        #[matcher(Hashed)]
        id: Watched,
        #[matcher(Eql)]
        label: String,
        #[matcher(Eql)]
        weight: T,
    }
    pattern_fn! {
        fn has(element) = element :: _;
    }
    let parcel = |n: usize| Parcel { id: Watched(n), label: n.to_string(), weight: 0.5 };
    let (parcels, t) = (Vec::from_iter((0..SIZE).map(parcel)), Tries::default());
    let search = match_all!(parcels as Set(Auto) with Parcel { id, .. } :: has(Parcel { id: #id, .. }) => ());
    assert_cost(search, SIZE, 12 * SIZE);
    let search = match_all!(parcels as List(Auto) with
        _ ++ Parcel(_, $label, _) :: !(_ ++ Parcel(_, #(t.of(label.as_str())), 0.5) :: _) => ());
    t.assert_linear(search, SIZE);
}

#[test]
fn hashed_collections_are_classed_and_compared_by_hash() {
    let xs: Vec<_> = up_to(SIZE);
    let backwards = Vec::from_iter((1..=SIZE).rev().map(Watched));
    assert_cost(std::iter::once_with(|| match_all!(xs as Counted(Hashed) with _ :: _ => ())).flatten(), SIZE, 3 * SIZE);
    assert_cost(match_all!(xs as Multiset(Hashed) with #backwards => ()), 1, 3 * SIZE);
    assert_cost(match_all!(xs as Set(Hashed) with #backwards => ()), 1, 3 * SIZE);
    assert_cost(match_all!(xs as Multiset(Hashed) with #(backwards[1..]) ++ [_] => ()), 1, 3 * SIZE);
    assert!(has_match!([0.5, -0.0] as Counted(Eql) with #[0.0, 0.5]));
}

#[test]
fn hashed_is_sought_in_functions_of_every_kind() {
    pattern_fn! {
        fn twin(first, rest) = ($x & first) :: #x :: rest;
        fn signed(rest) for [Watched] as Multiset<Hashed> = $x :: !(#x :: _) & rest;
        fn passing(rest) = signed(rest);
    }
    let xs: Vec<_> = up_to(SIZE);
    assert_cost(match_all!(xs as Multiset(Hashed) with twin(_, _) => ()), 0, 12 * SIZE);
    assert_cost(match_all!(xs as Multiset(Hashed) with signed(_) | passing(_) => ()), 2 * SIZE, 24 * SIZE);
    let few = &xs[..3];
    assert_cost(match_all!(few as Multiset(Hashed) with loop _ for 1 { signed(...) } then _ => ()), 3, 6);
}

#[test]
fn a_value_is_sought_across_collections_in_loops_and_through_functions() {
    pattern_fn! {
        fn has(element) = element :: _;
        fn keyed(key) for [(usize, usize)] as Set<Auto> = (key, _) :: _;
    }
    let (xs, t): (Vec<_>, _) = (numbers(), Tries::default());
    let pairs = Vec::from_iter(xs.iter().map(|&x| (x, x)));
    t.assert_linear(match_all!((xs, pairs) as (Set(Auto), Set(Auto)) with ($x :: _, keyed(#(t.of(x)))) => ()), SIZE);
    t.assert_linear(match_all!(xs as Multiset(Integer) with $x :: !has(#(t.of(x))) => ()), SIZE);
    t.assert_linear(match_all!(xs as Multiset(Integer) with loop $i for SIZE { #(t.of(i)) :: ... } then [] => ()), 1);
}

#[test]
fn hashes_that_all_collide_cost_what_a_scan_does() {
    matcher! {
        struct Colliding for &Watched {
            #(number: usize) { element => *element == Watched(number) }
            fingerprint { _element => 0 }
            fingerprint of value { _number => 0 }
        }
    }
    let xs: Vec<_> = up_to(300);
    assert_cost(match_all!(xs as Multiset(Colliding) with $x :: #(x.0 + 1) :: _ => ()), 299, 300 * 299);
}

#[test]
fn a_search_that_ends_early_builds_no_index() {
    let xs: Vec<_> = numbers();
    let made = measure(|| {
        assert!(!has_match!(xs as Multiset(Integer) with #SIZE :: _));
        assert!(has_match!(xs as List(Integer) with _ ++ $x :: _ ++ #(x + 1) :: _));
        assert!(has_match!(xs as Multiset(Eql) with $x :: #(x + 1) :: #(x + 2) :: _));
    });
    assert_eq!(made.count_total, 0);
}

#[test]
fn an_index_takes_a_few_words_for_each_element() {
    let xs: Vec<_> = numbers();
    let made = measure(|| assert_eq!(match_all!(xs as Multiset(Integer) with $x :: !(#x :: _) => ()).count(), SIZE));
    assert!((4 * SIZE..24 * SIZE).contains(&(made.bytes_total as usize)), "{made:?}");
}

#[test]
fn identical_elements_are_tried_once_at_any_size() {
    let t = Tries::default();
    for size in [10, 64, 65, SIZE] {
        let (xs, text) = (Vec::from_iter((0..size).map(|n| n % 3)), "abc".repeat(size));
        let in_slice = || has_match!(xs as Multiset(Integer) with $a :: $b :: ?(|c| t.of(a + b + c) > 6) :: _);
        let in_text = || has_match!(text as Multiset(Auto) with $a :: $b :: ?(|c| t.of([a, b, c]).contains(&'d')) :: _);
        // In a small collection, the first 32 tails are each scanned.
        let limit = 40 * size + if size <= 64 { 32 * 4 * size } else { 0 };
        t.assert(std::iter::once_with(|| in_slice() || in_text()).filter(|&found| found), 0, limit);
    }
}

#[test]
fn a_clause_evaluates_a_value_once_and_again_for_each_hit_that_it_has_not_compared() {
    let (set, t): (HashSet<_>, _) = (numbers(), Tries::default());
    let (map, sorted) = (BTreeMap::from_iter(set.iter().map(|&n| (n, n))), [1, 2, 2, 2, 3]);
    t.assert(match_all!(set as Auto with #(t.of(7)) :: _ => ()), 1, 2);
    t.assert(match_all!(map as Auto with (#(t.of(7)), $n) :: _ => n), 1, 2);
    t.assert(match_all!(sorted as SortedList(Integer) with _ ++ #(t.of(2)) :: _ => ()), 3, 4);
    t.assert(match_all!(sorted as List(Integer) with #(t.of([1, 2])) ++ $rest => rest), 1, 1);
    t.assert(match_all!("añb" as Auto with #(t.of("añ")) ++ $rest => rest), 1, 1);
}

#[test]
fn a_range_is_sought_in_trees_and_sorted_lists() {
    let (set, sorted): (BTreeSet<_>, Vec<_>) = (up_to(SIZE), up_to(SIZE));
    let map = BTreeMap::from_iter((1..=SIZE).map(|n| (Watched(n), n)));
    assert_cost(match_all!(set as Set(Eql) with (Watched(2000))..(Watched(2005)) :: _ => ()), 5, 60);
    assert_cost(match_all!(set as Multiset(Eql) with ..=(Watched(5)) :: _ => ()), 5, 6);
    assert_cost(match_all!(map as Set((Eql, Integer)) with ((Watched(2996)).., $n) :: _ => n), 5, 60);
    assert_cost(match_all!(sorted as SortedList(Eql) with _ ++ (Watched(2000))..(Watched(2005)) :: _ => ()), 5, 30);
}

#[test]
fn text_is_tried_only_where_it_occurs() {
    let (text, t) = ("aaa, a naïve tale. ".repeat(100), Tries::default());
    let bytes = text.as_bytes();
    t.assert(match_all!(text as Auto with _ ++ #(t.of("aa")) ++ _ => ()), 200, 201);
    t.assert(match_all!(bytes as Auto with _ ++ #(t.of(b"aa")) ++ _ => ()), 200, 201);
    t.assert(match_all!(text as Auto with _ ++ #(t.of('ï')) :: _ => ()), 100, 201);
    t.assert(match_all!(bytes as Auto with _ ++ #(t.of(b',')) :: _ => ()), 100, 201);
}

#[test]
fn a_failed_link_of_a_guard_goes_back_to_the_choice_that_it_reads() {
    let (xs, t): (Vec<_>, _) = (numbers(), Tries::default());
    let search = match_all!(xs as Multiset(Integer) with $a :: $b :: ?(|_| t.of(true)) :: _ if a == 0 && b == 1 => ());
    t.assert_linear(search, SIZE - 2);
}

#[test]
fn nested_calls_do_not_fail_twice_on_one_rest() {
    pattern_fn! {
        fn any(rest) = _ :: rest;
    }
    let (xs, t) = ([1, 2, 3, 4, 5, 6], Tries::default());
    let search = || has_match!(xs as Multiset(Integer) with any(any(any(any(any(?(|_| t.of(false))))))));
    // There are 720 orders, and 15 ways to leave two elements.
    t.assert(std::iter::once_with(search).filter(|&found| found), 0, 60);
}
