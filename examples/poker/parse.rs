//! Hands by the names of their cards, or as rows of the UCI Poker Hand data set.

use crate::card::{ACE, Card, KING, SUITS, check_distinct, five};
use crate::rules::Class;
use crate::support::Result;
use crate::support::input::number;
use crate::support::table::Names;

/// In the order of `Class`, which is also that of the data set's labels.
pub const CLASSES: [(Class, &str); 10] = [
    (Class::HighCard, "high card"),
    (Class::OnePair, "one pair"),
    (Class::TwoPairs, "two pairs"),
    (Class::ThreeOfAKind, "three of a kind"),
    (Class::Straight, "straight"),
    (Class::Flush, "flush"),
    (Class::FullHouse, "full house"),
    (Class::FourOfAKind, "four of a kind"),
    (Class::StraightFlush, "straight flush"),
    (Class::RoyalFlush, "royal flush"),
];

pub fn is_card(field: &str) -> bool {
    field.parse::<Card>().is_ok()
}

/// The columns that hold a hand and its label.
pub fn columns(names: &Names) -> Option<Vec<usize>> {
    let find = |stems: &[&str], n| names.find(&Vec::from_iter(stems.iter().map(|stem| stem.replace('#', n))));
    let cards = ["1", "2", "3", "4", "5"].into_iter();
    let suit_and_rank = |n| {
        let suit = find(&["s#", "suit#", "suitofcard#", "card#suit"], n);
        [suit, find(&["c#", "r#", "rank#", "rankofcard#", "card#rank"], n)]
    };
    if let Some(mut columns) = cards.clone().flat_map(suit_and_rank).collect::<Option<Vec<_>>>() {
        columns.extend(names.find(&["class", "label", "pokerhand", "hand"]));
        return Some(columns);
    }
    let one_each: Option<_> = cards.map(|n| find(&["card#"], n)).collect();
    one_each.or_else(|| Some(vec![names.find(&["cards", "hand"])?]))
}

/// A hand, and its label if it has one.
pub fn hand(fields: &[&str]) -> Result<([Card; 5], Option<Class>)> {
    let is_row = fields.iter().any(|field| field.parse::<f64>().is_ok()) && !fields.iter().any(|field| is_card(field));
    let (cards, label) = if is_row { row(fields)? } else { (named(fields)?, None) };
    check_distinct(&cards)?;
    Ok((five(cards)?, label))
}

fn named(fields: &[&str]) -> Result<Vec<Card>> {
    fields.iter().map(|field| Ok(field.parse()?)).collect()
}

fn row(fields: &[&str]) -> Result<(Vec<Card>, Option<Class>)> {
    let (pairs @ [_, _, _, _, _], label) = fields.as_chunks() else {
        let found = fields.len();
        let expected = "expected 10 numbers for the cards and perhaps 1 for the class";
        return Err(format!("{expected}, but found {found}; other columns need a header, as --help shows").into());
    };
    let cards = pairs.iter().map(|[suit, rank]| {
        Ok(Card(SUITS[number(suit, "a suit", 1..=SUITS.len())? - 1], number(rank, "a rank", ACE..=KING)?))
    });
    let cards = cards.collect::<Result<_>>()?;
    let label = label.first().map(|label| number(label, "a class", 0..=CLASSES.len() - 1)).transpose()?;
    Ok((cards, label.map(|label| CLASSES[label].0)))
}
