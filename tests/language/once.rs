//! `once { p }` and `greedy loop`.

use egison::prelude::*;

/// The results under each strategy, which must be the same in the same order.
macro_rules! both {
    ($target:tt as $matcher:ident $inner:tt with $($clauses:tt)*) => {{
        let deep = Vec::from_iter(match_all!($target as $matcher $inner with $($clauses)*));
        assert_eq!(deep, Vec::from_iter(match_all!($target as $matcher $inner by Fair with $($clauses)*)));
        deep
    }};
}

#[test]
fn once_gives_the_first_result_with_its_variables() {
    assert_eq!(both!([4, 6, 8] as List(Integer) with once { _ ++ (5.. & $x) :: _ } => x), [6]);
    assert_eq!(both!([4, 6, 8] as List(Integer) with once { _ ++ (9.. & $x) :: _ } => x), [0; 0]);
    assert_eq!(both!([4, 6] as List(Integer) with once { [$x] | [_, $x] | [$x, _] } => x), [6]);
    assert_eq!(both!([4, 6, 8] as Multiset(Integer) with $x :: once { $y :: _ } => (x, y)), [(4, 6), (6, 4), (8, 4)]);
    assert_eq!(both!([4, 6] as List(Integer) with once { _ ++ $x :: _ } if x == 6 => x), [0; 0]);
}

#[test]
fn a_place_is_outside_the_cut_and_a_next_round_is_inside() {
    assert_eq!(both!([4, 6, 8, 9] as List(Integer) with { once { _ ++ 5.. :: @ }, _ ++ $y :: _ } => y), [8, 9]);
    let ys = both!([1, 2, 3, 4] as List(Integer) with
        loop _ for 2 { once { _ ++ $xs[] :: ... } } then _ ++ $y :: _ => (xs, y));
    assert_eq!(ys, [(vec![1, 2], 3)]);
}

#[test]
fn the_first_is_that_of_the_strategy() {
    let deep = match_all!([0, 1, 2, 3] as Set(Integer) with once { $a :: (?(|b| a * 3 + b >= 3) & $b) :: _ } => (a, b));
    assert_eq!(Vec::from_iter(deep), [(0, 3)]);
    let fair = match_all!(LazyList::new(0..) as Set(Integer) with once { $a :: (?(|_| a > 0) & $b) :: _ } => (a, b));
    assert_eq!(Vec::from_iter(fair), [(1, 0)]);
}

#[test]
fn the_cut_sees_the_order_that_an_identical_element_leaves() {
    assert!(has_match!([1, 2, 1, 3, 4, 5] as Multiset(Integer) with 1 :: once { $y :: _ } if y == 1));
}

pattern_fn! {
    fn first(p) = once { _ ++ p :: _ };
    fn each_first(p) = _ ++ once { _ :: _ ++ p :: _ };
    fn pairs(p) for [i32] as List<Integer> = [] | once { p :: (p :: pairs(p) | pairs(p)) };
    fn some_pairs(p) for [i32] as List<Integer> = _ ++ pairs(p);
}

#[test]
fn what_a_cut_appended_is_taken_back() {
    let tails = both!([1, 2, 3] as List(Integer) with _ ++ once { $xs[] :: $xs[] :: _ } => xs);
    assert_eq!(tails, [[1, 2], [2, 3]]);
    assert_eq!(both!([1, 2, 3] as List(Integer) with first($x) => x), [1]);
    assert_eq!(both!([1, 2, 3] as List(Integer) with each_first($xs[]) => xs), [[2], [3]]);
    let runs = both!([1, 2, 3] as List(Integer) with some_pairs($xs[]) => xs);
    assert_eq!(runs, [vec![1, 2, 3], vec![2, 3], vec![3], vec![]]);
    let rounds = both!([1, 2, 3] as List(Integer) with
        _ ++ loop _ for 2 { once { ($xs[] | $xs[]) :: ... } } then _ => xs);
    assert_eq!(rounds, [[1, 2], [2, 3]]);
}

#[test]
fn once_works_under_not() {
    assert_eq!(both!([1, 2] as Multiset(Integer) with !(once { $x :: _ } & #[x, 3]) => ()).len(), 1);
    assert_eq!(both!([1, 2] as Multiset(Integer) with !once { 2 :: _ } => ()).len(), 0);
    assert_eq!(both!([1, 2] as Multiset(Integer) with once { (!1 & $x) :: _ } => x), [2]);
}

#[test]
fn a_greedy_loop_gives_the_most_rounds_first() {
    let counts = match_all!([1, 1, 2] as List(Integer) with greedy loop $n for 0.. { 1 :: ... } then _ => n);
    assert_eq!(Vec::from_iter(counts), [2, 1, 0]);
    let counts = match_all!("aaaaa" as List(Auto) with greedy loop $n for 2..4 { 'a' :: ... } then _ => n);
    assert_eq!(Vec::from_iter(counts), [3, 2]);
    let xs = [1, 1, 2];
    let longest =
        match_all!(xs as List(Integer) with once { greedy loop $n for 0.. { 1 :: ... } then $rest } => (n, rest));
    assert_eq!(Vec::from_iter(longest), [(2, &[2][..])]);
}

#[test]
fn the_new_words_are_still_names() {
    pattern_fn! {
        fn once(greedy, distinct) = greedy :: distinct;
        fn greedy(once) = once;
        fn distinct(p) = p;
    }
    let found = match_all!([1, 2] as List(Integer) with
        once(greedy($greedy), distinct(distinct @ [$once])) => (greedy, once, distinct.len()));
    assert_eq!(Vec::from_iter(found), [(1, 2, 1)]);
}
