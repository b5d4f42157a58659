use egison::prelude::*;

#[derive(Matchable)]
struct Name(#[matcher(Mod(13))] String); //~ does not fit a target

fn main() {}
