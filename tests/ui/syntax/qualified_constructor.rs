use egison::prelude::*;

#[derive(Matchable)]
enum Suit { Spade }

fn main() {
    has_match!(Suit::Spade as Auto with Suit::Spade); //~ write `Spade`, or `#(Suit::Spade)`
}
