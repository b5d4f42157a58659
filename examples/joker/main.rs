//! Classifies poker hands that may hold jokers. The matcher and the patterns are in `rules.rs`.

#[path = "../poker/card.rs"]
mod card;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use rules::{Held, classify};
use support::input::{parse_argument, words};
use support::{Result, joined};

const HELP: &str = "\
Finds the best class of a poker hand in which a joker stands for any card.

Usage: joker [HAND]...

  HAND  five cards, such as \"AS KS joker JS TS\"

With no arguments, classifies a few built-in hands.";

const HANDS: [&str; 6] = [
    "7C 7D joker 7H 7S",
    "9H 6H joker 5H 7H",
    "QD 3C QS 3H joker",
    "AC joker QH joker TC",
    "KS 9D joker 4H 2C",
    "KS 9D 7C 4H 2C",
];

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        let hands = match arguments {
            [] => &HANDS[..],
            // The shell has split a hand that was typed without quotes.
            [first, ..] if words(first).count() == 1 => &[&*arguments.join(" ")],
            _ => arguments,
        };
        for text in hands {
            let hand = parse_argument(text, parse)?;
            writeln!(out, "{}: {}", joined(hand.map(name), " "), classify(&hand))?;
        }
        Ok(())
    })
}

fn parse(fields: &[&str]) -> Result<[Held; 5]> {
    let (mut hand, mut plain) = (Vec::new(), Vec::new());
    for field in fields {
        if field.eq_ignore_ascii_case("joker") {
            hand.push(Held::Joker);
        } else {
            let card = field.parse()?;
            hand.push(Held::Plain(card));
            plain.push(card);
        }
    }
    card::check_distinct(&plain)?;
    card::five(hand)
}

fn name(held: Held) -> String {
    match held {
        Held::Plain(card) => card.to_string(),
        Held::Joker => "joker".into(),
    }
}
