use egison::prelude::*;

#[derive(Matchable)]
struct Rank(#[matcher(Modulo(13))] i32); //~ E0425

fn main() {}
