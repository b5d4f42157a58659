//! The scores of all deals.

use std::io::{self, IsTerminal, Write};

use egison::prelude::*;

use crate::card::{ACE, Card, KING, SUITS};
use crate::rules::score;

/// The ways to choose four cards, and then a starter.
const DEALS: usize = 52 * 51 * 50 * 49 / 24 * 48;
const BEST_SCORE: usize = 29;

/// How many deals make each score.
pub fn histogram() -> [usize; BEST_SCORE + 1] {
    let deck = Vec::from_iter(SUITS.into_iter().flat_map(|suit| (ACE..=KING).map(move |rank| Card(suit, rank))));
    let deals = match_all! { deck as Multiset(Something) with
        distinct { $a :: $b :: $c :: $d :: ... } then $starter :: _ => [*a, *b, *c, *d, *starter]
    };
    let mut counts = [0; BEST_SCORE + 1];
    deals.enumerate().for_each(|(done, deal)| {
        if done % (DEALS / 100) == 0 {
            show_progress(&format!("{}% of {DEALS} deals", done / (DEALS / 100)));
        }
        counts[score(&deal)] += 1;
    });
    show_progress("");
    counts
}

/// Replaces the last line of the standard error stream, if that is a terminal.
fn show_progress(text: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{text:<30}\r");
    }
}
