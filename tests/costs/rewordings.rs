//! A value is sought however the pattern is worded, and wherever its collection lies.

use std::collections::{BTreeMap, LinkedList, VecDeque};

use egison::prelude::*;

use crate::tries::{SIZE, Tries};
use crate::watched::{Watched, assert_cost, up_to};

#[test]
fn an_element_in_brackets() {
    let (xs, t) = (Vec::from_iter((0..SIZE).chain([7, 8])), Tries::default());
    t.assert_linear(match_all!(xs as List(Integer) with _ ++ [$x] ++ _ ++ [#(t.of(x))] ++ _ => ()), 2);
    t.assert_linear(match_all!(xs as List(Integer) with _ ++ [$x, $y] ++ _ ++ [#(t.of(x)), #y] ++ _ => ()), 1);
    t.assert_linear(match_all!(xs.iter() as List(Integer) with _ ++ $x :: _ ++ (#(t.of(x)) :: _) ++ [_] => ()), 1);
}

#[test]
fn another_test_before_the_value() {
    let (log, t) = (Vec::from_iter((0..SIZE).map(|n| (n, n % 2 == 0, n / 2))), Tries::default());
    // No element passes the range, so the literal search never reaches the value.
    t.assert_linear(match_all!(log as List(Auto) with _ ++ ($at, _, $id) :: _ ++ (..(t.of(at)), _, #id) :: _ => ()), 0);
    let search = match_all!(log as List(Auto) with
        _ ++ ($at, true, $id) :: _ ++ (..(t.of(at + 9)), false, #id) :: _ => ());
    t.assert_linear(search, SIZE / 2);
    let search = match_all!(log as List(Auto) with
        _ ++ ($at, _, $id) :: _ ++ (..(t.of(at + 9)), true, #(id + 1)) :: _ => ());
    t.assert(search, SIZE - 2, 50 * SIZE);
}

#[test]
fn other_variants_before_the_value() {
    #[derive(Matchable)]
    enum Event {
        Open(usize),
        Close(usize),
    }
    let (log, t) = (Vec::from_iter((0..SIZE).map(Event::Open).chain((1..SIZE).map(Event::Close))), Tries::default());
    let search = match_all!(log as Auto with _ ++ Open($id) :: !(_ ++ (?(|_| t.of(true)) & Close(#id)) :: _) => id);
    t.assert(search, 1, 40 * SIZE);
    let search = match_all!(log as Multiset(Auto) with Open($id) :: (?(|_| t.of(true)) & Close(#(id + 1))) :: _ => id);
    t.assert(search, SIZE - 1, 40 * SIZE);
}

#[test]
fn either_side_of_an_unordered_pair() {
    let (edges, t) =
        (Vec::from_iter((0..SIZE).map(|n| if n % 3 == 0 { (n, n + 1) } else { (n + 1, n) })), Tries::default());
    let search =
        match_all!(edges as Multiset(UnorderedPair(Integer)) with Pair(_, $b) :: Pair(#(t.of(b)), _) :: _ => b);
    t.assert(search, 2 * (SIZE - 1), 50 * SIZE);
}

#[test]
fn a_collection_that_is_reached_anew_each_time() {
    let (jobs, t) = (Vec::from_iter(0..SIZE), Tries::default());
    let queues = BTreeMap::from([("ready", VecDeque::from_iter(0..SIZE))]);
    let search = match_all!((jobs, queues) as Auto with (_ ++ $job :: _, ("ready", _ ++ #(t.of(job)) :: _) :: _) => ());
    t.assert_linear(search, SIZE);
    let lists = [LinkedList::from_iter(0..SIZE), LinkedList::from_iter(SIZE / 2..2 * SIZE)];
    let search =
        match_all!((jobs, lists) as (Set(Auto), Set(Set(Auto))) with ($job :: _, (#(t.of(job)) :: _) :: _) => ());
    t.assert(search, SIZE + SIZE / 2, 24 * SIZE);
}

#[test]
fn an_iterator_that_is_not_pulled_to_its_end() {
    let (xs, size): (Vec<Watched>, _) = (up_to(20_000), 20_000);
    let endless = || (1..).map(Watched).map(std::rc::Rc::new);
    let search = match_all!((xs, endless()) as (Set(Eql), Set(Hashed)) with ($x :: _, !(#(std::rc::Rc::new(Watched(x.0))) :: _)) => ());
    assert_cost(search, 0, 300 * size);
    let search = match_all!((xs, xs.iter()) as (Set(Eql), List(Hashed)) with ($x :: _, !(_ ++ #x :: _)) => ());
    assert_cost(search, 0, 300 * size);
}

#[test]
fn a_range_is_neither_scanned_nor_indexed() {
    let (ports, t) = ([-3, 7, 59_000_000, 60_000_000], Tries::default());
    let made = allocation_counter::measure(|| {
        let all = -5..60_000_000;
        t.assert(match_all!((ports, all) as Auto with (_ ++ $port :: _, _ ++ #(t.of(port)) :: _) => ()), 3, 16);
        t.assert(match_all!((ports, all) as (Set(Auto), Set(Eql)) with ($port :: _, #(t.of(port)) :: _) => ()), 3, 16);
    });
    assert_eq!(made.count_total, 0);
    // These have a gap, so their places cannot be worked out.
    let letters = match_all!('\u{d000}'..'\u{f000}' as Auto with _ ++ '\u{e001}' :: $next :: _ => next);
    assert_eq!(letters.collect::<Vec<_>>(), ['\u{e002}']);
}

#[test]
fn a_suffix_leaves_few_splits_to_try() {
    let (text, t) = ("clé=1,".repeat(SIZE) + ";", Tries::default());
    t.assert_linear(match_all!(text as Auto with _ ++ "=" ++ $rest ++ #(t.of(",;")) => rest), SIZE);
    let bytes = text.as_bytes();
    t.assert_linear(match_all!(bytes as Auto with _ ++ b'=' :: _ ++ #(t.of(b";")) => ()), SIZE);
}

#[test]
fn maps_that_share_most_entries() {
    let row = |id| BTreeMap::from_iter((0..9).map(|column| (column, if column == 0 { id } else { 0 })));
    let (rows, t) = (Vec::from_iter((0..SIZE / 3).map(row)), Tries::default());
    t.assert(match_all!(rows as Multiset(Auto) with $row :: #(t.of(row.clone())) :: _ => ()), 0, 50 * SIZE / 3);
}

#[test]
fn a_counted_collection_that_is_reached_anew_each_time() {
    let (jobs, queues): (Vec<Watched>, [Vec<Watched>; 1]) = (up_to(SIZE), [up_to(SIZE)]);
    let made = allocation_counter::measure(|| {
        let search =
            match_all!((jobs, queues) as (Set(Eql), List(Counted(Hashed))) with ($job :: _, [#job :: _]) => ());
        assert_cost(search, SIZE, 20 * SIZE);
    });
    assert!(made.bytes_total < 3000 * SIZE as u64, "{made:?}");
}
