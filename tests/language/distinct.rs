//! `distinct { p } then q` and `distinct loop`.

use std::collections::{BTreeSet, HashSet, VecDeque};

use egison::prelude::*;

/// The results of a depth-first search, which a fair one must give too, in some order.
macro_rules! both {
    ($target:tt as $matcher:ident $inner:tt with $($clauses:tt)*) => {{
        let deep = Vec::from_iter(match_all!($target as $matcher $inner with $($clauses)*));
        let (mut sorted, mut fair) =
            (deep.clone(), Vec::from_iter(match_all!($target as $matcher $inner by Fair with $($clauses)*)));
        sorted.sort();
        fair.sort();
        assert_eq!(sorted, fair);
        deep
    }};
}

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn one(head, rest) = head :: rest;
    fn one_or_stop(head, rest) = head :: rest | _;
    fn two(a, b, rest) = distinct { a :: b :: ... } then rest;
    fn equal_two(a, rest) = distinct { twin(a, ...) } then rest;
    fn any_and_three(rest) = distinct { _ :: (3, _) :: ... } then rest;
    fn all(p) = distinct loop _ for 0.. { p :: ... } then [];
    fn all_twins(p) for [i32] as Multiset<Integer> = distinct loop _ for 0.. { twin(p, ...) } then [];
    fn pairings(p, q) for [i32] as Multiset<Integer> = [] | distinct { p :: q :: ... } then pairings(p, q);
}

fn up_to(n: i32) -> Vec<i32> {
    (0..n).collect()
}

#[test]
fn free_heads_give_combinations() {
    let pairs = both!([1, 2, 3] as Multiset(Integer) with distinct { $a :: $b :: ... } then _ => (a, b));
    assert_eq!(pairs, [(1, 2), (1, 3), (2, 3)]);
    let rests = both!([1, 2, 3] as Multiset(Integer) with distinct { _ :: _ :: ... } then $rest => rest.to_vec());
    assert_eq!(rests, [[3], [2], [1]]);
    let xs = up_to(70);
    assert_eq!(match_all!(xs as Multiset(Integer) with distinct { _ :: _ :: _ :: ... } then _ => ()).count(), 54_740);
}

#[test]
fn only_the_first_way_to_the_same_positions_goes_on() {
    assert_eq!(both!([5, 5, 5, 9] as Multiset(Integer) with distinct { $x :: #x :: ... } then _ => x), [5, 5, 5]);
    assert_eq!(both!([1, 2] as Multiset(Integer) with distinct { $a :: $b :: ... } then _ if a > b => a), [0; 0]);
    assert_eq!(
        both!([1, 2] as Multiset(Integer) with distinct { $a :: 0.. :: _ & ... | $a :: ... } then _ => a),
        [1, 1, 2]
    );
    let xs = [1, 2, 3];
    let late = match_all!(xs as Multiset(Integer) with distinct { $a :: 0.. :: ... } then _ if a > 1 => a);
    assert_eq!(Vec::from_iter(late), [2]);
    let fives = vec![5; 70];
    assert_eq!(both!(fives as Multiset(Integer) with distinct { twin(_, ...) } then _ => ()).len(), 70 * 69 / 2);
}

#[test]
fn the_then_part_sees_the_variables_and_the_whole_rest() {
    let sums = both!([3, 1, 2, 4] as Multiset(Integer) with distinct { $a :: $b :: ... } then #(a + b) :: _ => (a, b));
    assert_eq!(sums, [(3, 1), (1, 2)]);
    let nested = both!([1, 2, 3, 4] as Multiset(Integer) with
        distinct { $a :: $b :: ... } then distinct { _ :: _ :: ... } then [] => (a, b));
    assert_eq!(nested.len(), 6);
    let rounds = both!([1, 2, 3, 4] as Multiset(Integer) with
        loop _ for 2 { distinct { $xs[] :: $xs[] :: ... } then ... } then [] => xs);
    assert_eq!(rounds.len(), 6);
    let places = both!([1, 2, 3] as Multiset(Integer) with { distinct { _ :: _ :: ... } then @, [$x] } => x);
    assert_eq!(places, [3, 2, 1]);
}

#[test]
fn a_fair_search_keeps_its_turns() {
    let pairs = match_all!(LazyList::new(0..) as Multiset(Integer) with distinct { $a :: $b :: ... } then _ => (a, b));
    let plain = match_all!(LazyList::new(0..) as Multiset(Integer) with $a :: $b :: _ if a < b => (a, b));
    assert!(pairs.take(50).eq(plain.take(50)));
    let twins = match_all!(LazyList::new((0..).map(|n| n / 2)) as Multiset(Integer) with equal_two($x, _) => x);
    assert!(twins.take(10).eq(0..10));
    fn is_send(_: impl Send) {}
    is_send(match_all!([1, 1] as Multiset(Integer) by Fair with equal_two($x, _) => x));
}

#[test]
fn a_loop_pairs_off_in_every_way_once() {
    for (n, ways) in [(0, 1), (2, 1), (4, 3), (5, 0), (6, 15), (8, 105)] {
        let players = up_to(n);
        let found = both!(players as Multiset(Something) with
            distinct loop _ for 0.. { $left[] :: $right[] :: ... } then [] => (left, right));
        assert_eq!((found.len(), BTreeSet::from_iter(found).len()), (ways, ways));
    }
}

#[test]
fn partitions_of_a_set_are_counted_by_the_bell_numbers() {
    for (n, bell) in (0..).zip([1, 1, 2, 5, 15, 52, 203]) {
        let xs = up_to(n);
        let found = both!(xs as Multiset(Integer) with distinct loop $n for 0.. { (_ :: _) ++ ... } then [] => n);
        assert_eq!(found.len(), bell);
    }
}

#[test]
fn partitions_of_equal_elements_are_those_of_an_integer() {
    for (n, partitions) in [(0, 1), (1, 1), (4, 5), (7, 15), (12, 77)] {
        let ones = vec![1; n];
        let found = both!(ones as Counted(Integer) with distinct loop $n for 0.. { (_ :: _) ++ ... } then [] => n);
        assert_eq!(found.len(), partitions);
    }
    // Into three parts, there are n * n / 12, rounded.
    let ones = vec![1; 70];
    assert_eq!(
        match_all!(ones as Counted(Integer) with distinct loop _ for 3 { (_ :: _) ++ ... } then [] => ()).count(),
        408
    );
}

#[test]
fn counted_ranks_equal_elements_alike() {
    let pairs = both!([1, 2, 1] as Counted(Integer) with distinct { $a :: $b :: ... } then _ => (a, b));
    assert_eq!(pairs, [(1, 2), (1, 1)]);
    // The 9 ways to write 36 as a product.
    let factors =
        both!([2, 3, 3, 2] as Counted(Integer) with distinct loop $n for 0.. { (_ :: _) ++ ... } then [] => n);
    assert_eq!(factors.len(), 9);
    let tiles = [5, 4, 3, 2, 1, 1, 2, 3, 4, 4, 3, 2, 1, 5];
    let readings = both!(tiles as Counted(Integer) with twin($pair, distinct loop _ for 4 {
        $n :: #(n + 1) :: #(n + 2) :: ... | $n :: #n :: #n :: ...
    } then []) => pair);
    assert_eq!(readings, [5, 5, 5, 2]);
}

#[test]
fn rounds_of_one_element_give_subsets() {
    let subsets = both!([1, 2, 3] as Multiset(Integer) with distinct loop _ for 0.. { $xs[] :: ... } then _ => xs);
    assert_eq!(subsets, [vec![], vec![1], vec![1, 2], vec![1, 2, 3], vec![1, 3], vec![2], vec![2, 3], vec![3]]);
    let most = both!([1, 2, 3] as Multiset(Integer) with greedy distinct loop _ for 2.. { $xs[] :: ... } then _ => xs);
    assert_eq!(most, [vec![1, 2, 3], vec![1, 2], vec![1, 3], vec![2, 3]]);
    let same = both!([1, 2, 3] as Multiset(Integer) with distinct greedy loop _ for 2.. { $xs[] :: ... } then _ => xs);
    assert_eq!(same, most);
    let xs = up_to(70);
    assert_eq!(match_all!(xs as Multiset(Integer) with distinct loop _ for 68 { _ :: ... } then _ => ()).count(), 2415);
}

#[test]
fn a_round_that_takes_nothing_cannot_follow_one_that_does() {
    let counts = both!([7] as Multiset(Integer) with distinct loop _ for 2 { $xs[] :: ... | ... } then _ => xs);
    assert_eq!(counts, [vec![7], vec![]]);
}

#[test]
fn other_patterns_see_all_of_the_rest() {
    let unique = both!([1, 2, 1] as Multiset(Integer) with
        distinct loop _ for 1 { ($x & $xs[]) :: (!(#x :: _) & ...) } then _ => xs);
    assert_eq!(unique, [[2]]);
    let sizes = both!([1, 2, 3] as Multiset(Integer) with
        distinct loop _ for 2 { _ :: ($rests[] & ...) } then _ => Vec::from_iter(rests.iter().map(|it| it.to_vec())));
    assert_eq!(sizes[2], [vec![1, 3], vec![1]]);
}

#[test]
fn a_round_that_may_skip_its_dots_is_not_pruned_by_then() {
    let direct = both!([1, 2] as Multiset(Integer) with distinct loop _ for 0.. { $xs[] :: ... | [_] } then [] => xs);
    assert_eq!(direct, [vec![1, 2], vec![1], vec![2]]);
    let called =
        both!([1, 2] as Multiset(Integer) with distinct loop _ for 0.. { one_or_stop($xs[], ...) } then [] => xs);
    assert!(called.contains(&vec![2]));
}

#[test]
fn it_works_in_functions_and_under_not() {
    assert_eq!(both!([1, 2, 3] as Multiset(Integer) with two($a, $b, _) => (a, b)), [(1, 2), (1, 3), (2, 3)]);
    assert_eq!(both!([1, 1, 1] as Multiset(Integer) with equal_two($a, [_]) => a), [1, 1, 1]);
    assert_eq!(both!([(3, 1), (3, 2)] as Multiset(Auto) with any_and_three([]) => ()).len(), 1);
    assert_eq!(both!([1, 2, 3] as Multiset(Integer) with all($xs[]) => xs), [[1, 2, 3]]);
    assert_eq!(both!([1, 2, 2, 1] as Multiset(Integer) with all_twins($xs[]) => xs), [[1, 2]]);
    assert_eq!(both!([1, 2, 3, 4] as Multiset(Integer) with pairings(_, _) => ()).len(), 6);
    assert_eq!(both!([1, 2, 3] as Multiset(Integer) with !all(..3) => ()).len(), 1);
    assert_eq!(both!([1, 2, 3] as Multiset(Integer) with !all(..4) => ()).len(), 0);
}

#[test]
fn it_works_on_any_container() {
    let (set, deque) = (HashSet::<i32>::from_iter(0..70), VecDeque::from_iter(0..70));
    assert_eq!(match_all!(set as Multiset(Integer) with two(_, _, _ :: _) => ()).count(), 2415 * 68);
    assert_eq!(match_all!(set as Multiset(Integer) with distinct { 0.. :: 0.. :: ... } then _ => ()).count(), 2415);
    assert_eq!(
        match_all!(set as Multiset(Integer) with distinct loop _ for 0.. { _ :: ... } then [$x] => x).sum::<i32>(),
        2415
    );
    assert_eq!(Vec::from_iter(match_all!(deque as Multiset(Integer) with all($xs[]) => xs)), [up_to(70)]);
    assert_eq!(String::from_iter(match_all!("déjà vu, été" as Multiset(Auto) with equal_two($c, _) => c)), "éé é");
}

/// A round through a function is only filtered, and so shows what the memo and the windows must give.
#[test]
fn skipping_ahead_gives_what_the_filter_gives() {
    macro_rules! same {
        ($xs:ident, $count:expr, $($then:tt)*) => {
            let quick = match_all!($xs as Multiset(Integer) with
                distinct loop _ for $count { 1.. :: ... } then rest @ ($($then)*) => rest.to_vec());
            let filtered = match_all!($xs as Multiset(Integer) with
                distinct loop _ for $count { one(1.., ...) } then rest @ _ & !!($($then)*) => rest.to_vec());
            assert_eq!(BTreeSet::from_iter(quick), BTreeSet::from_iter(filtered), "{:?}", $xs);
        };
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let xs = Vec::from_iter(
            (0..random.usize(..8)).map(|at| if random.u8(..4) == 0 { -(at as i32) } else { at as i32 + 1 }),
        );
        let count = random.usize(..4)..random.usize(3..9);
        same!(xs, count.clone(), [_]);
        same!(xs, count.clone(), [] | [..3]);
        same!(xs, count.clone(), [_] | [..0, _] | [2, _, _]);
    }
}

#[test]
fn the_ending_reads_the_sequences_of_every_branch() {
    let even = [0; 9];
    let found = match_all!([1, 2, 0] as Multiset(Integer) with
        distinct { (1 & $odd[]) :: ... | (2 & $even[]) :: ... } then #(even.len() as i32) :: _ => (odd, even));
    assert_eq!(Vec::from_iter(found), [(vec![1], vec![]), (vec![], vec![2])]);
    assert_eq!(even.len(), 9);
}
