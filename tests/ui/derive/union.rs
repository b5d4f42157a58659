use egison::prelude::*;

#[derive(Matchable)]
union Bits { int: u32, float: f32 } //~ a union cannot be `Matchable`

fn main() {}
