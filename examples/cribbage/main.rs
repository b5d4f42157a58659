//! Scores cribbage hands. The patterns are in `rules.rs`.

#[path = "../poker/card.rs"]
mod card;
mod deals;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::ExitCode;

use card::{Card, check_distinct, five};
use rules::{Deal, fifteens, flush, nobs, pairs, runs, score};
use support::input::parse_argument;
use support::{Result, joined, unexpected};

const HELP: &str = "\
Scores a cribbage hand, and lists each fifteen, pair and run.

Usage: cribbage [HAND]... | --all

  HAND   four cards and then the starter, such as \"5H 5C 5S JD 5D\"
  --all  scores all 12,994,800 deals, and prints how many make each score

With no arguments, scores a few built-in hands.";

const HANDS: [&str; 4] = ["5H 5C 5S JD 5D", "7C 8D 8S 9H KC", "AH 2H 3H 4H QS", "2C 4D 6S 8H KS"];

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| match arguments {
        [] => HANDS.iter().try_for_each(|hand| show_hand(hand, out)),
        ["--all"] => show_all(out),
        _ if arguments.contains(&"--all") => Err(unexpected(arguments)),
        // The shell has split a hand that was typed without quotes.
        [first, ..] if first.parse::<Card>().is_ok() => show_hand(&arguments.join(" "), out),
        _ => arguments.iter().try_for_each(|hand| show_hand(hand, out)),
    })
}

fn deal(fields: &[&str]) -> Result<Deal> {
    let cards = fields.iter().map(|field| Ok(field.parse()?)).collect::<Result<Vec<Card>>>()?;
    check_distinct(&cards)?;
    five(cards)
}

fn show_hand(text: &str, out: &mut dyn Write) -> Result {
    let deal = parse_argument(text, deal)?;
    writeln!(out, "{} with the starter {}: scores {}", joined(&deal[..4], " "), deal[4], score(&deal))?;
    let mut show = |name, points, cards: &[&Card]| writeln!(out, "  {name} for {points}: {}", joined(cards, " "));
    fifteens(&deal).try_for_each(|cards| show("fifteen", 2, &Vec::from_iter(cards.iter())))?;
    pairs(&deal).try_for_each(|cards| show("pair", 2, &cards))?;
    runs(&deal).try_for_each(|cards| show("run", cards.len(), &cards))?;
    flush(&deal).into_iter().try_for_each(|cards| show("flush", cards.len(), &Vec::from_iter(cards)))?;
    Ok(nobs(&deal).into_iter().try_for_each(|jack| show("nobs", 1, &[jack]))?)
}

fn show_all(out: &mut dyn Write) -> Result {
    writeln!(out, "score\tdeals")?;
    Ok(deals::histogram().iter().enumerate().try_for_each(|(score, deals)| writeln!(out, "{score}\t{deals}"))?)
}
