use egison::prelude::*;

#[derive(Matchable)]
struct Rank(#[matcher(Mod(13))] #[matcher(Integer)] i32); //~ one `#[matcher]` at most

fn main() {}
