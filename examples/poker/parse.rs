//! Hands by the names of their cards, or as rows of the UCI Poker Hand data set.

use crate::card::{ACE, Card, KING, SUITS, check_distinct};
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
    let cards = ["1", "2", "3", "4", "5", "6", "7"].into_iter();
    let suit_and_rank = |n| {
        let suit = find(&["s#", "suit#", "suitofcard#", "card#suit"], n);
        [suit, find(&["c#", "r#", "rank#", "rankofcard#", "card#rank"], n)]
    };
    let mut columns = Vec::from_iter(cards.clone().flat_map(suit_and_rank).map_while(|column| column));
    if columns.len() >= 10 && columns.len() % 2 == 0 {
        columns.extend(names.find(&["class", "label", "pokerhand", "hand"]));
        return Some(columns);
    }
    let one_each = Vec::from_iter(cards.map_while(|n| find(&["card#"], n)));
    if one_each.len() >= 5 { Some(one_each) } else { Some(vec![names.find(&["cards", "hand"])?]) }
}

/// A hand, and its label if it has one.
pub fn hand(fields: &[&str]) -> Result<(Vec<Card>, Option<Class>)> {
    let is_row = fields.iter().any(|field| field.parse::<f64>().is_ok()) && !fields.iter().any(|field| is_card(field));
    let (cards, label) = if is_row { row(fields)? } else { (named(fields)?, None) };
    check_distinct(&cards)?;
    match cards.len() {
        5 | 7 => Ok((cards, label)),
        found => Err(format!("a hand has 5 cards, but this has {found}; it may also have 7").into()),
    }
}

fn named(fields: &[&str]) -> Result<Vec<Card>> {
    fields.iter().map(|field| Ok(field.parse()?)).collect()
}

fn row(fields: &[&str]) -> Result<(Vec<Card>, Option<Class>)> {
    let (pairs, label) = fields.as_chunks();
    if !matches!(pairs.len(), 5 | 7) {
        let found = fields.len();
        let expected = "expected 10 numbers for five cards or 14 for seven, and perhaps 1 for the class";
        return Err(format!("{expected}, but found {found}; other columns need a header, as --help shows").into());
    }
    let cards = pairs.iter().map(|[suit, rank]| {
        Ok(Card(SUITS[number(suit, "a suit", 1..=SUITS.len())? - 1], number(rank, "a rank", ACE..=KING)?))
    });
    let cards = cards.collect::<Result<_>>()?;
    let label = label.first().map(|label| number(label, "a class", 0..=CLASSES.len() - 1)).transpose()?;
    Ok((cards, label.map(|label| CLASSES[label].0)))
}
