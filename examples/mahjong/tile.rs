//! Mahjong tiles, and the notation `123m456p789s11122z`.

use std::fmt;

use egison::prelude::*;

use Honor::{East, Green, North, Red, South, West, White};
use Suit::{Man, Pin, Sou};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Matchable)]
pub enum Suit {
    Man,
    Pin,
    Sou,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Matchable)]
pub enum Honor {
    East,
    South,
    West,
    North,
    White,
    Green,
    Red,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Matchable)]
pub enum Tile {
    Num(Suit, u8),
    Honor(Honor),
}

/// For `explain!`.
impl fmt::Debug for Tile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&notation([*self]))
    }
}

/// The ones, the nines and the honors.
pub const ORPHANS: [Tile; 13] = [
    Tile::Num(Man, 1),
    Tile::Num(Man, 9),
    Tile::Num(Pin, 1),
    Tile::Num(Pin, 9),
    Tile::Num(Sou, 1),
    Tile::Num(Sou, 9),
    Tile::Honor(East),
    Tile::Honor(South),
    Tile::Honor(West),
    Tile::Honor(North),
    Tile::Honor(White),
    Tile::Honor(Green),
    Tile::Honor(Red),
];

impl Tile {
    /// The 34 kinds of tile, in the order of their usual ids.
    pub fn all() -> impl Iterator<Item = Self> {
        let numbers = [Man, Pin, Sou].into_iter().flat_map(|suit| (1..=9).map(move |n| Self::Num(suit, n)));
        numbers.chain([East, South, West, North, White, Green, Red].map(Self::Honor))
    }

    /// The digit and the letter that stand for the tile.
    pub fn name(self) -> (char, char) {
        match self {
            Self::Num(suit, n) => (char::from(b'0' + n), ['m', 'p', 's'][suit as usize]),
            Self::Honor(honor) => (char::from(b'1' + honor as u8), 'z'),
        }
    }
}

/// Writes the tiles in order, with each suit's letter once.
pub fn notation(tiles: impl IntoIterator<Item = Tile>) -> String {
    let mut tiles: Vec<_> = tiles.into_iter().collect();
    tiles.sort_unstable();
    let suits = tiles.chunk_by(|a, b| a.name().1 == b.name().1);
    suits.flat_map(|suit| suit.iter().map(|tile| tile.name().0).chain([suit[0].name().1])).collect()
}
