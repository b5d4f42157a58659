//! Whole games: their run time over that of plain Rust, and their build time.
//!
//! An argument selects rows by name, so `-- run` leaves out the builds and `-- build` the rest. `--profile dev` gives
//! the ratios without optimisation. `cargo test --bench games` only checks the answers.

#[path = "../support/builds.rs"]
mod builds;
mod counts;
mod gin;
mod holdem;
mod mahjong;
mod race;
mod readings;
#[path = "../../examples/mahjong/rules.rs"]
mod rules;
#[path = "../../examples/mahjong/shanten.rs"]
#[expect(dead_code, reason = "only the standard form is measured")]
mod shanten;
mod sources;
#[path = "../../examples/mahjong/tile.rs"]
mod tile;
#[path = "../../examples/mahjong/yaku.rs"]
mod yaku;

use std::{env, io};

fn main() -> io::Result<()> {
    let filter = env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let races = race::Races { filter, is_timed: env::args().any(|argument| argument == "--bench") };
    println!("{:<44}{:>12}{:>12}{:>8}", "time for one hand", "patterns", "plain", "ratio");
    for game in [mahjong::run, readings::run, holdem::run, gin::run] {
        game(&races);
    }
    let mut sources = sources::all();
    sources.retain(|(name, _)| races.is_timed && name.contains(&races.filter));
    if sources.is_empty() { Ok(()) } else { builds::report(&sources) }
}
