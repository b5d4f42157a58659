//! `pattern_fn!`: parameters, scope and signatures.

use std::collections::{BTreeSet, VecDeque};

use egison::prelude::*;

use crate::support::{Counter, Token, all, naturals, strings, twin};

#[derive(Matchable, Debug)]
enum Event {
    Login(String),
    Transfer { from: String, amount: u64 },
}

pattern_fn! {
    fn member(p) = p :: _;
    fn lacks(p) = !(p :: _);
    fn both_ends(p) = p :: _ ++ [p];
    fn swapped(a, b) = b :: a :: _;
    fn first_or_second(p) = p :: _ | _ :: p :: _;
    fn gap(step: i32)(first, rest) for [i32] as List<Integer> = ($n & first) :: #(n + step) :: rest;
}

#[test]
fn one_definition_serves_every_collection_matcher() {
    let xs = [1, 1, 2, 1];
    assert_eq!(all(match_all!(xs as List(Integer) with twin($x, $rest) => (x, rest))), [(1, &[2, 1][..])]);
    assert_eq!(match_all!(xs as Multiset(Integer) with twin(_, _) => ()).count(), 6);
    assert_eq!(match_all!(xs as Set(Integer) with twin(_, _) => ()).count(), 10);
    assert_eq!(all(match_all!([1, 14] as List(Mod(13)) with twin($x, []) => x)), [1]);
    assert!(has_match!(xs as SortedList(Integer) with twin(1, _)));
}

#[test]
fn one_definition_serves_every_kind_of_target() {
    assert_eq!(all(match_all!("hello" as Auto with _ ++ twin($c, $rest) => (c, rest))), [('l', "o")]);
    assert!(has_match!(strings(["a", "a"]) as Auto with twin("a", [])));
    assert!(has_match!([Token(1), Token(1)] as Auto with twin(Token(1), [])));
    assert!(has_match!([[1, 2], [2, 1]] as List(Multiset(Integer)) with twin(2 :: _, [])));
    assert!(has_match!(VecDeque::from([(1, 'a'), (1, 'a')]) as Auto with twin((_, 'a'), [])));
    assert!(has_match!(BTreeSet::from([1]) as Set(Integer) with twin(1, _)));
    assert_eq!(all(match_all!(naturals() as Set(Integer) with twin($n, _) => n).take(2)), [1, 2]);
}

#[test]
fn an_argument_is_matched_at_the_point_of_its_parameter() {
    let order = std::cell::RefCell::new(Vec::new());
    let note = |name, x| {
        order.borrow_mut().push((name, x));
        true
    };
    assert!(has_match!([1, 2] as List(Integer) with swapped(?(|x| note('a', x)), ?(|x| note('b', x)))));
    assert_eq!(order.take(), [('b', 1), ('a', 2)]);
}

#[test]
fn an_argument_sees_the_callers_variables_and_earlier_arguments() {
    let results = match_all!([1, 2, 2, 3] as Multiset(Integer) with $a :: twin($b & #(a + 1), [#(b + 1)]) => (a, b));
    assert_eq!(all(results), [(1, 2), (1, 2)]);
}

#[test]
fn neither_side_sees_the_others_variables() {
    let x = 9;
    assert!(has_match!([1, 1, 9] as List(Integer) with twin(_, [#x])));
    assert_eq!(all(match_all!([5, 1, 1, 5] as List(Integer) with $x :: twin(_, [#x]) => x)), [5]);
    assert_eq!(all(match_all!([1, 3, 7] as List(Integer) with gap(2)(_, [$n]) => n)), [7]);
}

mod elsewhere {
    use egison::prelude::*;

    const STEP: i32 = 10;

    fn next(n: i32) -> i32 {
        n + STEP
    }

    pattern_fn! {
        pub(super) fn steps(p) for [i32] as List<Integer> = ($n & p) :: #(next(n)) :: #STEP :: _;
    }
}

#[test]
fn the_names_in_a_body_resolve_where_it_is_defined() {
    const STEP: i32 = 1;
    let next = |n: i32| n + STEP;
    assert!(has_match!([2, 12, 10] as List(Integer) with elsewhere::steps(#(next(1)))));
    assert!(!has_match!([2, 3, 1] as List(Integer) with self::elsewhere::steps(_)));
    assert!(has_match!([1, 2, 2] as List(Integer) with _ :: crate::support::twin(_, [])));
}

#[test]
fn a_parameter_under_not() {
    assert_eq!(all(match_all!([1, 2, 4] as Multiset(Integer) with $x :: lacks(#(x + 1)) => x)), [2, 4]);
    assert!(has_match!([(1, 2)] as Multiset(Auto) with lacks(($a, #a))));
    assert!(has_match!([1, 2] as Multiset(Integer) with !twin(_, _) & !lacks(2)));
}

#[test]
fn a_parameter_used_several_times() {
    assert!(has_match!([1, 5, 2] as List(Integer) with both_ends(1..=2)));
    assert!(!has_match!([1, 5, 3] as List(Integer) with both_ends(1..=2)));
    assert_eq!(all(match_all!([1, 5, 3] as List(Integer) with both_ends($ends[]) => ends)), [[1, 3]]);
}

#[test]
fn a_parameter_on_some_paths_only() {
    pattern_fn! {
        fn optional(p) = [] | [p];
    }
    assert_eq!(all(match_all!([1, 2] as List(Integer) with first_or_second($x) => x)), [1, 2]);
    assert!(has_match!([[].as_slice(), &[3]] as List(List(Integer)) with [optional(3), optional(3)]));
}

#[test]
fn parameters_out_of_order() {
    assert_eq!(all(match_all!([1, 2] as List(Integer) with swapped($a, $b) => (a, b))), [(2, 1)]);
}

#[test]
fn bounds_are_worked_out_for_every_form() {
    pattern_fn! {
        fn digits() = 0 :: 1..=9 :: -1 :: _;
        fn greeting(rest) = "hi" :: rest;
        fn flags() = ('a'..='z', true, 1.5);
        fn login(who) = Login(who);
        fn large(who) = Transfer { from: who, amount: 1000.. };
        fn doubled(half) = ($h & half) ++ #h;
        fn mirrored(p) = ($x & p, #x);
        fn pair_lists() = { ($x :: @, #x :: @), ([], []) };
        fn three(p) = loop _ for 3 { p :: ... } then [];
    }
    let events = [Event::Login("ann".into()), Event::Transfer { from: "ann".into(), amount: 5000 }];
    assert!(has_match!([0_i8, 5, -1] as List(Integer) with digits()));
    assert!(has_match!(strings(["hi", "you"]) as Auto with greeting(["you"])));
    assert!(has_match!(('q', true, 1.5) as Auto with flags()));
    assert_eq!(all(match_all!(events as Auto with [login($who), large(#who)] => who)), ["ann"]);
    assert_eq!(all(match_all!("abab" as Auto with doubled($half) => half)), ["ab"]);
    assert!(has_match!((1, 4) as (Integer, Mod(3)) with mirrored(1)));
    assert!(has_match!(([1], [1]) as Auto with pair_lists()));
    assert!(has_match!([2, 2, 2] as Auto with three(2)));
}

#[test]
fn functions_call_each_other_and_nest_in_arguments() {
    pattern_fn! {
        fn two_pairs(a, b) = twin(a, twin(b, _));
        fn member_of_member(p) = member(member(p));
        fn unique(p) = ($x & p) :: lacks(#x);
    }
    assert_eq!(all(match_all!([1, 1, 2, 2] as List(Integer) with two_pairs($a, $b) => (a, b))), [(1, 2)]);
    assert_eq!(all(match_all!([[1, 2], [3, 4]] as Set(Set(Integer)) with member_of_member($x) => x)), [1, 2, 3, 4]);
    assert_eq!(all(match_all!([1, 2, 1] as Multiset(Integer) with unique($x) => x)), [2]);
    assert!(has_match!([1, 1, 2, 2, 3, 3] as Multiset(Integer) with twin(3, twin(2, twin(1, [])))));
}

#[test]
fn a_value_argument_reads_the_variables_to_its_left() {
    assert_eq!(all(match_all!([2, 5, 7] as List(Integer) with $step :: gap(step)($n, []) => n)), [5]);
    let calls = Counter::default();
    assert!(!has_match!([1] as List(Integer) with 0 :: gap(calls.tick(1))(_, _)));
    assert_eq!(calls.get(), 0);
}

#[test]
fn value_parameters_of_many_types() {
    pattern_fn! {
        fn within(low: i32, high: i32)(p) for i32 as Integer = ?(|n| low <= n && n <= high) & p;
        fn prefixed(prefix: &str)(rest) for str as List<Auto> = #prefix ++ rest;
        fn named(name: String)() for Event as Auto = Login(#name);
        fn among(allowed: &[i32])() for i32 as Integer = ?(|n| allowed.contains(&n));
        fn exactly(n: u8)() = #n;
        fn passing(test: fn(i32) -> bool)(p) for i32 as Integer = ?test & p;
    }
    assert_eq!(all(match_all!([1, 5, 9] as Multiset(Integer) with within(2, 8)($x) :: _ => x)), [5]);
    let prefix = String::from("--");
    assert_eq!(all(match_all!(["--all", "x"] as Multiset(Auto) with prefixed(&prefix)($flag) :: _ => flag)), ["all"]);
    assert!(has_match!(Event::Login("ann".into()) as Auto with named("ann".into())()));
    assert!(has_match!([2, 3] as List(Integer) with [among(&[1, 2])(), passing(|n| n > 2)(_)]));
    assert!(has_match!(3 as Integer with exactly(3)()));
}

#[test]
fn a_generic_signature_with_arithmetic_serves_lists_multisets_and_sets() {
    pattern_fn! {
        fn step(first, rest) for [i32] as impl CollectionOf<Integer> = ($n & first) :: #(n + 1) :: rest;
    }
    let xs = [2, 3, 1];
    assert_eq!(all(match_all!(xs as List(Integer) with step($n, _) => n)), [2]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with step($n, [_]) => n)), [2, 1]);
    assert_eq!(all(match_all!(xs as Set(Integer) with step($n, _) => n)), [2, 1]);
    assert!(has_match!(BTreeSet::from(xs) as Set(Integer) with step(1, _)));
    assert!(has_match!(LazyList::new(1..) as List(Integer) with _ ++ step(5, _)));
}

#[test]
fn a_signature_is_generic_over_elements() {
    pattern_fn! {
        fn descent<T: PartialOrd>(high, low) for [T] as List<Eql> = _ ++ ($a & high) :: (?(|b| b < a) & low) :: _;
        fn holds<T>(wanted: &T)() for [T] as Multiset<Eql> where T: PartialEq = #wanted :: _;
    }
    assert_eq!(all(match_all!(["a", "c", "b"] as List(Eql) with descent($a, $b) => (*a, *b))), [("c", "b")]);
    assert!(has_match!([Token(1)] as Multiset(Eql) with holds(&Token(1))()));
}

#[test]
fn a_signature_for_a_slice_serves_vecs_arrays_tails_and_views() {
    pattern_fn! {
        fn sum_of_two(total: i32)(rest) for [i32] as Multiset<Integer> = $a :: #(total - a) :: rest;
    }
    let xs = vec![1, 4, 2, 3];
    assert!(has_match!(xs as Multiset(Integer) with sum_of_two(5)(sum_of_two(5)([]))));
    assert!(has_match!([&xs] as List(Multiset(Integer)) with [4 :: sum_of_two(5)([1])]));
    let view = match_first!(xs as Multiset(Integer) with $view => view);
    assert!(has_match!(view as Multiset(Integer) with sum_of_two(7)(_)));
}

#[test]
fn signatures_name_any_target_and_matcher() {
    use std::collections::HashMap;
    pattern_fn! {
        fn next_hour(p) for Vec<i32> as List<Mod> = ($h & p) :: #(h + 1) :: _;
        fn sum(p) for (i32, i32) as (Integer, Integer) = ($a & p, #(10 - a));
        fn scored(name) for HashMap<String, u32> as Set<(Auto, Integer)> = (name, ?(|score| score > 50)) :: _;
        fn loud(p) for String as Auto = ?(|word| word.ends_with('!')) & p;
    }
    assert!(has_match!([11, 0] as List(Mod(12)) with next_hour(11)));
    let (a, b) = (3, 7);
    assert!(has_match!((3, 7) as (Integer, Integer) with sum(3)));
    assert!(has_match!((a, b) as (Integer, Integer) with sum(3)));
    let scores = HashMap::from([("ann".to_owned(), 70), ("bob".to_owned(), 20)]);
    assert_eq!(all(match_all!(scores as Set((Auto, Integer)) with scored($name) => name)), ["ann"]);
    assert!(has_match!(["hey!"] as Auto with [loud(_)]));
}

#[test]
fn a_function_is_called_from_generic_code() {
    fn pairs<T: PartialEq>(xs: &[T]) -> impl Iterator<Item = &T> {
        match_all!(xs as Multiset(Eql) with twin($x, _) => x)
    }
    assert_eq!(all(pairs(&['a', 'b', 'a'])), [&'a', &'a']);
}
