use egison::prelude::*;

#[derive(Matchable)]
struct Rank(#[matcher(ranks())] i32); //~ not plain to see

fn main() {
    has_match!(Rank(1) as Auto with Rank(1));
}
