//! `match_all!`, `match_first!` and `has_match!`.

use std::iter::FusedIterator;
use std::num::ParseIntError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use egison::prelude::*;

use crate::support::{Counter, Token, all, strings, twin};

#[test]
fn clauses_give_their_results_one_after_another() {
    let results = match_all!([1, 2, 3] as Multiset(Integer) with
        $x :: _ => x,
        [] => 0,
        $x :: #(x + 1) :: _ => x * 10,
    );
    assert_eq!(all(results), [1, 2, 3, 10, 20]);
}

#[test]
fn a_block_body_needs_no_comma() {
    let describe = |xs: &[i32]| {
        match_first! { xs as List(Integer) with
            [] => { "empty" }
            [$x] => if x > 0 { "positive" } else { "other" }
            [$x, _] => match x { 0 => "zero first", _ => "two" }
            _ => "long"
        }
    };
    assert_eq!([&[][..], &[1], &[0, 1], &[1, 2, 3]].map(describe), ["empty", "positive", "zero first", "long"]);
}

#[test]
fn a_failed_guard_backtracks() {
    let xs = [1, 1, 12, 3, 12];
    assert_eq!(match_first!(xs as Multiset(Integer) with $n :: #n :: _ if n > 10 => n, _ => 0), 12);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with $n :: _ if n % 3 == 0 => n)), [12, 3, 12]);
    assert!(has_match!(xs as Multiset(Integer) with $a :: $b :: _ if a + b == 15));
    assert!(!has_match!(xs as Multiset(Integer) with $a :: $b :: _ if a + b == 6));
}

#[test]
fn target_and_matcher_are_evaluated_once() {
    let (xs, calls) = ([1, 2, 2], Counter::default());
    let results = match_all!(calls.tick(&xs) as calls.tick(Multiset(Integer)) with $x :: #x :: _ => x, $x :: _ => x);
    assert_eq!((all(results), calls.get()), (vec![2, 2, 1, 2, 2], 2));
    let first = match_first!(calls.tick(&xs) as calls.tick(List(Integer)) with [] => 0, [_] => 1, _ => 2);
    assert_eq!((first, calls.get()), (2, 4));
}

#[test]
fn the_last_as_divides_target_from_matcher() {
    let (byte, modulus) = (200_u8, 7_u8);
    assert_eq!(match_first!(byte as i8 as Integer with $n => n), -56);
    assert!(has_match!(byte as i64 as Mod(modulus as i64) with 4));
}

#[test]
fn nothing_runs_before_it_is_asked() {
    let (tests, bodies) = (Counter::default(), Counter::default());
    let mut results = match_all!([1, 2, 3] as Multiset(Integer) with ?(|_| tests.tick(true)) & _ => bodies.tick(0));
    assert_eq!((tests.get(), bodies.get()), (0, 0));
    assert_eq!(results.next(), Some(0));
    let mut results = match_all!([1, 2, 3] as Multiset(Integer) with $x :: _ if tests.tick(true) => bodies.tick(x));
    assert_eq!(results.next(), Some(1));
    assert_eq!((tests.get(), bodies.get()), (2, 2));
}

#[test]
fn the_iterator_is_fused() {
    fn drain(mut results: impl FusedIterator<Item = i32>) -> [Option<i32>; 4] {
        [(); 4].map(|()| results.next())
    }
    assert_eq!(drain(match_all!([1] as List(Integer) with [$x] => x, _ => 2)), [Some(1), Some(2), None, None]);
    assert_eq!(drain(match_all!([1] as List(Integer) by Fair with [$x] => x)), [Some(1), None, None, None]);
}

#[test]
fn a_search_resumes_where_it_stopped() {
    let xs = [1, 2, 3];
    let pairs = || match_all!(xs as Multiset(Integer) with $a :: $b :: _ => a * 10 + b, $a :: _ => a);
    let expected = [12, 13, 21, 23, 31, 32, 1, 2, 3];
    for taken in 0..=expected.len() {
        let mut results = pairs();
        assert_eq!(all(results.by_ref().take(taken)), expected[..taken]);
        assert_eq!(results.sum::<i32>(), expected[taken..].iter().sum::<i32>());
        assert_eq!(pairs().nth(taken), expected.get(taken).copied());
    }
}

#[test]
fn a_body_mutates_what_it_captures() {
    let mut seen = Vec::new();
    let count = match_all!([1, 2] as Multiset(Integer) with $x :: _ => seen.push(x), _ => seen.push(0)).count();
    assert_eq!((count, seen), (3, vec![1, 2, 0]));
}

#[test]
fn a_guard_reads_what_a_body_mutates() {
    let mut seen = Vec::new();
    let distinct = match_all!([1, 2, 1, 3] as Multiset(Integer) with $x :: _ if !seen.contains(&x) => {
        seen.push(x);
        x
    });
    assert_eq!(all(distinct), [1, 2, 3]);
}

#[test]
fn a_function_returns_the_iterator() {
    fn apart(xs: &[i32], gap: i32) -> impl Iterator<Item = (i32, i32)> {
        match_all!(move xs as Multiset(Integer) with $x :: ($y & #(x + gap)) :: _ => (x, y))
    }
    fn after(words: &[String], word: String) -> Box<dyn Iterator<Item = &str> + '_> {
        Box::new(match_all!(move words as List(Auto) with _ ++ #word :: $next :: _ => next))
    }
    fn numbered<T>(xs: &[T]) -> impl Iterator<Item = (usize, &T)> {
        let mut number = 0;
        match_all!(move xs as Multiset(Something) with $x :: _ => { number += 1; (number, x) })
    }
    assert_eq!(all(apart(&[1, 4, 3, 6], 2)), [(1, 3), (4, 6)]);
    assert_eq!(all(after(&strings(["a", "b", "a", "c"]), "a".into())), ["b", "c"]);
    assert_eq!(all(numbered(&['a', 'b'])), [(1, &'a'), (2, &'b')]);
}

#[test]
fn a_method_returns_an_iterator_over_a_field() {
    struct Ledger {
        amounts: Vec<i64>,
        limit: i64,
    }
    impl Ledger {
        fn refunds(&self) -> impl Iterator<Item = i64> {
            match_all!(move self.amounts as List(Integer) with _ ++ $x :: _ ++ #(-x) :: _ if x < self.limit => x)
        }
    }
    assert_eq!(all(Ledger { amounts: vec![5, 90, -5, -90], limit: 50 }.refunds()), [5]);
}

#[test]
fn a_returned_iterator_keeps_a_local_matcher() {
    fn congruent(xs: &[i32], modulus: i32) -> impl Iterator<Item = i32> {
        let matcher = List(Mod(modulus));
        match_all!(move xs as matcher with _ ++ $x :: #x :: _ => x)
    }
    assert_eq!(all(congruent(&[1, 4, 5, 8], 3)), [1, 5]);
}

#[test]
fn the_iterator_is_send() {
    fn elsewhere<T: Send>(results: impl Iterator<Item = T> + Send) -> Vec<T> {
        std::thread::scope(|scope| scope.spawn(|| all(results)).join().unwrap())
    }
    let (xs, tokens) = (vec![1, 2, 2], [Token(1)]);
    let set = std::collections::HashSet::from([7]);
    assert_eq!(elsewhere(match_all!(xs as Multiset(Integer) with $x :: !(#x :: _) => x)), [1]);
    assert_eq!(elsewhere(match_all!(xs as Multiset(Integer) by Fair with twin($x, _) => x)), [2, 2]);
    assert_eq!(elsewhere(match_all!(xs as Multiset(Integer) with [1, 2] ++ $rest => rest)), [[2], [2]]);
    assert_eq!(elsewhere(match_all!(xs as List(Integer) with loop _ for 2 { $x[] :: ... } then _ => x)), [[1, 2]]);
    assert_eq!(elsewhere(match_all!(tokens as Auto with [$token] => token)), [&Token(1)]);
    assert_eq!(elsewhere(match_all!(set as Auto with $x :: _ => x)), [7]);
    assert_eq!(elsewhere(match_all!("ab" as Multiset(Auto) with $c :: _ => c)), ['a', 'b']);
}

#[test]
fn match_first_takes_the_first_result_of_the_first_clause_that_has_one() {
    let bodies = Counter::default();
    let first = match_first! { [3, 1, 2] as Multiset(Integer) with
        $x :: #x :: _ => bodies.tick(x),
        $x :: #(x + 1) :: _ => bodies.tick(x * 10),
        _ => bodies.tick(0),
    };
    assert_eq!((first, bodies.get()), (10, 1));
}

#[test]
fn the_last_clause_may_be_any_irrefutable_pattern() {
    let pair = (1, 2);
    assert_eq!(match_first!(pair as (Integer, Integer) with ($a, #a) => 0, ($a, $b) => a + b), 3);
    assert_eq!(match_first!(pair as Auto with (0, _) => 0, whole @ (_, $b) => whole.0 + b), 3);
    assert_eq!(match_first!(5 as Integer with 0 => 0, $n & _ => n), 5);
    assert_eq!(match_first!(5 as Integer with 0 => 0, let k = 2 in $n => n * k), 10);
}

#[test]
fn return_and_question_mark_leave_the_function() {
    fn repeated(words: &[&str]) -> Result<i32, ParseIntError> {
        let number: i32 = match_first! { words as Multiset(Auto) with
            $word :: #word :: _ => word.parse()?,
            _ => return Ok(-1),
        };
        Ok(number * 2)
    }
    assert_eq!(repeated(&["4", "x", "4"]), Ok(8));
    assert_eq!(repeated(&["4"]), Ok(-1));
    assert!(repeated(&["x", "x"]).is_err());
}

#[test]
fn break_and_continue_reach_the_users_loop() {
    let mut seen = Vec::<i32>::new();
    'rows: for row in [[1, 2], [3, 3], [4, 5], [0, 6], [7, 8]] {
        for round in 0.. {
            match_first! { row as Multiset(Integer) with
                0 :: _ => break 'rows,
                $x :: #x :: _ => continue 'rows,
                _ if round == 0 => continue,
                _ if round == 2 => break,
                $all => seen.extend(all),
            }
        }
    }
    let expected: Vec<i32> = vec![1, 2, 4, 5];
    assert_eq!(expected, seen);
}

#[test]
fn a_body_awaits_and_the_future_is_send() {
    async fn double(xs: &[i32]) -> i32 {
        match_first!(xs as Multiset(Integer) with twin($x, _) => std::future::ready(x * 2).await, _ => 0)
    }
    fn poll_once<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    assert_eq!(poll_once(double(&[1, 4, 4])), Poll::Ready(8));
}

#[test]
fn bodies_of_match_first_move_and_coerce_as_in_match() {
    let (name, xs) = (String::from("moved"), [1]);
    assert_eq!(match_first!(xs as List(Integer) with [] => name, [_] => name + "!", _ => name), "moved!");
    let shown: Box<dyn ToString> = match_first!(xs as List(Integer) with [$x] => Box::new(x), _ => Box::new("many"));
    assert_eq!(shown.to_string(), "1");
    let late;
    match_first!(xs as List(Integer) with [$x] => late = x, _ => late = 0);
    assert_eq!(late, 1);
}

#[test]
fn a_body_of_match_first_may_change_the_target() {
    let mut xs = vec![1, 2, 2];
    match_first!(xs as Multiset(Integer) with $x :: #x :: _ => xs.retain(|&y| y != x), _ => xs.clear());
    assert_eq!(xs, [1]);
    let mut ys = vec![3, 1, 2];
    while match_first! { ys as List(Integer) with
        $before ++ $a :: $b :: _ if a > b => { let at = before.len(); ys.swap(at, at + 1); true }
        _ => false,
    } {}
    assert_eq!(ys, [1, 2, 3]);
}

#[test]
fn matches_nest_in_every_position() {
    let rows = [vec![1, 1], vec![2, 3], vec![4, 5, 4]];
    let repeats = match_all!(rows as Multiset(List(Integer)) with
        $row :: _ if has_match!(row as Multiset(Integer) with $x :: #x :: _) =>
            match_all!(move row as List(Integer) with _ ++ $x :: _ => x));
    assert_eq!(all(repeats.flatten()), [1, 1, 4, 5, 4]);
    assert!(has_match!(rows as Multiset(List(Integer)) with ?(|row| has_match!(row as Auto with [2, _])) :: _));
    assert!(has_match!(all(match_all!(rows as Auto with _ ++ ($x :: _) :: _ => x)) as Auto with [1, 2, 4]));
}

#[test]
fn a_search_returned_from_flat_map_borrows_each_row() {
    let rows = [vec![1, 2], vec![5, 6, 7]];
    let steps = rows.iter().flat_map(|row| match_all!(row as List(Integer) with _ ++ $x :: #(x + 1) :: _ => x));
    assert_eq!(all(steps), [1, 5, 6]);
}
