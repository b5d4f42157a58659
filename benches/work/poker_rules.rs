//! The paper's poker figure.

use egison::prelude::*;

#[derive(Matchable, Clone, Copy, PartialEq)]
pub enum Suit {
    Spade,
    Heart,
    Club,
    Diamond,
}

#[derive(Matchable, Clone, Copy)]
pub struct Card(pub Suit, #[matcher(Mod(13))] pub i32);

matcher! {
    /// What the derive gives `Card`, written out.
    struct Cards for &Card {
        Card(&Suit as Auto, &i32 as Mod(13)) { Card(suit, rank) => [(suit, rank)] }
    }
}

macro_rules! classifier {
    ($name:ident, $($input:tt)*) => {
        /// From 8 for a straight flush down to 0 for nothing.
        #[inline(never)]
        pub fn $name(hand: &[Card]) -> u64 {
            match_first! { hand as $($input)* }
        }
    };
}

macro_rules! classifiers {
    ($($clauses:tt)*) => {
        classifier!(derived, Multiset(Auto) with $($clauses)*);
        classifier!(written, Multiset(Cards) with $($clauses)*);
    };
}

classifiers! {
    Card($s, $n) :: Card(#s, #(n - 1)) :: Card(#s, #(n - 2)) :: Card(#s, #(n - 3)) :: Card(#s, #(n - 4)) :: [] => 8,
    Card(_, $n) :: Card(_, #n) :: Card(_, #n) :: Card(_, #n) :: _ :: [] => 7,
    Card(_, $m) :: Card(_, #m) :: Card(_, #m) :: Card(_, $n) :: Card(_, #n) :: [] => 6,
    Card($s, _) :: Card(#s, _) :: Card(#s, _) :: Card(#s, _) :: Card(#s, _) :: [] => 5,
    Card(_, $n) :: Card(_, #(n - 1)) :: Card(_, #(n - 2)) :: Card(_, #(n - 3)) :: Card(_, #(n - 4)) :: [] => 4,
    Card(_, $n) :: Card(_, #n) :: Card(_, #n) :: _ :: _ :: [] => 3,
    Card(_, $m) :: Card(_, #m) :: Card(_, $n) :: Card(_, #n) :: _ :: [] => 2,
    Card(_, $n) :: Card(_, #n) :: _ :: _ :: _ :: [] => 1,
    _ => 0,
}
