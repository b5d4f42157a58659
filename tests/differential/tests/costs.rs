//! A pattern and its rewordings make about the same number of comparisons.

use std::collections::VecDeque;

use egison::prelude::*;
use egison_differential::names::{Bits, COMPARISONS};

pattern_fn! {
    fn any(head, rest) = head :: rest;
    fn later(head, rest) = _ ++ head :: rest;
}

type Wording = (&'static str, fn([Vec<i32>; 2]) -> Vec<i32>);

#[allow(unused, clippy::all, reason = "not every wording reads both targets")]
const QUESTIONS: &[&[Wording]] = include!(concat!(env!("OUT_DIR"), "/rewordings.rs"));

/// A search that has lost its index makes some tens of times as many at this length.
const LENGTH: usize = 2000;
const MOST_RATIO: usize = 3;

#[test]
fn a_rewording_gives_the_same_results_for_about_as_many_comparisons() {
    let mut rng = fastrand::Rng::with_seed(0);
    for spread in [LENGTH / 2, 4 * LENGTH] {
        let targets = [(); 2].map(|()| Vec::from_iter((0..LENGTH).map(|_| rng.i32(0..spread as i32))));
        for wordings in QUESTIONS {
            let [(plain, expected, usual), others @ ..] = &Vec::from_iter(
                wordings.iter().map(|(text, run)| (text, run(targets.clone()), COMPARISONS.take())),
            )[..] else {
                panic!("a question has no wording")
            };
            assert!(!expected.is_empty(), "{plain} has no results");
            for (text, results, cost) in others {
                assert!(results == expected, "{text} has other results than {plain}");
                assert!(cost.max(usual) / cost.min(usual) < MOST_RATIO, "{text} costs {cost}, and {plain} {usual}");
            }
        }
    }
}
