use egison::prelude::*;

struct Suit;

#[derive(Matchable)]
struct Card(i32, Suit); //~ `Suit` is not `Matchable`

fn main() {}
