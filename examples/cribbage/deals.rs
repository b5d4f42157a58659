//! The scores of all deals. With the feature `rayon`, all cores work on them.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[cfg(not(feature = "rayon"))]
use egison::match_all as search;
#[cfg(feature = "rayon")]
use egison::par_match_all as search;
use egison::prelude::*;

use crate::card::{ACE, Card, KING, SUITS};
use crate::rules::score;

/// The ways to choose four cards, and then a starter.
const DEALS: usize = 52 * 51 * 50 * 49 / 24 * 48;
const BEST_SCORE: usize = 29;
/// How many deals of one score are counted between two reports of progress.
const BATCH: usize = 1 << 13;

/// How many deals make each score.
type Histogram = [usize; BEST_SCORE + 1];

pub fn histogram() -> Histogram {
    let deck = Vec::from_iter(SUITS.into_iter().flat_map(|suit| (ACE..=KING).map(move |rank| Card(suit, rank))));
    let scores = search! { deck as Multiset(Something) with
        distinct { $a :: $b :: $c :: $d :: ... } then $starter :: _ => score(&[*a, *b, *c, *d, *starter])
    };
    let done = AtomicUsize::new(0);
    let add = |mut counts: Box<Histogram>, score: usize| {
        counts[score] += 1;
        if counts[score].is_multiple_of(BATCH) {
            show_progress(&format!("{}% of {DEALS} deals", 100 * done.fetch_add(BATCH, Relaxed) / DEALS));
        }
        counts
    };
    #[cfg(not(feature = "rayon"))]
    let counts = *scores.fold(Box::default(), add);
    #[cfg(feature = "rayon")]
    let counts = scores
        .fold(Box::default, add)
        .map(|counts| *counts)
        .reduce(Histogram::default, |left, right| std::array::from_fn(|score| left[score] + right[score]));
    show_progress("");
    counts
}

/// Replaces the last line of the standard error stream, if that is a terminal.
fn show_progress(text: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{text:<30}\r");
    }
}
