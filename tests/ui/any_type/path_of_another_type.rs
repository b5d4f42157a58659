use egison::prelude::*;

#[derive(Matchable)]
enum Suit { Spade }
enum Tool { Spade }

fn main() {
    has_match!(Suit::Spade as Auto with Tool::Spade); //~ this path names the type `Tool`
}
