//! Classifies poker hands. The patterns are in `rules.rs`.

#[expect(dead_code, reason = "`five` is for the examples that share this module")]
mod card;
mod explain;
mod parse;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::ExitCode;

use parse::CLASSES;
use rules::classify;
use support::input::{Source, is_file, parse_argument};
use support::labels::Agreement;
use support::table::Table;
use support::{Result, joined};

const HELP: &str = "\
Classifies poker hands. An ace is high or low. Of seven cards, as in hold'em, the best five count.

Usage: poker [HAND | FILE]... | --explain HAND

  HAND  five or seven cards, such as \"AS KS QS JS TS\"
  FILE  one hand a line, or rows of the UCI Poker Hand data set; - is the standard input.
        Prints the count of each class, and how many labels agree. Columns may stand in any order and among
        others if a header names them: S1, C1 to S5, C5 and CLASS; or card1 to card5; or hand.
        For seven cards the numbers go on to 7.
  --explain  shows how the hand fares against each pattern, down to the first that it matches.

With no arguments, classifies a few built-in hands.";

const HANDS: [&str; 13] = [
    "AS KS QS JS TS",
    "9H 6H 8H 5H 7H",
    "7C 7D 2S 7H 7S",
    "QD 3C QS 3H QH",
    "2D 9D KD 4D JD",
    "AC KD QH JS TC",
    "3S AH 5C 2D 4S",
    "8C 8S KH 8D 4C",
    "JH 4S JC 9D 4H",
    "TS 6D AC TH 3D",
    "QS KD AH 2C 3S",
    "KC 9S 7H 4D 2C",
    "9H 8C 7H 6S 5H KH 2H",
];

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| match arguments {
        [] => HANDS.iter().try_for_each(|hand| show_hand(hand, out)),
        ["--explain", hand @ ..] | [hand @ .., "--explain"] => show_explanation(&hand.join(" "), out),
        // The shell has split a hand that was typed without quotes.
        [first, ..] if parse::is_card(first) && !is_file(first) => show_hand(&arguments.join(" "), out),
        _ => arguments.iter().try_for_each(|argument| {
            if is_file(argument) { show_totals(&Source::read(argument)?, out) } else { show_hand(argument, out) }
        }),
    })
}

fn show_hand(text: &str, out: &mut dyn Write) -> Result {
    let (hand, _) = parse_argument(text, parse::hand)?;
    Ok(writeln!(out, "{}: {}", joined(&hand, " "), CLASSES[classify(&hand) as usize].1)?)
}

fn show_explanation(text: &str, out: &mut dyn Write) -> Result {
    if text.is_empty() {
        return Err("--explain needs a hand; try --help".into());
    }
    let (hand, _) = parse_argument(text, parse::hand)?;
    for &(class, name) in CLASSES.iter().rev() {
        let explanation = explain::explain(&hand, class);
        writeln!(out, "{name}?\n{explanation}\n")?;
        if explanation.results() > 0 {
            return Ok(writeln!(out, "{}: {name}", joined(&hand, " "))?);
        }
    }
    Ok(())
}

fn show_totals(source: &Source, out: &mut dyn Write) -> Result {
    let mut counts = [0_usize; CLASSES.len()];
    let mut agreement = Agreement::default();
    let table = Table::new(source.lines(), parse::is_card, parse::columns)?;
    for &line in &table.rows {
        let (hand, label) = table.parse(line, parse::hand)?;
        let class = classify(&hand);
        counts[class as usize] += 1;
        agreement.record(line, &class, label.as_ref());
    }

    let total: usize = counts.iter().sum();
    if total == 0 {
        return Err(source.error("there are no hands"));
    }
    writeln!(out, "{source}")?;
    for ((_, name), count) in CLASSES.iter().zip(counts).rev() {
        writeln!(out, "{count:>8} {name}")?;
    }
    writeln!(out, "{total:>8} in all")?;
    Ok(agreement.report(out)?)
}
