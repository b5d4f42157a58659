//! The macros in generic and async functions, and Rust's own control flow in the bodies of `match_first!`.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use egison::prelude::*;

use crate::yields;

fn repeated<T: PartialEq>(items: &[T]) -> impl Iterator<Item = &T> {
    match_all!(items as List(Eql) with _ ++ $x :: _ ++ #x :: _ => x)
}

fn ends<T: PartialEq, const N: usize>(items: &[T; N], value: &T) -> bool {
    has_match!(items as List(Eql) with _ ++ [#value] if N > 1)
}

trait Runs {
    const LENGTH: usize;

    fn has_run<T: PartialEq>(&self, items: &[T]) -> bool {
        pattern_fn! { fn head(p, rest) = p :: rest; }
        has_match!(items as List(Eql) with _ ++ head($x, loop _ for Self::LENGTH - 1 { #x :: ... } then _))
    }
}

impl Runs for () {
    const LENGTH: usize = 3;
}

#[test]
fn generic_functions_match_on_their_parameters() {
    yields(repeated(&["a", "b", "a"]), &[&"a"]);
    assert!(ends(&['a', 'b'], &'b') && !ends(&[1], &1));
    assert!(().has_run(&[1, 2, 2, 2]) && !().has_run(&[1, 2, 2]));
}

/// Gives up the thread once, so that the state round an `.await` has to be kept.
async fn later<T>(value: T) -> T {
    let mut waited = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending }).await;
    value
}

/// Asks for `Send`, as a multi-threaded executor does.
fn block_on<T>(future: impl Future<Output = T> + Send) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(value) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return value;
        }
    }
}

#[test]
fn a_body_can_await() {
    async fn pair(xs: &[i32]) -> i32 {
        match_first! { xs as Multiset(Integer) with
            $x :: #x :: $rest => later(x).await + rest.to_vec()[0],
            _ => later(0).await,
        }
    }
    assert_eq!([block_on(pair(&[4, 1, 4])), block_on(pair(&[4, 1]))], [5, 0]);
}

#[test]
fn a_target_can_await() {
    let head = async { match_first!(later(vec![7, 8]).await as List(Integer) with $x :: _ => later(x).await, _ => 0) };
    assert_eq!(block_on(head), 7);
}

#[test]
fn a_search_can_be_held_across_an_await() {
    let total = block_on(async {
        let (xs, mut total) = (vec![1, 2, 3], 0);
        for product in match_all!(xs as Multiset(Integer) with $x :: #(x + 1) :: _ => x * (x + 1)) {
            total += later(product).await;
        }
        total
    });
    assert_eq!(total, 8);
}

#[test]
fn a_body_can_return_and_use_the_question_mark() {
    fn port(words: &[&str]) -> Result<u16, std::num::ParseIntError> {
        let offset = match_first! { words as List(Auto) with
            [] => return Ok(80),
            _ ++ "-p" :: $number :: _ => number.parse::<u16>()?,
            _ => 0,
        };
        Ok(8000 + offset)
    }
    assert_eq!([port(&[]), port(&["-v", "-p", "8"]), port(&["-v"])], [Ok(80), Ok(8008), Ok(8000)]);
    assert!(port(&["-p", "x"]).is_err());
}

#[test]
fn a_body_can_break_and_continue_the_users_loops() {
    let mut seen = Vec::new();
    'tables: for table in [[[1, 1], [1, 2], [0, 5]], [[3, 4], [9, 8], [3, 5]], [[6, 7], [9, 9], [6, 7]], [[1, 2]; 3]] {
        for row in table {
            let sum = match_first! { row as Multiset(Integer) with
                [9, 9] => break 'tables,
                [$x, #x] => continue,
                0 :: _ => continue 'tables,
                9 :: _ => break,
                $all => all.iter().sum::<i32>(),
            };
            seen.push(sum);
        }
    }
    assert_eq!(seen, [3, 7, 13]);
}

#[test]
fn a_block_like_body_needs_no_comma() {
    let sign = |xs: [i32; 1]| match_first!(xs as Auto with [1..] => if xs[0] > 9 { 2 } else { 1 } [0] => { 0 } _ => -1);
    assert_eq!([[10], [1], [0], [-1]].map(sign), [2, 1, 0, -1]);
}

#[test]
fn a_body_can_move_and_change_what_is_round_it() {
    let (mut xs, name) = (vec![2, 1, 2], String::from("pair"));
    let moved = match_first!(xs as Multiset(Integer) with $x :: #x :: _ => { xs.push(x); name } _ => name + "less");
    assert_eq!((xs, moved.as_str()), (vec![2, 1, 2, 2], "pair"));
}
