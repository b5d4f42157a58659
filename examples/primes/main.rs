//! Finds twin primes and prime triplets in the list of all primes. The patterns are in `rules.rs`.

mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::ExitCode;

use rules::{primes, six_apart, triplets, twins};
use support::input::number;
use support::{Result, joined, unexpected};

const HELP: &str = "\
Prints twin primes, prime triplets, and primes that are six apart.

Usage: primes [COUNT]

  COUNT  how many of each (10 unless given)";

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        let count = match arguments {
            [] => 10,
            [count] => number(count, "a count", 0..=usize::MAX)?,
            _ => return Err(unexpected(arguments)),
        };
        let primes = primes();
        show("twin primes", twins(primes.clone()).take(count), out)?;
        show("prime triplets", triplets(primes.clone()).take(count), out)?;
        show("six apart", six_apart(primes).take(count), out)
    })
}

fn show<const N: usize>(title: &str, groups: impl Iterator<Item = [u64; N]>, out: &mut dyn Write) -> Result {
    write!(out, "{title}:")?;
    for group in groups {
        write!(out, " ({})", joined(group, ", "))?;
    }
    Ok(writeln!(out)?)
}
