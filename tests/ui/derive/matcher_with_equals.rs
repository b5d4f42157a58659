use egison::prelude::*;

#[derive(Matchable)]
struct Rank(#[matcher = "Mod(13)"] i32); //~ write `#[matcher(MATCHER)]`

fn main() {}
