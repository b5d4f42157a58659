//! `Auto` on Rust's own types.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

use egison::prelude::*;
use egison::traits::{Of, Value};

use crate::support::{Token, all};

#[test]
fn primitives_bind_by_value() {
    let bound: (u8, f64, bool, char) =
        match_first!((1_u8, 2.5, true, 'c') as Auto with ($a, $b, $c, $d) => (a, b, c, d));
    assert_eq!(bound, (1, 2.5, true, 'c'));
}

#[test]
fn strings_bind_as_str() {
    let target: (String, &str, Box<str>, Rc<str>) = ("a".into(), "b", "c".into(), "d".into());
    let bound: [&str; 4] = match_first!(target as Auto with ($a, $b, $c, $d) => [a, b, c, d]);
    assert_eq!(bound, ["a", "b", "c", "d"]);
    assert!(has_match!(target as Auto with ("a", ['b'], "c", 'd' :: _)));
}

#[test]
fn other_types_bind_by_reference() {
    let target = (Token(1), Some(2), Ok::<u8, u8>(3));
    let bound: (&Token, &Option<i32>, &Result<u8, u8>) = match_first!(target as Auto with ($a, $b, $c) => (a, b, c));
    assert_eq!(bound, (&Token(1), &Some(2), &Ok(3)));
}

#[test]
fn sequences_are_lists() {
    let target = (vec![1, 2], [1, 2], &[1, 2][..], VecDeque::from([1, 2]));
    let heads = match_all!(target as Auto with ($a :: $rest, $b :: _, $c :: _, $d :: _) => ([a, b, c, d], rest));
    assert_eq!(all(heads), [([1; 4], &[2][..])]);
}

#[test]
fn sets_and_maps_are_sets() {
    let (set, map) = (BTreeSet::from([1, 2]), BTreeMap::from([(1, 'a')]));
    assert_eq!(all(match_all!(set as Auto with $a :: $b :: _ => a * 10 + b)), [11, 12, 21, 22]);
    assert_eq!(all(match_all!(map as Auto with ($k, _) :: (#k, $v) :: _ => v)), ['a']);
}

#[test]
fn option_and_result_have_their_constructors() {
    let lines: [Result<Option<u8>, String>; 3] = [Ok(Some(1)), Ok(None), Err("bad".into())];
    assert_eq!(all(match_all!(lines as Auto with [Ok(Some($n)), Ok(None), Err($why)] => (n, why))), [(1, "bad")]);
    assert!(!has_match!(lines as Auto with Err(_) :: _ | Ok(None) :: _));
    assert!(has_match!(lines as Multiset(Auto) with #(lines[2]) :: !(#(lines[2]) :: _)));
}

#[test]
fn pointers_and_references_are_seen_through() {
    let target = (Box::new(1), Rc::new(Token(2)), Arc::new(vec![Box::new(Some(3))]), &&4);
    assert_eq!(all(match_all!(target as Auto with ($a, Token($b), [Some($c)], $d) => a + b + c + d)), [10]);
    let bound: &Token = match_first!(target.1 as Auto with $token => token);
    assert_eq!(bound, &Token(2));
    assert!(has_match!(target as Auto with (1, #(Token(2)) & #(target.1), _, 4)));
    assert!(has_match!(target as Auto with (#(target.0), _, #(target.2), #(target.3))));
}

#[test]
fn a_generic_function_states_that_it_compares_values() {
    fn contains<'a, T: Matchable>(xs: &'a [T], wanted: T) -> bool
    where
        Of<&'a T, Auto>: Value<T>,
    {
        has_match!(xs as Multiset(Auto) with #wanted :: _)
    }
    assert!(contains(&[Token(1), Token(2)], Token(2)));
    assert!(!contains(&[1, 2], 3));
}
