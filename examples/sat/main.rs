//! Decides whether a Boolean formula can be satisfied. The solver and its patterns are in `rules.rs`.

mod parse;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::ExitCode;

use support::input::Source;
use support::{Result, joined};

const HELP: &str = "\
Decides whether formulas in conjunctive normal form can be satisfied.

Usage: sat [FILE]...

  FILE  a formula in the DIMACS CNF format; - is the standard input

For a satisfiable formula, prints literals that make it true; a variable that is left out may have either value.
With no arguments, solves two built-in formulas.";

/// Variable 2p - 1 puts pigeon p in the first hole, and 2p in the second. Each pigeon needs a hole, and none share.
const FORMULAS: [(&str, &str); 2] = [
    ("two pigeons in two holes", "p cnf 4 4\n1 2 0  3 4 0\n-1 -3 0  -2 -4 0"),
    (
        "three pigeons in two holes",
        "p cnf 6 9\n1 2 0  3 4 0  5 6 0\n-1 -3 0  -1 -5 0  -3 -5 0\n-2 -4 0  -2 -6 0  -4 -6 0",
    ),
];

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| match arguments {
        [] => FORMULAS.iter().try_for_each(|(name, text)| show(&Source::built_in(name, text), out)),
        paths => paths.iter().try_for_each(|path| show(&Source::read(path)?, out)),
    })
}

fn show(source: &Source, out: &mut dyn Write) -> Result {
    match rules::solve(parse::formula(source)?) {
        Some(mut model) => {
            model.sort_unstable_by_key(|literal| literal.abs());
            writeln!(out, "{source}: satisfiable\n  {}", joined(model, " "))?;
        }
        None => writeln!(out, "{source}: unsatisfiable")?,
    }
    Ok(())
}
