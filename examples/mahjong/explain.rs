//! `--explain`: the patterns of `rules.rs`, under `explain!`.

use egison::Explanation;
use egison::prelude::*;

use crate::rules::{kohtsu, shuntsu, twin};
use crate::tile::{ORPHANS, Tile};

/// How a hand fares against the pattern of each form.
pub fn explain(hand: &[Tile; 14]) -> [(&'static str, Explanation); 3] {
    let standard = explain! { hand as Counted(Auto) with
        twin($pair, distinct loop _ for 4 { shuntsu($runs[], ...) | kohtsu($triplets[], ...) } then [])
    };
    let pairs = explain! { hand as Multiset(Auto) with
        once { distinct loop _ for 7 { ($tile & $pairs[]) :: #tile :: (!(#tile :: _) & ...) } then [] }
    };
    let orphans = explain!(hand as Multiset(Auto) with once { $pair :: (#pair :: _ & #ORPHANS) });
    [("standard form", standard), ("seven pairs", pairs), ("thirteen orphans", orphans)]
}
