//! On collections that are large enough to be indexed, a search gives what the literal one does.

use std::cell::Cell;
use std::collections::{LinkedList, VecDeque};

use egison::prelude::*;

/// Runs the search both ways.
macro_rules! agrees {
    ($target:tt as $matcher:expr, $($clause:tt)*) => {{
        let sought = Vec::from_iter(match_all!($target as $matcher with $($clause)*));
        let literal = Vec::from_iter(match_all!($target as $matcher by Literal with $($clause)*));
        assert_eq!(sought, literal);
    }};
}

/// Lists of 130 to 200 numbers, with many repeats or with few.
fn lists() -> impl Iterator<Item = Vec<u32>> {
    let mut random = fastrand::Rng::with_seed(21);
    (0..3).map(move |round| {
        let (len, kinds) = (random.usize(130..200), [30, 150, 400][round]);
        (0..len).map(|_| random.u32(..kinds)).collect()
    })
}

#[test]
fn iterators_are_pulled_as_far_and_no_further() {
    for xs in lists() {
        let pulled = [Cell::new(0), Cell::new(0), Cell::new(0), Cell::new(0)];
        let mut counters = pulled.iter();
        let mut endless = || {
            let count = counters.next().unwrap();
            xs.iter().copied().cycle().inspect(move |_| count.set(count.get() + 1))
        };
        agrees!((xs, endless()) as (Set(Auto), Multiset(Auto)), ($x :: _, once { #x :: $y :: _ }) => (x, y));
        agrees!((xs, endless()) as (Set(Auto), List(Eql)), ($x :: _, once { $before ++ #x :: _ }) => before.len());
        assert_eq!((&pulled[0], &pulled[2]), (&pulled[1], &pulled[3]));
        agrees!((xs.iter()) as List(Integer), _ ++ $x :: _ ++ [#(x + 1), $y] ++ _ => (x, y));
        agrees!((xs.iter()) as List(Integer), $x :: (_ ++ #(x + 1) :: $between) ++ [_] => between.len());
    }
}

#[test]
fn ranges() {
    for xs in lists() {
        agrees!((xs, 5..300_u32) as (Set(Auto), List(Auto)), ($x :: _, $before ++ #x :: _) => before.len());
        agrees!((xs, 5..=300_u32) as (Set(Auto), Multiset(Eql)), ($x :: _, #x :: #(x / 2) :: $rest) => rest.len());
        agrees!((xs, 5..300_u32) as (Set(Auto), Multiset(Mod(97))), ($x :: _, (#x & $y) :: _) => y);
    }
}

#[test]
fn keys_that_an_element_may_not_reach() {
    for xs in lists() {
        let rows = Vec::from_iter((0..).zip(&xs).map(|(at, &x)| (at, (at % 50 > 30).then_some(x), x % 2 == 0)));
        agrees!(rows as Multiset(Auto), ($at, Some($x), _) :: (..(at + 40), Some(#x), $even) :: _ => (at, even));
        agrees!(rows as List(Auto), _ ++ ($at, Some($x), $even) :: _ ++ ((at + 60).., Some(#(x + 2)), #even) :: _ => at);
        let (chain, queue) = (LinkedList::from_iter(rows.clone()), [VecDeque::from(rows)]);
        agrees!(chain as Multiset(Auto), (_, Some($x), $even) :: (($at & ..200, _, #even) & (_, Some(#x), _)) :: _ => at);
        agrees!((xs, queue) as Auto, (_ ++ $x :: _, [_ ++ ($at & 20.., Some(#x), true) :: _]) => at);
    }
}

#[test]
fn unordered_pairs() {
    for xs in lists() {
        let edges = Vec::from_iter(xs.windows(2).take(150).map(|two| (two[0], two[1])));
        agrees!(edges as Multiset(UnorderedPair(Integer)), Pair($a, $b) :: Pair(#b, $c) :: _ => (a, c));
        agrees!(edges as List(UnorderedPair(Integer)), _ ++ Pair($a, $b) :: _ ++ Pair(#b, #a) :: _ => a);
        let wanted = Cell::new(0);
        agrees!({ wanted.set(xs[9]); &edges } as Multiset(UnorderedPair(Integer)),
            _ :: Pair(#(wanted.get()), $next) :: _ => wanted.replace(next));
    }
}
