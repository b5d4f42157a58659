//! Runs each random pattern through the real macros and through the interpreter, on random targets.

mod compare;
mod compiled;
mod data;

use std::collections::BTreeMap;

use egison_reference::{Case, Value, generator, interpreter, source};

use crate::compare::Comparison;
use crate::compiled::Compiled;

/// The names that generated code uses.
#[doc(hidden)]
pub mod names {
    pub use std::collections::{BTreeMap, BTreeSet, VecDeque};

    pub use crate::compiled::{Compiled, is_even, rounds, row, traced, weight};
    pub use crate::data::{Build, Card, Tree};
}

/// The test of the cases that the build script has written for the calling crate.
#[macro_export]
macro_rules! test_generated_cases {
    () => {
        #[allow(unused, clippy::all, reason = "random patterns bind names that nobody reads, and have empty ranges")]
        mod generated {
            use ::egison::prelude::*;
            use $crate::names::*;

            include!(concat!(env!("OUT_DIR"), "/", env!("CARGO_CRATE_NAME"), ".rs"));
        }

        #[test]
        fn the_macros_agree_with_the_interpreter() {
            $crate::assert_agreement(generated::CASES);
        }
    };
}

/// The interpreter's steps for a short target, and for a long one.
const BUDGETS: [usize; 2] = [6_000, 30_000];
/// With fewer patterns than this, the share of targets that were compared is a matter of luck.
const REPRESENTATIVE: usize = 50;

/// How the targets of one length fared.
#[derive(Debug, Default)]
struct Tally {
    targets: usize,
    /// Compared to the end.
    complete: usize,
    /// Compared on at least one result.
    matched: usize,
    results: usize,
}

/// The disagreement on the smallest target that can be had by dropping elements.
fn reduced(case: &Case, compiled: &Compiled, mut target: Value, mut mistake: String) -> String {
    let fails = |target: Value| {
        let expected = &interpreter::run(case, &target, BUDGETS[1]);
        Comparison { case, compiled, target: &target, expected }.verdict().err().map(|mistake| (target, mistake))
    };
    while let Some(smaller) = generator::shrunk(&target).into_iter().find_map(fails) {
        (target, mistake) = smaller;
    }
    format!("{}\n    on {target:?}\n    {mistake:.2000}", source::summary(case))
}

/// Panics if a case, given with its seed, disagrees with the interpreter, or if too few targets could be compared.
pub fn assert_agreement(cases: &[(u64, Compiled)]) {
    let (mut tallies, mut reports) = (BTreeMap::<_, Tally>::new(), Vec::new());
    for (seed, compiled) in cases {
        let case = &generator::case(*seed);
        for (target, length) in generator::targets(case, *seed) {
            let expected = &interpreter::run(case, &target, BUDGETS[usize::from(length.is_some())]);
            let tally = tallies.entry(length).or_default();
            tally.targets += 1;
            tally.complete += usize::from(expected.is_complete);
            tally.matched += usize::from(!expected.rows.is_empty());
            tally.results += expected.rows.len();
            if let Err(mistake) = (Comparison { case, compiled, target: &target, expected }).verdict() {
                reports.push(format!("seed {seed}:\n{}", reduced(case, compiled, target, mistake)));
                break;
            }
        }
    }
    assert!(reports.is_empty(), "{} patterns disagree\n\n{}", reports.len(), reports.join("\n\n"));
    for (length, tally) in tallies {
        println!("length {}: {tally:?}", length.map_or("short".into(), |length| length.to_string()));
        let least = if length.is_some() { tally.targets / 5 } else { tally.targets / 2 };
        let is_enough = tally.complete >= least && tally.matched >= least;
        assert!(is_enough || cases.len() < REPRESENTATIVE, "too few targets were compared");
    }
}
