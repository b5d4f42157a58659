//! Places N queens on a board so that none attacks another. The pattern is in `rules.rs`.

mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use support::input::number;
use support::{joined, unexpected};

const HELP: &str = "\
Places N queens on an N by N board so that none attacks another. Prints the first solution, then counts them all.

Usage: queens [N]

  N  the size of the board (8 unless given). From 10 on, each further row takes about five times as long.

Built with --features rayon, it counts on all cores.";

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        let size = match arguments {
            [] => 8,
            [size] => number(size, "a size of board", 1..=1000)?,
            _ => return Err(unexpected(arguments)),
        };
        let columns: Vec<isize> = (0..size).collect();
        for queen in rules::solutions(&columns).next().unwrap_or_default() {
            writeln!(out, "{}", joined(columns.iter().map(|&column| if column == queen { 'Q' } else { '.' }), " "))?;
        }
        Ok(writeln!(out, "solutions for {size} queens: {}", rules::count(&columns))?)
    })
}
