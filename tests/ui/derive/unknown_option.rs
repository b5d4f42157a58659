use egison::prelude::*;

#[derive(Matchable)]
#[matchable(krate = egison)] //~ the only option is
struct Rank(i32);

fn main() {}
