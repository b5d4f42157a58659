use egison::prelude::*;

#[derive(Matchable)]
enum Suit { Spade }

fn main() {
    has_match!([Suit::Spade] as List(Auto) with Spades :: _); //~ it has `Spade`
}
