//! The yaku of riichi mahjong, one clause for each.
//!
//! The hand is closed, and East wins it in the East round by drawing its last tile. So every triplet is concealed.

use std::fmt;

use egison::prelude::*;

use crate::rules::{Reading, readings, seven_pairs, thirteen_orphans};
use crate::shanten::orphan;
use crate::tile::Tile;

/// A name, and its value in han.
pub type Yaku = (&'static str, u8);

/// The value of a limit hand, beside which lesser yaku do not count.
pub const YAKUMAN: u8 = 13;

pattern_fn! {
    fn dragon() for Tile as Auto = Honor(White | Green | Red);
    fn wind() for Tile as Auto = Honor(East | South | West | North);
}

/// The yaku that depend on how the hand is divided. Each result counts, so two triplets of dragons count twice.
pub fn of_reading(Reading { pair, runs, triplets }: &Reading, last: Tile) -> Vec<Yaku> {
    // The last tile ends a run, and a tile at the run's other end would have served as well.
    let is_two_sided = || {
        has_match! { (runs, last) as (Counted(Auto), Auto) with
            (Num($s, $n & ..7) :: _, Num(#s, #n)) | (Num($s, $n & 2..) :: _, Num(#s, #(n + 2)))
        }
    };
    let yaku = match_all! { (pair, runs, triplets) as (Auto, Counted(Auto), Counted(Auto)) with
        (!(dragon() | Honor(East)), _, []) if is_two_sided() => ("pinfu", 1),
        (_, once { $a :: #a :: !($b :: #b :: _) }, _) => ("iipeikou", 1),
        (_, once { [$a, #a, $b, #b] }, _) => ("ryanpeikou", 3),
        (_, Num(Man, $n) :: Num(Pin, #n) :: Num(Sou, #n) :: _, _) => ("sanshoku doujun", 2),
        (_, Num($s, 1) :: Num(#s, 4) :: Num(#s, 7) :: _, _) => ("ittsu", 2),
        (_, _, dragon() :: _) => ("yakuhai", 1),
        (_, _, Honor(East) :: _) => ("double east", 2),
        (_, _, Num(Man, $n) :: Num(Pin, #n) :: Num(Sou, #n) :: _) => ("sanshoku doukou", 2),
        (_, [_], _) => ("sanankou", 2),
        (dragon(), _, once { dragon() :: dragon() :: _ }) => ("shousangen", 2),
        (orphan(), ![] & !(!Num(_, 1 | 7) :: _), !(!orphan() :: _)) => {
            let has_honor = triplets.iter().chain([pair]).any(|tile| matches!(tile, Tile::Honor(_)));
            if has_honor { ("chanta", 2) } else { ("junchan", 3) }
        }
        (_, [], _) => ("suuankou", YAKUMAN),
        (_, _, Honor(White) :: Honor(Green) :: Honor(Red) :: _) => ("daisangen", YAKUMAN),
        (wind(), _, once { wind() :: wind() :: wind() :: _ }) => ("shousuushii", YAKUMAN),
        (_, [], !(!wind() :: _)) => ("daisuushii", YAKUMAN),
    };
    yaku.collect()
}

/// The yaku of a complete hand that depend on its tiles alone. `!(!p :: _)` says that every tile matches `p`.
fn of_tiles(hand: &[Tile; 14]) -> Vec<Yaku> {
    let yaku = match_all! { hand as Counted(Auto) with
        _ => ("menzen tsumo", 1),
        !(orphan() :: _) => ("tanyao", 1),
        !(!orphan() :: _) => ("honroutou", 2),
        once { Honor(_) :: _ } & once { Num($s, _) :: _ } & !(Num(!#s, _) :: _) => ("honitsu", 3),
        once { Num($s, _) :: _ } & !(!Num(#s, _) :: _) => ("chinitsu", 6),
        !(Num(..) :: _) => ("tsuuiisou", YAKUMAN),
        !(!Num(_, 1 | 9) :: _) => ("chinroutou", YAKUMAN),
        !(!(Num(Sou, 2 | 3 | 4 | 6 | 8) | Honor(Green)) :: _) => ("ryuuiisou", YAKUMAN),
        Num($s, 1) :: _ & #([1, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 9].map(|n| Tile::Num(*s, n))) ++ [Num(#s, _)]
            => ("chuuren poutou", YAKUMAN),
    };
    yaku.collect()
}

/// The yaku that count for a hand.
pub struct Score(pub Vec<Yaku>);

impl Score {
    fn new(mut yaku: Vec<Yaku>) -> Self {
        if yaku.iter().any(|&(_, han)| han == YAKUMAN) {
            yaku.retain(|&(_, han)| han == YAKUMAN);
        }
        Self(yaku)
    }

    pub fn is_yakuman(&self) -> bool {
        matches!(self.0[..], [(_, YAKUMAN), ..])
    }

    pub fn han(&self) -> u8 {
        self.0.iter().map(|(_, han)| han).sum()
    }
}

impl fmt::Display for Score {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(self.0.iter().map(|&(name, _)| name)).join(", ");
        let value = if self.is_yakuman() { "yakuman".into() } else { format!("{} han", self.han()) };
        write!(formatter, "{names} ({value})")
    }
}

/// The score of the form and the reading that are worth most, if the hand is complete.
pub fn best_score(hand: &[Tile; 14]) -> Option<Score> {
    let standard = readings(hand).map(|reading| of_reading(&reading, hand[13]));
    let pairs = seven_pairs(hand).map(|_| vec![("chiitoitsu", 2)]);
    let orphans = thirteen_orphans(hand).map(|_| vec![("kokushi musou", YAKUMAN)]);
    let shared = of_tiles(hand);
    let scores = standard.chain(pairs).chain(orphans).map(|own| Score::new([&shared[..], &own].concat()));
    // Of two that are worth the same, the names decide, so that the order of the tiles does not.
    scores.max_by_key(|score| (score.is_yakuman(), score.han(), score.0.clone()))
}
