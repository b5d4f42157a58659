//! The target is borrowed, in whatever form it is written.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

use egison::prelude::*;

use crate::support::{Token, all};

macro_rules! assert_is_1_2 {
    ($($target:expr),+ $(,)?) => {$(
        assert_eq!(all(match_all!($target as List(Integer) with [x @ _, y @ _] => (x, y))), [(1, 2)]);
        assert_eq!(all(match_all!($target as Multiset(Auto) with x @ _ :: _ => x)), [1, 2]);
    )+};
}

#[test]
fn sequences_by_value_and_by_reference() {
    static STATIC: [i32; 2] = [1, 2];
    const CONSTANT: [i32; 2] = [1, 2];
    let (vec, array, longer) = (vec![1, 2], [1, 2], [0, 1, 2]);
    let (slice, twice) = (&vec[..], &&vec);
    assert_is_1_2!(vec, &vec, array, &array, slice, *slice, twice, longer[1..], &longer[1..], vec.as_slice());
    assert_is_1_2!([1, 2], &[1, 2], vec![1, 2], vec.clone(), STATIC, CONSTANT);
}

#[test]
fn sequences_behind_pointers() {
    let (boxed, shared, atomic) = (Box::<[i32]>::from([1, 2]), Rc::<[i32]>::from([1, 2]), Arc::new(vec![1, 2]));
    let unique = &mut [1, 2][..];
    assert_is_1_2!(boxed, shared, atomic, unique);
    unique[0] = 0;
}

#[test]
fn sequences_behind_guards_and_cow() {
    let (cell, mutex, cow) = (RefCell::new(vec![1, 2]), Mutex::new(vec![1, 2]), Cow::from(&[1, 2][..]));
    assert_is_1_2!(*cell.borrow(), *cow, cow);
    assert!(has_match!(*mutex.lock().unwrap() as List(Integer) with [1, 2]));
}

#[test]
fn any_expression_is_a_target() {
    let (xs, ys, first) = (vec![1, 2], vec![3], true);
    assert_is_1_2!(if first { &xs } else { &ys }, (1..=2).collect::<Vec<_>>(), { &xs }, xs.get(..2).unwrap());
    assert!(has_match!(xs[0] + xs[1] as Integer with 3));
    assert!(has_match!(xs.iter().map(|x| x * 2).collect::<Vec<i32>>() as List(Integer) with [2, 4]));
}

#[test]
fn a_search_over_a_literal_can_be_stored() {
    let array = match_all!([1, 2, 3] as List(Integer) with _ ++ [$x] => x);
    let tuple = match_all!((1, [2, 3]) as (Integer, List(Integer)) with ($x, _) => x);
    let text = match_all!("abc" as List(Auto) with _ ++ [$x] => x);
    assert_eq!((all(array), all(tuple), all(text)), (vec![3], vec![1], vec!['c']));
}

#[test]
fn a_search_over_a_borrowing_call_can_be_stored() {
    let (xs, line) = (vec![1, 2], String::from(" ab "));
    let numbers = match_all!(xs.as_slice() as Multiset(Integer) with $x :: _ => x);
    let letters = match_all!(line.trim() as Multiset(Auto) with $c :: _ => c);
    assert_eq!((all(numbers), all(letters)), (vec![1, 2], vec!['a', 'b']));
}

#[test]
fn a_for_loop_keeps_a_temporary_target() {
    let mut total = 0;
    for x in match_all!(Vec::from([1, 2]) as Multiset(Integer) with $x :: _ => x) {
        total += x;
    }
    assert_eq!(total, 3);
}

#[test]
fn a_tuple_of_targets_moves_none_of_them() {
    let (xs, ys) = (vec![Token(1), Token(2)], vec![Token(2)]);
    let shared = match_all!((xs, ys) as (Multiset(Eql), Multiset(Eql)) with ($x :: _, #x :: _) => x);
    assert_eq!(all(shared), [&Token(2)]);
    assert!(has_match!((xs, (ys, 3)) as Auto with ([_, $x], ([#x], 3))));
    assert!(has_match!((&xs, ys.len()) as (List(Eql), Integer) with (_ :: _, 1)));
    let matcher = (List(Eql), List(Eql));
    assert!(has_match!((xs, ys) as matcher with (_ :: $rest, #rest)));
    assert_eq!((xs.len(), ys.len()), (2, 1));
}

#[test]
fn move_takes_the_captures_and_leaves_the_target() {
    let (xs, wanted) = (vec![Token(1), Token(2)], Token(2));
    assert_eq!(match_all!(move xs as Multiset(Eql) with #wanted :: _ => ()).count(), 1);
    assert_eq!(xs.len(), 2);
}

#[test]
fn a_result_outlives_the_variable_that_held_the_target() {
    fn repeated<T: PartialEq>(xs: &[T]) -> Option<&T> {
        match_first!(xs as Multiset(Eql) with $x :: #x :: _ => Some(x), _ => None)
    }
    fn tails<T>(xs: &[T]) -> Vec<&[T]> {
        match_all!(xs as List(Something) with _ ++ $tail => tail).collect()
    }
    fn shared<'a, T: PartialEq>(xs: &'a [T], ys: &[T]) -> impl Iterator<Item = &'a T> {
        match_all!((xs, ys) as (Multiset(Eql), Set(Eql)) with ($x :: _, #x :: _) => x)
    }
    fn inner(option: &Option<String>) -> &str {
        match_first!(option as Auto with Some($text) => text, _ => "")
    }
    assert_eq!(repeated(&[Token(1), Token(2), Token(2)]), Some(&Token(2)));
    assert_eq!(tails(&[1, 2]), [&[1, 2][..], &[2], &[]]);
    assert_eq!(all(shared(&['a', 'b'], &['b'])), [&'b']);
    assert_eq!(inner(&Some("x".into())), "x");
}

#[test]
fn a_bound_element_is_the_targets_own() {
    let xs = [Token(7), Token(7)];
    let found = all(match_all!(xs as Multiset(Auto) with $x :: #x :: _ => x));
    assert!(std::ptr::eq(found[0], &xs[0]) && std::ptr::eq(found[1], &xs[1]));
}

#[test]
fn generic_functions_match_with_the_obvious_bounds() {
    fn has_two<T: Matchable>(xs: &[T]) -> bool {
        has_match!(xs as Multiset(Auto) with _ :: _ :: _)
    }
    fn contains<T: PartialEq, const N: usize>(xs: [T; N], wanted: T) -> bool {
        has_match!(xs as Multiset(Eql) with #wanted :: _)
    }
    fn between<T: PartialOrd>(xs: &[T]) -> Vec<&T> {
        all(match_all!(xs as List(Something) with _ ++ $a :: $b :: $c :: _ if a < b && b < c => b))
    }
    assert!(has_two(&[Token(1), Token(1)]));
    assert!(contains(["a", "b"], "b"));
    assert_eq!(between(&[1.0, 2.0, 3.0, 0.0]), [&2.0]);
}

#[test]
fn targets_of_every_length() {
    for length in [0_usize, 1, 2, 63, 64, 65, 128, 129, 200] {
        let xs: Vec<usize> = (0..length).collect();
        let pairs = match_all!(xs as Multiset(Integer) with $a :: $b :: $rest => (a, b, rest.iter().sum::<usize>()));
        let total: usize = xs.iter().sum();
        let plain = (0..length).flat_map(|a| (0..length).filter(move |&b| a != b).map(move |b| (a, b, total - a - b)));
        assert!(pairs.eq(plain), "length {length}");
    }
}

#[test]
fn elements_of_no_size_and_unsized_elements() {
    assert_eq!(match_all!([(); 3] as Multiset(Eql) with $x :: #x :: _ => ()).count(), 6);
    assert_eq!(
        all(match_all!([(); 2] as List(Something) with $a ++ $b => (a.len(), b.len()))),
        [(0, 2), (1, 1), (2, 0)]
    );
    let functions: [Box<dyn Fn(i32) -> i32>; 2] = [Box::new(|x| x + 1), Box::new(|x| x * 10)];
    assert_eq!(all(match_all!(functions as Multiset(Something) with [$f, $g] => g(f(1)))), [20, 11]);
}

#[test]
fn whatever_derefs_to_a_target() {
    struct Hand(Vec<i32>);
    impl std::ops::Deref for Hand {
        type Target = Vec<i32>;
        fn deref(&self) -> &Vec<i32> {
            &self.0
        }
    }
    let (mutex, hand, nested) = (Mutex::new(vec![1, 2]), Hand(vec![1, 2]), RefCell::new(Rc::new(Hand(vec![1, 2]))));
    let (lazy, borrowed) = (std::sync::LazyLock::new(|| vec![1, 2]), &hand);
    assert_is_1_2!(mutex.lock().unwrap(), hand, borrowed, nested.borrow(), lazy);
    let (text, count, token) = (RefCell::new("a=b".to_owned()), Mutex::new(3), RefCell::new(Token(4)));
    let (text, token) = (text.borrow(), token.borrow_mut());
    assert_eq!(all(match_all!(text as Auto with $key ++ '=' :: _ => key)), ["a"]);
    assert!(
        has_match!((count.lock().unwrap(), token, hand) as (Integer, Auto, SortedList(Auto)) with (3, Token(4), [1, 2]))
    );
}
