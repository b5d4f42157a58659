use egison::prelude::*;

#[derive(Matchable)]
enum Tile {
    #[matcher(Mod(9))] //~ goes on a field
    Number(u8),
}

fn main() {}
