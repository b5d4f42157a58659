//! The spellings that Rust's own `match` has.

use std::collections::BTreeMap;

use egison::prelude::*;

use crate::support::all;

#[derive(Matchable)]
enum Shape {
    Dot,
    Line(i32, char, bool),
    Box { width: u32, height: u32 },
}

const SHAPES: [Shape; 3] = [Shape::Dot, Shape::Line(1, 'a', true), Shape::Box { width: 2, height: 3 }];

#[test]
fn dots_in_a_list_are_any_run() {
    let xs = [1, 2, 3];
    assert_eq!(all(match_all!(xs as List(Integer) with [$a, ..] | [.., $a] => a)), [1, 3]);
    assert_eq!(all(match_all!(xs as List(Integer) with [.., $a, .., $b, ..] => (a, b))), [(1, 2), (1, 3), (2, 3)]);
    assert_eq!(all(match_all!(xs as List(Integer) with [_, rest @ ..] => rest)), [[2, 3]]);
    assert_eq!(all(match_all!("a=b" as Auto with [$key @ .., '=', $value @ ..,] => (key, value))), [("a", "b")]);
    assert!(has_match!([0; 0] as List(Integer) with [..] & ![_, ..] & ![.., _]));
    assert!(has_match!(xs as List(Integer) with [..2, x @ ..3, 3..] if x == 2));
    let long = Vec::from_iter(0..100);
    assert_eq!(all(match_all!(long as Auto by Fair with [$a, middle @ .., $b] => (a, middle.len(), b))), [(0, 98, 99)]);
}

#[test]
fn a_run_is_collected_in_a_loop() {
    let stems = match_all!(["a.", "bc."] as Auto with loop _ for 2 { [$stems[] @ .., '.'] :: ... } then [] => stems);
    assert_eq!(all(stems), [["a", "bc"]]);
}

#[test]
fn dots_end_an_unordered_collection() {
    let xs = [1, 2];
    assert_eq!(
        all(match_all!(xs as Multiset(Integer) with [$a, rest @ ..] => (a, rest.to_vec()))),
        [(1, vec![2]), (2, vec![1])]
    );
    assert_eq!(match_all!(xs as Set(Integer) with [_, _, ..] => ()).count(), 4);
    assert!(has_match!([[1, 2], [3, 4]] as Multiset(List(Integer)) with [[.., 4], ..]));
}

#[test]
fn a_users_matcher_has_an_order() {
    matcher! {
        struct Tally for usize {
            [] { n => n == 0 }
            (() as Something) :: (usize as self) { n => n.checked_sub(1).map(|rest| ((), rest)) }
            (usize as self) ++ (usize as self) { n => (0..=n).map(move |left| (left, n - left)) }
        }
    }
    assert_eq!(all(match_all!(3_usize as Tally with [before @ .., _] => before)), [2]);
}

#[test]
fn dots_leave_out_parts() {
    assert!(has_match!(SHAPES as Auto with [Dot(..), Line(..), Box(..)]));
    assert!(has_match!(SHAPES as Auto with [_, Line(1, ..) & Line(.., true) & Line(1, .., 'a', true), Box(.., 3)]));
    assert!(has_match!(SHAPES as Auto with ![.., Line(.., false), ..]));
    assert_eq!(match_first!((1, 'a', 2.5) as Auto with ($a, .., $c) => (a, c)), (1, 2.5));
    let map = BTreeMap::from([(1, 'a')]);
    assert_eq!(all(match_all!(map as Auto with [(.., $letter) & (..), ..] => letter)), ['a']);
    assert_eq!(all(match_all!((1, 2) as UnorderedPair(Integer) with Pair(.., $x) => x)), [2, 1]);
}

#[test]
fn a_field_alone_binds_its_name() {
    assert_eq!(all(match_all!(SHAPES as Auto with [.., Box { width, height }] => width * height)), [6]);
    assert_eq!(all(match_all!(SHAPES as Auto with [.., Box { height, .. }] => height)), [3]);
}

#[test]
fn a_variable_may_have_its_dollar_before_at() {
    assert_eq!(all(match_all!([1, 7] as Multiset(Integer) with $x @ 5.. :: _ => x)), [7]);
}

#[test]
fn a_function_with_no_signature_has_them_all() {
    pattern_fn! {
        fn head(p, rest) = [p, rest @ ..];
        fn ends(p) = [$x @ p, .., #x];
        fn last_part(p) = (.., p);
        fn line(p, q) = Line(p, .., q);
        fn square() = Box { width, height: #width };
        fn tall(height) = Box { height, .. };
        fn back(p) for [i32] as impl CollectionOf<Integer> = [.., p];
        fn nested(p) = [.., last_part(line(p, _))];
    }
    assert_eq!(all(match_all!([1, 2] as Multiset(Integer) with head($x, [1]) => x)), [2]);
    assert!(has_match!("level" as Auto with ends('l')) && has_match!([1, 2] as List(Integer) with back(2)));
    assert!(has_match!(SHAPES as Auto with [_, line(1, true), tall(3) & !square()]));
    assert!(has_match!([(0, Shape::Line(4, 'b', false))] as Auto with nested(4)));
}

#[test]
fn the_variables_of_a_guard_reach_the_body() {
    let words = ["1", "x", "20", "300"];
    let numbers =
        match_all!(words as Auto with [.., $w, ..] if w.len() < 3 && let Ok(n) = w.parse::<i32>() && n > 1 => n);
    assert_eq!(all(numbers), [20]);
    let hidden =
        match_all!(words as Auto with [.., $w, ..] if let Ok(w) = w.parse::<u8>() && let None = w.checked_sub(9) => w);
    assert_eq!(all(hidden), [1]);
    let borrowed =
        match_all!(words as Auto with [.., $w, ..] if let Some(rest) = w.repeat(2).strip_prefix('2') => rest.len());
    assert_eq!(all(borrowed), [3]);
    assert!(has_match!(words as Auto with [.., $w, ..] if let Err(_) = w.parse::<u8>() && w.len() == 3));
}

#[test]
fn a_guard_runs_once_and_gives_its_values_to_a_first_match() {
    struct Token(u8);
    let mut tokens = [None, Some(Token(7))].into_iter();
    let found = match_first! { [1, 2, 3] as Multiset(Integer) with
        [$x, ..] if let Some(Some(mut token)) = tokens.next() => {
            token.0 += x;
            token.0
        }
        _ => 0,
    };
    assert_eq!(found, 9);
}
