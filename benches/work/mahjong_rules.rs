//! The paper's mahjong figure.

use egison::prelude::*;

#[derive(Matchable, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Suit {
    Characters,
    Circles,
    Bamboo,
}

#[derive(Matchable, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tile {
    Num(Suit, u8),
    Honor(u8),
}

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn kohtsu(first, rest) = ($x & first) :: #x :: #x :: rest;
    fn shuntsu(first, rest) for [Tile] as Multiset<Auto> =
        (Num($s, $n) & first) :: Num(#s, #(n + 1)) :: Num(#s, #(n + 2)) :: rest;
}

#[inline(never)]
pub fn is_complete(hand: &[Tile]) -> bool {
    has_match!(hand as Multiset(Auto) with twin(_,
        shuntsu(_,
            shuntsu(_, shuntsu(_, shuntsu(_, []) | kohtsu(_, [])) | kohtsu(_, kohtsu(_, [])))
            | kohtsu(_, kohtsu(_, kohtsu(_, []))))
        | kohtsu(_, kohtsu(_, kohtsu(_, kohtsu(_, []))))
        | twin(_, twin(_, twin(_, twin(_, twin(_, twin(_, []))))))))
}
