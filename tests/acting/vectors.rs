//! `rewrite!` on a `Vec`.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use egison::prelude::*;

/// It is not `Clone`.
#[derive(Debug, PartialEq, Matchable)]
enum Op {
    Nop,
    Push(i32),
    Div,
}
use Op::*;

fn fold(code: &mut Vec<Op>) -> Option<usize> {
    Some(rewrite!(code as Auto with
        Nop :: ... => [],
        Push($a) :: Push($b) :: Div :: ... => [Push(a.checked_div(b)?)],
        Push(-1) :: ... => return None,
        Push(-2) :: ... => panic!("as planned"),
    ))
}

#[test]
fn the_place_is_whole_however_a_body_leaves() {
    let code = |last| vec![Push(1), Push(8), Nop, Push(2), Div, Push(last), Div, Nop];
    let mut done = code(2);
    assert_eq!((fold(&mut done), done), (Some(4), vec![Push(1), Push(2)]));

    let mut failed = code(0);
    assert_eq!((fold(&mut failed), failed), (None, vec![Push(1), Push(4), Push(0), Div, Nop]));

    for last in [-1, -2] {
        let mut left = vec![Push(1), Nop, Div, Push(last), Nop];
        assert_eq!(catch_unwind(AssertUnwindSafe(|| fold(&mut left))).ok(), (last == -1).then_some(None));
        assert_eq!(left, [Push(1), Div, Push(last), Nop]);
    }
}

#[test]
fn break_and_continue_reach_the_users_loop() {
    let (mut rows, mut finished) = (vec![vec![1, 1, 0, 1, 1], vec![1, 1], vec![1, 1, 9], vec![1, 1]], 0);
    for row in &mut rows {
        rewrite!(row as List(Integer) with 1 :: 1 :: ... => [2], 0 :: ... => continue, 9 :: ... => break);
        finished += 1;
    }
    assert_eq!((rows, finished), (vec![vec![2, 0, 1, 1], vec![2], vec![2, 9], vec![1, 1]], 1));

    let mut xs = vec![3, 7];
    let found = loop {
        rewrite!(xs as List(Integer) with $x :: ... => if x > 5 { break x } else { [x + 1] });
    };
    assert_eq!((found, xs), (6, vec![6, 7]));
}

#[test]
fn a_body_may_borrow_what_it_replaces() {
    let cell = RefCell::new(vec![1, 0, 2, 3, 0, 4]);
    rewrite!(cell.borrow_mut() as List(Integer) with 0 :: $inner ++ 0 :: ... => inner.iter().rev().copied());
    assert_eq!(cell.into_inner(), [1, 3, 2, 4]);
}

#[test]
fn by_literal_a_guard_sees_what_the_bodies_have_done() {
    let (mut xs, mut is_open) = (vec![1, 5, 5, 0], false);
    rewrite!(xs as List(Integer) by Literal with 1 :: ... if is_open => [], 0 :: ... => { is_open = true; [] });
    assert_eq!(xs, [5, 5]);
}

#[test]
fn the_tries_are_linear_in_the_length_and_the_steps() {
    let (count, mut tries) = (50_000, 0);
    let mut brackets = Vec::from_iter("(".repeat(count).chars().chain(")".repeat(count).chars()));
    let steps = rewrite!(brackets as Auto with '(' :: $next :: ... if { tries += 1; next == ')' } => []);
    assert_eq!((steps, brackets.len(), tries), (count, 0, 2 * count - 1));

    let mut grown = vec![17_u8];
    rewrite!(grown as List(Integer) with (1.. & $n) :: ... => [n - 1; 2]);
    assert_eq!(grown, vec![0; 1 << 17]);
}

/// Compares some clauses with the definition, in which `...` is a variable.
macro_rules! agrees_on_lists {
    ($xs:ident, $end:ident: $([$($pattern:tt)*] [$($plain:tt)*] => $body:expr,)*) => {{
        let (mut wanted, mut steps) = ($xs.clone(), 0);
        while let Some(next) = (0..=wanted.len()).find_map(|at| match_first! { &wanted[at..] as List(Integer) with
            $($($plain)* => Some(wanted[..at].iter().copied().chain($body).chain($end.iter().copied()).collect()),)*
            _ => None,
        }) {
            (wanted, steps) = (next, steps + 1);
        }
        let mut found = $xs.clone();
        found.reserve($xs.len() % 3 * 4);
        let count = rewrite!(found as List(Integer) with $($($pattern)* => $body,)*);
        assert_eq!((found, count), (wanted, steps), "{:?}", $xs);
    }};
}

#[test]
fn a_list_is_rewritten_as_defined() {
    let mut random = fastrand::Rng::with_seed(25);
    for _ in 0..600 {
        let xs = Vec::from_iter((0..random.usize(..24)).map(|_| random.u8(..6)));
        agrees_on_lists! { xs, end:
            [$a :: #a :: ...] [$a :: #a :: $end] => a.checked_sub(1).filter(|&less| less > 1),
            [5 :: ...] [5 :: $end] => [4, 0, 3, 1],
            [0 :: (_ :: 2 :: _ & ...)] [0 :: (_ :: 2 :: _ & $end)] => [],
            [1 :: _ :: _ :: ([] & ...)] [1 :: _ :: _ :: ([] & $end)] => [0],
        }
        agrees_on_lists! { xs, end:
            [loop _ for 2..=3 { ..3 :: ... } then 3 :: ...] [loop _ for 2..=3 { ..3 :: ... } then 3 :: $end] => [3],
            [#[4, 5] ++ (!(0 :: _) & ...)] [#[4, 5] ++ (!(0 :: _) & $end)] => [1],
        }
        agrees_on_lists! { xs, end:
            [0 :: $inner ++ 5 :: ... if !inner.contains(&1)] [0 :: $inner ++ 5 :: $end if !inner.contains(&1)] => [2],
            [1 :: 2 :: ...] [1 :: 2 :: $end] => [],
        }
    }
}

#[test]
fn a_multiset_is_rewritten_as_defined() {
    let mut random = fastrand::Rng::with_seed(26);
    for round in 0..100 {
        let xs = Vec::from_iter((0..random.usize(..[10, 120][round % 2])).map(|_| random.u32(..9)));
        let (mut wanted, mut steps) = (xs.clone(), 0);
        loop {
            wanted = match_first! { wanted as Multiset(Integer) with
                $a :: #a :: $rest => rest.iter().copied().chain([a + 9]).collect(),
                7 :: $rest => rest.iter().copied().chain([1, 2, 3]).collect(),
                _ => break,
            };
            steps += 1;
        }
        let (mut bag, mut counted) = (xs.clone(), xs.clone());
        let counts = [
            rewrite!(bag as Multiset(Integer) with $a :: #a :: ... => [a + 9], 7 :: ... => 1..=3),
            rewrite!(counted as Counted(Integer) with $a :: #a :: ... => [a + 9], 7 :: ... => (1..=3).collect()),
        ];
        assert_eq!((&bag, &counted, counts), (&wanted, &wanted, [steps; 2]), "{xs:?}");
    }
}
