//! The shanten number: how many tiles a hand must exchange to be one tile short of complete.

use std::fmt;

use egison::prelude::*;

use crate::rules::{kohtsu, shuntsu, twin};
use crate::tile::Tile;

pattern_fn! {
    /// A one, a nine or an honor.
    pub fn orphan() for Tile as Auto = Num(_, 1 | 9) | Honor(_);

    /// Two tiles that a third would make a group.
    pub fn taatsu(rest) for [Tile] as Counted<Auto> =
        twin(_, rest) | Num($s, $n) :: Num(#s, #(n + 1) | #(n + 2)) :: rest;
}

/// The number for each form. It is -1 where the hand is complete.
#[derive(Debug, PartialEq)]
pub struct Shanten {
    pub standard: i8,
    pub thirteen_orphans: i8,
    pub seven_pairs: i8,
}

impl Shanten {
    pub fn of(hand: &[Tile]) -> Self {
        Self { standard: standard(hand), thirteen_orphans: thirteen_orphans(hand), seven_pairs: seven_pairs(hand) }
    }

    pub fn least(&self) -> i8 {
        self.standard.min(self.thirteen_orphans).min(self.seven_pairs)
    }
}

impl fmt::Display for Shanten {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (least, Self { standard, thirteen_orphans: orphans, seven_pairs: pairs }) = (self.least(), self);
        write!(formatter, "{least} (standard form {standard}, seven pairs {pairs}, thirteen orphans {orphans})")
    }
}

/// From 8, a group saves two tiles, and the pair or a `taatsu` saves one. Groups and `taatsu` share four places.
///
/// To ask for each saving in turn, the greatest first, is far quicker than to go through every division of the hand.
pub fn standard(hand: &[Tile]) -> i8 {
    let saves = |tiles: usize| {
        has_match! { hand as Counted(Auto) with
            loop $pair for 0..=1 { twin(_, ...) } then
            distinct loop $groups for 0..=4 { shuntsu(_, ...) | kohtsu(_, ...) } then
            let missing = tiles.saturating_sub(2 * groups + pair) in
            distinct loop _ for missing..=(missing.min(4 - groups)) { taatsu(...) } then _
        }
    };
    8 - (1..=9).rev().find(|&tiles| saves(tiles)).unwrap_or(0) as i8
}

/// `Counted` gives one result for each kind of tile. A hand of fewer than seven kinds must also draw new ones.
fn seven_pairs(hand: &[Tile]) -> i8 {
    let pairs = match_all!(hand as Counted(Auto) with twin(_, _) => ()).count();
    let kinds = match_all!(hand as Counted(Auto) with _ :: _ => ()).count();
    6 - pairs as i8 + 7_usize.saturating_sub(kinds) as i8
}

/// Each kind of orphan saves a tile, and so does one pair of them.
fn thirteen_orphans(hand: &[Tile]) -> i8 {
    let saved = match_all!(hand as Counted(Auto) with orphan() :: _ => (), once { twin(orphan(), _) } => ());
    13 - saved.count() as i8
}
