//! The order of a fair search, and its promise that no branch starves.

use egison::prelude::*;

use crate::support::{all, naturals, primes, random_lists, sorted, twin};

#[test]
fn a_chain_is_ordered_by_the_sum_of_its_positions() {
    let triples = match_all!(naturals() as Set(Integer) with $a :: $b :: $c :: _ => a * 100 + b * 10 + c);
    assert_eq!(all(triples.take(10)), [111, 112, 121, 211, 113, 122, 131, 212, 221, 311]);
    let pairs = match_all!(naturals() as List(Integer) with _ ++ $a :: _ ++ $b :: _ => a * 10 + b);
    assert_eq!(all(pairs.take(6)), [12, 13, 23, 14, 24, 34]);
    let pairs = match_all!(naturals() as Multiset(Integer) with $a :: $b :: _ => a * 10 + b);
    assert_eq!(all(pairs.take(6)), [12, 13, 21, 14, 23, 31]);
}

#[test]
fn by_overrides_the_default() {
    let xs = [1, 2, 3];
    let fair = match_all!(xs as Set(Integer) by Fair with $a :: $b :: _ => a * 10 + b);
    assert_eq!(all(fair), [11, 12, 21, 13, 22, 31, 23, 32, 33]);
    let nested = match_all!(naturals() as Set(Integer) by DepthFirst with $a :: $b :: _ => a * 10 + b);
    assert_eq!(all(nested.take(3)), [11, 12, 13]);
}

#[test]
fn fair_is_the_default_wherever_the_target_holds_a_lazy_list() {
    #[derive(Matchable)]
    struct Feed {
        #[matcher(Set(Integer))]
        items: LazyList<u64>,
    }
    #[derive(Matchable)]
    struct Outer<T>(Option<T>);
    macro_rules! assert_fair {
        ($($input:tt)*) => {
            assert_eq!(all(match_all!($($input)*).take(3)), [(1, 1), (1, 2), (2, 1)]);
        };
    }
    let (list, set) = (naturals(), Set(Integer));
    assert_fair!((list, list) as (set, set) with (a @ _ :: _, b @ _ :: _) => (a, b));
    assert_fair!(([1, 2], list) as (set, set) with (a @ _ :: _, b @ _ :: _) => (a, b));
    assert_fair!(vec![naturals()] as List(set) with [a @ _ :: b @ _ :: _] => (a, b));
    assert_fair!(Some(naturals()) as Maybe(set) with Some(a @ _ :: b @ _ :: _) => (a, b));
    assert_fair!(Feed { items: naturals() } as Auto with Feed { items: a @ _ :: b @ _ :: _ } => (a, b));
    assert_fair!(Outer(Some(Feed { items: naturals() })) as Auto with
        Outer(Some(Feed { items: a @ _ :: b @ _ :: _ })) => (a, b));
}

#[test]
fn a_branch_that_fails_for_ever_starves_no_other() {
    assert_eq!(
        all(match_all!(primes() as List(Integer) with _ ++ $p :: _ ++ #(p + 6) :: _ => p).take(5)),
        [5, 7, 11, 13, 17]
    );
    let list = LazyList::new([1, 5].into_iter().chain(5..));
    assert_eq!(match_all!(list as Multiset(Integer) with $n :: #n :: _ => n).next(), Some(5));
    assert_eq!(match_first!(list as Multiset(Integer) with twin($n, _) => n, _ => 0), 5);
    assert!(has_match!(list as Multiset(Integer) with $a :: $b :: _ if a == b));
}

#[test]
fn the_sides_of_or_take_turns() {
    assert!(has_match!(naturals() as Set(Integer) with 0 :: _ | 9 :: _));
    let results = all(match_all!(naturals() as Set(Integer) with 1 :: $x :: _ | $x :: 1 :: _ => x).take(20));
    assert_eq!(results.iter().filter(|&&x| x == 3).count(), 2);
}

#[test]
fn clauses_take_turns() {
    let results = match_all!(naturals() as Set(Integer) with 0 :: _ => 0, $x :: _ => x, $x :: _ => x * 100);
    let (third, second): (Vec<_>, Vec<_>) = results.take(10).partition(|&x| x >= 100);
    assert!(second.starts_with(&[1, 2, 3]) && third.starts_with(&[100, 200, 300]));
}

#[test]
fn match_first_keeps_to_the_first_clause_that_has_a_result() {
    assert_eq!(match_first!(naturals() as Set(Integer) with 50 :: _ => 50, 1 :: _ => 1, _ => 0), 50);
}

#[test]
fn join_on_an_endless_multiset_reaches_every_subset() {
    assert!(has_match!(naturals() as Multiset(Integer) with $part ++ _ if part == [2, 4, 5]));
    assert!(has_match!(naturals() as Multiset(Integer) with [5, 3] ++ 1 :: _));
    assert!(has_match!(naturals() as Multiset(Integer) with #[5, 3] ++ 4 :: _));
    assert!(has_match!(naturals() as Set(Integer) with (3 :: 2 :: _) ++ 3 :: _));
}

#[test]
fn an_endless_list_of_endless_lists() {
    let table = LazyList::new((1..).map(|row| LazyList::new((1..).map(move |column| row * column))));
    let rows = match_all!(table as Auto with _ ++ ($row :: _ ++ 12 :: _) :: _ => row);
    assert_eq!(sorted(rows.take(5)), [1, 2, 3, 4, 6]);
}

#[test]
fn not_needs_only_its_own_search_to_end_or_succeed() {
    assert_eq!(all(match_all!(primes() as List(Integer) with _ ++ $p :: !(#(p + 2) :: _) => p).take(3)), [2, 7, 13]);
    assert!(!has_match!(naturals() as Set(Integer) with !($a :: #(a * a) :: _ & 9 :: _)));
}

#[test]
fn an_endless_comparison_starves_no_other_branch() {
    assert!(has_match!(naturals() as List(Integer) with _ ++ [_] | _ ++ 5 :: _));
    assert!(has_match!(naturals() as Multiset(Integer) with #[0] ++ _ | 5 :: _));
}

#[test]
fn endless_alternatives_of_a_users_matcher() {
    matcher! {
        struct Above for u64 {
            Over(u64 as Integer) { n => n + 1.. }
        }
    }
    let triples =
        match_all!(0 as Above by Fair with Over($a) & Over($b) & Over($c) if a * a + b * b == c * c => [a, b, c]);
    assert_eq!(all(triples.take(2)), [[3, 4, 5], [4, 3, 5]]);
}

#[test]
fn a_search_inside_an_arm_starves_no_other_branch() {
    matcher! {
        struct Gaps for LazyList<u64> {
            Gap(#(gap: u64), u64 as Integer) {
                list => match_all!(move list as List(Integer) with _ ++ $p :: #(p + gap) :: _ => p).turns(),
            }
            Equal(u64 as Integer) { list => match_all!(list as List(Integer) with _ ++ $p :: #p :: _ => p).turns() }
            Twin(u64 as Integer) { list => match_all!(list as List(Integer) with
                _ ++ $p :: #(p + 2) :: _ => p).turns() }
        }
    }
    assert_eq!(all(match_all!(primes() as Gaps with Equal($p) | Twin($p) => p).take(3)), [3, 5, 11]);
    assert_eq!(all(match_all!(primes() as Gaps with Gap(3, $p) | Gap(4, $p) => p).take(2)), [7, 13]);
}

#[test]
fn loops_sequences_and_let_on_an_endless_target() {
    let choices = match_all!(naturals() as List(Integer) with loop _ for 2 { _ ++ $xs[] :: ... } then _ => xs);
    assert_eq!(all(choices.take(3)), [[1, 2], [1, 3], [2, 3]]);
    assert!(has_match!(naturals() as List(Integer) with
            loop _ for 0.. { _ ++ $xs[] :: ... } then _ if xs.iter().eq(&[2, 4, 5])));
    assert!(has_match!(naturals() as Set(Integer) with { @ :: $b :: _, let a = b * 2 in #a & 6 }));
}

#[test]
fn both_strategies_give_the_same_results_on_finite_targets() {
    pattern_fn! {
        fn some(p) for [i32] as List<Integer> = [] | p :: some(p) | _ :: some(p);
    }
    macro_rules! assert_agree {
        ($target:ident as $matcher:expr, $($clauses:tt)*) => {
            assert_eq!(
                sorted(match_all!($target as $matcher by Fair with $($clauses)*)),
                sorted(match_all!($target as $matcher by DepthFirst with $($clauses)*)),
                "{:?}", $target
            );
        };
    }
    for xs in random_lists(7) {
        let lazy = LazyList::new(xs.clone());
        assert_agree!(xs as Multiset(Integer), $x :: (#x | #(x + 1)) :: $rest => (x, rest.to_vec()), [] => (0, vec![]));
        assert_agree!(xs as Multiset(Integer), $a ++ $x :: !(#x :: _) => (a.to_vec(), x));
        assert_agree!(xs as Set(Mod(2)), twin($x, $y :: _) if x < y => (x, y));
        assert_agree!(xs as List(Integer), _ ++ (loop $n for 1..=3 { $a[] :: _ ++ ... } then []) => (n, a));
        assert_agree!(xs as List(Integer), some($a[] & 1..) & { @ ++ $x :: _, !(_ ++ #x :: _) } => (a, x));
        assert_agree!(lazy as Multiset(Integer), $a ++ $x :: #x :: $b => (a.to_vec(), x, b.to_vec()));
        assert_eq!(
            sorted(match_all!(lazy as List(Integer) with $a ++ $x :: _ ++ #x :: $b => (a.to_vec(), b.to_vec()))),
            sorted(match_all!(xs as List(Integer) with $a ++ $x :: _ ++ #x :: $b => (a.to_vec(), b.to_vec()))),
        );
    }
}
