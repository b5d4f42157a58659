use egison::prelude::*;

#[derive(Matchable)]
#[matchable(krate = egison)] //~ the only option on a type
struct Rank(i32);

fn main() {}
