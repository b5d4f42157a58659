//! The three forms of a complete mahjong hand, one pattern for each.

use egison::prelude::*;

use crate::tile::{ORPHANS, Tile};

// Each takes a group of tiles from a hand. `first` matches the group's first tile, and `rest` the tiles that are left.
pattern_fn! {
    /// Two equal tiles.
    pub fn twin(first, rest) = ($tile & first) :: #tile :: rest;

    /// Three equal tiles.
    pub fn kohtsu(first, rest) = ($tile & first) :: #tile :: #tile :: rest;

    /// Three numbers in a row, of one suit.
    pub fn shuntsu(first, rest) for [Tile] as Counted<Auto> =
        (Num($s, $n) & first) :: Num(#s, #(n + 1)) :: Num(#s, #(n + 2)) :: rest;
}

/// A way to divide a standard hand into groups, each given by its first tile.
#[derive(Debug)]
pub struct Reading<'a> {
    pub pair: &'a Tile,
    pub runs: Vec<&'a Tile>,
    pub triplets: Vec<&'a Tile>,
}

/// A pair and four groups. `...` stands for a loop's next round, and `$runs[]` collects.
///
/// Each reading comes once: `Counted` does not tell equal tiles apart, nor `distinct` the orders of the groups.
pub fn readings(hand: &[Tile; 14]) -> impl Iterator<Item = Reading<'_>> {
    match_all! { hand as Counted(Auto) with
        twin($pair, distinct loop _ for 4 { shuntsu($runs[], ...) | kohtsu($triplets[], ...) } then [])
            => Reading { pair, runs, triplets }
    }
}

/// Seven pairs, all different: a pair's tile is not among those that are left.
pub fn seven_pairs(hand: &[Tile; 14]) -> Option<Vec<&Tile>> {
    match_first! { hand as Multiset(Auto) with
        distinct loop _ for 7 { ($tile & $pairs[]) :: #tile :: (!(#tile :: _) & ...) } then [] => Some(pairs),
        _ => None,
    }
}

/// All thirteen orphans, in any order, and a second of one of them.
pub fn thirteen_orphans(hand: &[Tile; 14]) -> Option<&Tile> {
    match_first! { hand as Multiset(Auto) with
        $pair :: (#pair :: _ & #ORPHANS) => Some(pair),
        _ => None,
    }
}

pub fn is_complete(hand: &[Tile; 14]) -> bool {
    readings(hand).next().is_some() || seven_pairs(hand).is_some() || thirteen_orphans(hand).is_some()
}

/// The hand with one more tile, at its end.
pub fn with_tile(hand: &[Tile; 13], tile: Tile) -> [Tile; 14] {
    std::array::from_fn(|place| *hand.get(place).unwrap_or(&tile))
}

/// The tiles that would complete a hand. There is no fifth of any tile to wait for.
pub fn waits(hand: &[Tile; 13]) -> impl Iterator<Item = Tile> {
    Tile::all().filter(move |&tile| {
        !has_match!(hand as Multiset(Auto) with twin(#tile, twin(#tile, _))) && is_complete(&with_tile(hand, tile))
    })
}
