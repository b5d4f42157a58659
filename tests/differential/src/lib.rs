//! Runs each random pattern through the real macros and through the interpreter, on random targets.

mod by_hand;
mod compare;
mod compiled;
mod data;
mod matchers;

use std::collections::BTreeMap;

use egison_reference::{Case, Value, generator, source};

use crate::compare::Comparison;
use crate::compiled::Compiled;

/// The names that generated code uses.
#[doc(hidden)]
pub mod names {
    pub use std::cell::Cell;
    pub use std::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};

    pub use egison_reference::{letter, real};

    pub use crate::by_hand::{Bag, Bits, COMPARISONS, Parity};
    pub use crate::compiled::{
        Compiled, First, advance, byte, half, is_even, noted, parsed, rounds, row, stream, text, traced, weight,
    };
    pub use crate::data::{Behind, Build, Card, Entry, HashMap, HashSet, Padded, Picky, Rough, Tree, Twice, as_built};
    pub use crate::matchers::{Outline, Same, Strip};
    pub use crate::with_fresh_names;
}

/// Calls a macro with the tokens in brackets and an `x` for each `_`. Each `x` comes from an expansion of its own, so
/// they are different variables.
#[macro_export]
macro_rules! with_fresh_names {
    ($callee:ident [$($given:tt)*]) => { $callee!($($given)*); };
    ($callee:ident [$($given:tt)*] _ $($wanted:tt)*) => { $crate::with_fresh_names!($callee [$($given)* x] $($wanted)*); };
}

/// The test of the cases that the build script has written for the calling crate.
#[macro_export]
macro_rules! test_generated_cases {
    () => {
        #[allow(unused, deprecated, clippy::all, reason = "random patterns have unread names, and may never match")]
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
        Comparison::new(case, compiled, &target, BUDGETS[1]).verdict().err().map(|mistake| (target, mistake))
    };
    while let Some(smaller) = generator::shrunk(&target).into_iter().find_map(fails) {
        (target, mistake) = smaller;
    }
    format!("{}\n    on {:?}\n    {mistake:.2000}", source::summary(case), (compiled.as_built)(&target))
}

/// Panics if a case, given with its seed, disagrees with the interpreter, or if too few targets could be compared.
pub fn assert_agreement(cases: &[(u64, Compiled)]) {
    let (mut tallies, mut reports) = (BTreeMap::<_, Tally>::new(), Vec::new());
    for (seed, compiled) in cases {
        // Under `--nocapture`, this names a search that hangs.
        println!("seed {seed}");
        let case = &generator::case(*seed);
        for (target, length) in generator::targets(case, *seed) {
            let comparison = Comparison::new(case, compiled, &target, BUDGETS[usize::from(length.is_some())]);
            let expected = &comparison.expected;
            let tally = tallies.entry(length).or_default();
            tally.targets += 1;
            tally.complete += usize::from(expected.is_complete);
            tally.matched += usize::from(!expected.rows.is_empty());
            tally.results += expected.rows.len();
            if let Err(mistake) = comparison.verdict() {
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
