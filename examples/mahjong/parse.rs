//! Hands in the usual notation, or as rows of tile ids with their shanten numbers.

use egison::prelude::*;

use crate::shanten::Shanten;
use crate::support::input::number;
use crate::support::{Result, quoted};
use crate::tile::{Tile, notation};

pub enum Hand {
    Waiting([Tile; 13]),
    Drawn([Tile; 14], Option<Shanten>),
}

/// Whether a field was meant as tiles, rightly spelled or not.
pub fn is_tiles(field: &str) -> bool {
    field.starts_with(|c: char| c.is_ascii_digit())
}

pub fn hand(fields: &[&str]) -> Result<Hand> {
    let is_row = fields.len() > 1 && fields.iter().all(|field| !field.to_lowercase().ends_with(['m', 'p', 's', 'z']));
    let (tiles, label) = if is_row { row(fields)? } else { (named(&fields.concat())?, None) };
    match_first! { tiles as Multiset(Auto) with
        $tile :: #tile :: #tile :: #tile :: #tile :: _ => {
            return Err(format!("the tile {} is repeated: there are only four of each", notation([*tile])).into());
        }
        _ => {}
    }
    match (tiles[..].try_into(), tiles[..].try_into()) {
        (Ok(thirteen), _) => Ok(Hand::Waiting(thirteen)),
        (_, Ok(fourteen)) => Ok(Hand::Drawn(fourteen, label)),
        _ => Err(format!("a hand has 13 or 14 tiles, but this has {}", tiles.len()).into()),
    }
}

fn named(text: &str) -> Result<Vec<Tile>> {
    let mut tiles = Vec::new();
    for group in text.to_lowercase().split_inclusive(|c: char| !c.is_ascii_digit()) {
        let mut digits = group.chars();
        let (Some(letter @ ('m' | 'p' | 's' | 'z')), 1..) = (digits.next_back(), digits.as_str().len()) else {
            return Err(format!("{} is not a group of tiles: write digits, then m, p, s or z", quoted(group)).into());
        };
        for digit in digits {
            // A red five is written 0.
            let name = (if digit == '0' && letter != 'z' { '5' } else { digit }, letter);
            let tile = Tile::all().find(|tile| tile.name() == name);
            tiles.push(tile.ok_or_else(|| format!("`{digit}{letter}` is not a tile: the honors are 1z to 7z"))?);
        }
    }
    Ok(tiles)
}

fn row(fields: &[&str]) -> Result<(Vec<Tile>, Option<Shanten>)> {
    let shanten = |field| number(field, "a shanten number", -1..=13);
    let (ids, label) = match fields {
        [ids @ .., standard, orphans, pairs] if ids.len() == 14 => {
            let (standard, thirteen_orphans, seven_pairs) = (shanten(standard)?, shanten(orphans)?, shanten(pairs)?);
            (ids, Some(Shanten { standard, thirteen_orphans, seven_pairs }))
        }
        ids if matches!(ids.len(), 13 | 14) => (ids, None),
        _ => {
            let found = fields.len();
            return Err(format!("expected 13 or 14 tile ids, or 14 and 3 shanten numbers, but found {found}").into());
        }
    };
    let kinds: Vec<_> = Tile::all().collect();
    let tiles = ids.iter().map(|id| Ok(kinds[number(id, "a tile id", 0..=kinds.len() - 1)?]));
    Ok((tiles.collect::<Result<_>>()?, label))
}
