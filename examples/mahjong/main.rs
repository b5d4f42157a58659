//! Reads a mahjong hand: its forms and waits (`rules.rs`), its distance from a win (`shanten.rs`) and its value
//! (`yaku.rs`).

mod explain;
mod parse;
mod rules;
mod shanten;
#[path = "../support/mod.rs"]
mod support;
mod tile;
mod yaku;

use std::collections::BTreeMap;
use std::io::Write;
use std::process::ExitCode;

use parse::Hand;
use rules::{Reading, readings, seven_pairs, thirteen_orphans, waits, with_tile};
use shanten::Shanten;
use support::input::{Source, is_file, parse_argument, skip_header};
use support::labels::Agreement;
use support::{Result, joined};
use tile::{Tile, notation};
use yaku::best_score;

const HELP: &str = "\
Tells whether a mahjong hand is complete: in the standard form, as seven pairs or as thirteen orphans.
Also gives its shanten number, its waits and its yaku.

Usage: mahjong [HAND | FILE]... | --explain HAND

  HAND  tiles such as 123m456p789s11122z (m, p and s are the suits, z the honors, 0 a red five).
        For 14 tiles, prints each way to divide them and the yaku of the best, or each discard that leaves a wait.
        For 13, prints the tiles that complete them, and the yaku with each.
  FILE  one hand a line; - is the standard input. Prints the totals. A line may also hold tile ids
        (0 to 33), then the shanten numbers for the standard form, thirteen orphans and seven pairs.
  --explain  shows how a hand of 14 tiles fares against the pattern of each form.

The shanten number is how many tiles a hand must exchange to be one short of complete, so a complete hand has -1.
It may count on a fifth copy of a tile, but a wait does not.
Yaku are those of a closed hand that East wins in the East round by drawing the tile written last, with no riichi.

With no arguments, looks at a few built-in hands.";

const HANDS: [&str; 9] = [
    "123m456p789s11122z",
    "1133m5577p22s4466z",
    "19m19p19s12345677z",
    "223344m556677p88s",
    "11122233344455m",
    "1111m2255p3399s77z",
    "1112345678999m",
    "123m456p78s11122z",
    "147m258p369s1234z",
];

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| match arguments {
        [] => HANDS.iter().try_for_each(|hand| show_hand(hand, out)),
        ["--explain", hand @ ..] | [hand @ .., "--explain"] => show_explanation(&hand.join(" "), out),
        // The shell has split a hand that was typed with spaces and without quotes.
        [_, _, ..] if arguments.iter().all(|part| part.len() <= 13 && !is_file(part)) => {
            show_hand(&arguments.join(" "), out)
        }
        _ => arguments.iter().try_for_each(|argument| {
            if is_file(argument) { show_totals(&Source::read(argument)?, out) } else { show_hand(argument, out) }
        }),
    })
}

fn show_hand(text: &str, out: &mut dyn Write) -> Result {
    match parse_argument(text, parse::hand)? {
        Hand::Waiting(hand) => show_waiting(&hand, out),
        Hand::Drawn(hand, _) => show_drawn(&hand, out),
    }
}

fn show_waiting(hand: &[Tile; 13], out: &mut dyn Write) -> Result {
    let waits = Vec::from_iter(waits(hand));
    match &waits[..] {
        [] => writeln!(out, "{}: no tile completes it", notation(*hand))?,
        tiles => writeln!(out, "{}: waits for {}", notation(*hand), each(tiles))?,
    }
    writeln!(out, "  shanten: {}", Shanten::of(hand))?;
    for tile in waits {
        if let Some(score) = best_score(&with_tile(hand, tile)) {
            writeln!(out, "  with {}: {score}", notation([tile]))?;
        }
    }
    Ok(())
}

fn show_drawn(hand: &[Tile; 14], out: &mut dyn Write) -> Result {
    let mut sorted = *hand;
    sorted.sort_unstable();
    let forms = forms(&sorted);
    writeln!(out, "{}: {}", notation(sorted), if forms.is_empty() { "not complete" } else { "complete" })?;
    forms.iter().try_for_each(|form| writeln!(out, "  {form}"))?;
    writeln!(out, "  shanten: {}", Shanten::of(hand))?;
    if let Some(score) = best_score(hand) {
        return Ok(writeln!(out, "  yaku: {score}")?);
    }
    for place in (0..14).filter(|&place| place == 0 || sorted[place] != sorted[place - 1]) {
        let kept = std::array::from_fn(|other| sorted[other + usize::from(other >= place)]);
        let waits = Vec::from_iter(waits(&kept));
        if !waits.is_empty() {
            writeln!(out, "  without {}: waits for {}", notation([sorted[place]]), each(&waits))?;
        }
    }
    Ok(())
}

fn each(tiles: &[Tile]) -> String {
    joined(tiles.iter().map(|&tile| notation([tile])), " ")
}

fn show_explanation(text: &str, out: &mut dyn Write) -> Result {
    let Some(Hand::Drawn(hand, _)) = (!text.is_empty()).then(|| parse_argument(text, parse::hand)).transpose()? else {
        return Err("--explain needs a hand of 14 tiles; try --help".into());
    };
    explain::explain(&hand).iter().try_for_each(|(form, explanation)| writeln!(out, "{form}?\n{explanation}\n"))?;
    show_hand(text, out)
}

/// A line for each way in which the hand is complete. Its tiles are sorted, so its groups come in order.
fn forms(hand: &[Tile; 14]) -> Vec<String> {
    let twin = |&tile: &Tile| notation([tile; 2]);
    let standard = readings(hand).map(|Reading { pair, runs, triplets }| {
        let runs = runs.into_iter().map(|first| notation(Tile::all().skip_while(|tile| tile != first).take(3)));
        let triplets = triplets.into_iter().map(|&tile| notation([tile; 3]));
        format!("standard form: {}", joined(runs.chain(triplets).chain([twin(pair)]), " "))
    });
    let pairs = seven_pairs(hand).map(|pairs| format!("seven pairs: {}", joined(pairs.into_iter().map(twin), " ")));
    let orphans = thirteen_orphans(hand).map(|pair| format!("thirteen orphans, with the pair {}", twin(pair)));
    standard.chain(pairs).chain(orphans).collect()
}

#[derive(Default)]
struct Totals {
    drawn: usize,
    complete: usize,
    standard: usize,
    seven_pairs: usize,
    thirteen_orphans: usize,
    waiting: usize,
    ready: usize,
    by_shanten: BTreeMap<i8, usize>,
}

impl Totals {
    /// Gives the hand's shanten numbers.
    fn add_drawn(&mut self, hand: &[Tile; 14]) -> Shanten {
        let found = [readings(hand).next().is_some(), seven_pairs(hand).is_some(), thirteen_orphans(hand).is_some()];
        self.drawn += 1;
        self.complete += usize::from(found.contains(&true));
        self.standard += usize::from(found[0]);
        self.seven_pairs += usize::from(found[1]);
        self.thirteen_orphans += usize::from(found[2]);
        self.add_shanten(hand)
    }

    fn add_shanten(&mut self, hand: &[Tile]) -> Shanten {
        let shanten = Shanten::of(hand);
        *self.by_shanten.entry(shanten.least()).or_default() += 1;
        shanten
    }

    fn add_waiting(&mut self, hand: &[Tile; 13]) {
        self.add_shanten(hand);
        self.waiting += 1;
        self.ready += usize::from(waits(hand).next().is_some());
    }
}

fn show_totals(source: &Source, out: &mut dyn Write) -> Result {
    let mut totals = Totals::default();
    let mut agreement = Agreement::default();
    for line in skip_header(source.lines(), parse::is_tiles) {
        match line.parse(parse::hand)? {
            Hand::Drawn(hand, label) => agreement.record(line, &totals.add_drawn(&hand), label.as_ref()),
            Hand::Waiting(hand) => totals.add_waiting(&hand),
        }
    }

    if totals.drawn + totals.waiting == 0 {
        return Err(source.error("there are no hands"));
    }
    writeln!(out, "{source}")?;
    if totals.drawn > 0 {
        writeln!(out, "{:>8} of 14 tiles", totals.drawn)?;
        writeln!(out, "{:>8} complete", totals.complete)?;
        writeln!(out, "{:>8} in the standard form", totals.standard)?;
        writeln!(out, "{:>8} as seven pairs", totals.seven_pairs)?;
        writeln!(out, "{:>8} as thirteen orphans", totals.thirteen_orphans)?;
    }
    if totals.waiting > 0 {
        writeln!(out, "{:>8} of 13 tiles", totals.waiting)?;
        writeln!(out, "{:>8} one tile from complete", totals.ready)?;
    }
    for (shanten, count) in totals.by_shanten {
        writeln!(out, "{count:>8} with the shanten number {shanten}")?;
    }
    Ok(agreement.report(out)?)
}
