//! `{ p, q }` and `@`.

use egison::prelude::*;

use crate::support::{all, twin};

#[test]
fn the_one_shared_element() {
    let shared = |xs: [i32; 3], ys: [i32; 3]| {
        all(match_all!((xs, ys) as (Multiset(Eql), Multiset(Eql)) with
                { ($x :: @, #x :: @), !($y :: _, #y :: _) } => *x))
    };
    assert_eq!(shared([1, 2, 3], [4, 3, 5]), [3]);
    assert_eq!(shared([1, 2, 3], [2, 3, 5]), [0; 0]);
}

#[test]
fn a_place_that_is_put_off_sees_the_variables_to_its_right() {
    assert_eq!(all(match_all!([3, 2, 9] as List(Integer) with { @ :: $x :: _, #(x + 1) } => x)), [2]);
    assert_eq!(all(match_all!([1, 2, 1] as List(Integer) with { @ ++ $x :: _, !(_ ++ #x :: _) } => x)), [1, 2]);
}

#[test]
fn there_may_be_more_steps() {
    let results =
        match_all!([3, 2, 1] as List(Integer) with { [@, @, $a], (@, $b & #(a + 1)), $c & #(b + 1) } => [a, b, c]);
    assert_eq!(all(results), [[1, 2, 3]]);
}

#[test]
fn each_place_keeps_its_own_matcher() {
    assert!(has_match!((14, [1, 2]) as (Mod(13), Multiset(Integer)) with { (@, @), (1, [2, 1]) }));
}

#[test]
fn steps_nest_in_other_forms_and_in_each_other() {
    assert!(has_match!([[2, 1], [1, 1]] as Auto with [{ [@, $x], #(x + 1) }, !{ [@, $y], #(y + 1) }]));
    assert!(has_match!([3, 2, 1] as List(Integer) with { @ :: @, ({ @, 3 }, { [@, $x], #(x + 1) }) }));
    assert!(
        has_match!([2, 1, 4, 3] as List(Integer) with loop _ for 0.. { { @ :: $x :: @, (#(x + 1), ...) } } then [])
    );
}

#[test]
fn a_place_in_both_branches_of_or() {
    assert_eq!(all(match_all!([1, 2] as List(Integer) with { [@, _] | [_, @], $x } => x)), [1, 2]);
}

#[test]
fn a_place_in_an_argument_and_steps_in_a_body() {
    pattern_fn! {
        fn first_occurrence(p) = { @ ++ ($x & p) :: _, !(_ ++ #x :: _) };
    }
    assert!(has_match!([3, 3, 2] as List(Integer) with { twin(@, [$x]), #(x + 1) }));
    assert_eq!(all(match_all!("abac" as Auto with first_occurrence($c) => c)), ['a', 'b', 'c']);
}

#[test]
fn a_place_in_an_argument_is_taken_apart() {
    pattern_fn! {
        fn second(p) = (_, p);
    }
    let heads = match_all!(([1], [2, 3]) as (Multiset(Integer), Multiset(Integer)) with { second(@), $x :: _ } => x);
    assert_eq!(all(heads), [2, 3]);
    assert!(has_match!((1, Some(2)) as Auto with { second(@), Option::Some(2) }));
}
