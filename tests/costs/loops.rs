//! The memory of loops, and the work that `distinct` spares.

use std::cell::Cell;
use std::collections::BTreeSet;

use allocation_counter::measure;
use egison::prelude::*;

/// Room for a few rounds.
const FLAT: u64 = 16 * 1024;

#[derive(Matchable)]
enum Chain {
    End,
    Link(&'static Chain),
}

pattern_fn! {
    fn all(p) = loop _ for 0.. { p :: ... } then [];
}

#[test]
fn a_loop_with_no_choice_keeps_no_rounds() {
    let (xs, text) = (vec![1; 10_000], "é".repeat(10_000));
    let chain = xs.iter().fold(&Chain::End, |rest, _| Box::leak(Box::new(Chain::Link(rest))));
    let searches: [&dyn Fn() -> bool; 7] = [
        &|| has_match!(xs as List(Integer) with loop _ for 0.. { ..100 :: ... } then []),
        &|| has_match!(xs as List(Integer) with greedy loop _ for 0.. { 1 :: 1 :: ... } then []),
        &|| has_match!(View::from(&xs) as List(Integer) with all(1)),
        &|| has_match!(text as Auto with all('é')),
        &|| has_match!(chain as Auto with loop _ for 0.. { Link(...) } then End),
        &|| has_match!(xs as Multiset(Integer) with distinct loop _ for 0.. { 1.. :: ... } then []),
        &|| match_all!(xs as List(Integer) with all(1) => ()).count() == 1,
    ];
    for (index, search) in searches.into_iter().enumerate() {
        let peak = measure(|| assert!(search())).bytes_max;
        assert!(peak < FLAT, "search {index}: {peak} bytes");
    }
}

#[test]
fn such_a_loop_may_pass_the_limit_on_rounds() {
    let units = [(); egison::MAX_LOOP_ROUNDS + 2];
    assert!(has_match!(units as List(Something) with loop _ for 0.. { _ :: ... } then []));
}

#[test]
fn a_path_through_a_tree_set_takes_linear_memory() {
    let keys = BTreeSet::from_iter(0..5000_usize);
    let search = || assert!(has_match!(keys as Multiset(Integer) with loop $i for 5000 { #i :: ... } then []));
    assert!(measure(search).bytes_max < 5000 * 2000);
}

#[test]
fn then_is_tried_only_where_its_length_fits() {
    let (xs, tries) = ([1; 100], Cell::new(0));
    let tried = |_| tries.replace(tries.get() + 1) == 0;
    assert!(has_match!(xs as List(Integer) with loop _ for 0.. { 1 :: ... } then [?tried]));
    assert_eq!(tries.get(), 1);
}

#[test]
fn combinations_allocate_nothing() {
    let xs = [0; 100];
    let triples = match_all!(xs as Multiset(Integer) with distinct { _ :: _ :: _ :: ... } then _ => ());
    assert_eq!(measure(|| assert_eq!(triples.count(), 161_700)).count_total, 0);
}

#[test]
fn heads_that_make_the_same_test_are_tried_in_one_order() {
    let (xs, tests) = ([0; 8], Cell::new(0));
    let any = |_| tests.replace(tests.get() + 1) < usize::MAX;
    let subsets =
        match_all!(xs as Multiset(Integer) with distinct { ?any :: ?any :: ?any :: ?any :: ... } then _ => ());
    assert_eq!(subsets.count(), 70);
    assert_eq!(tests.get(), 8 + 28 + 56 + 70);
}

#[test]
fn a_distinct_loop_to_the_end_is_linear_whether_it_matches_or_not() {
    const SIZE: usize = 600;
    let tests = Cell::new(0);
    let is_positive = |x: i32| {
        tests.set(tests.get() + 1);
        x > 0
    };
    macro_rules! check {
        ($xs:ident, $results:expr, $($then:tt)*) => {
            let results = [
                match_all!($xs as Multiset(Integer) with distinct loop _ for 0.. { ?is_positive :: ... } then $($then)* => ()).count(),
                match_all!($xs as Counted(Integer) with distinct loop _ for 0.. { ?is_positive :: ... } then $($then)* => ()).count(),
            ];
            assert_eq!(results, [usize::from($results); 2]);
            assert!(tests.get() < 20 * SIZE, "{} tests before {}", tests.get(), stringify!($($then)*));
            tests.set(0);
        };
    }
    for negatives in 0..4 {
        let mut xs = Vec::from_iter(1..=SIZE as i32);
        (1..=negatives).for_each(|nth| xs[SIZE * nth / 4] *= -1);
        check!(xs, negatives == 0, []);
        check!(xs, negatives == 1, [..0]);
        if negatives >= 2 {
            check!(xs, negatives == 2, distinct { ..0 :: ..0 :: ... } then []);
        }
    }
}
