use egison::prelude::*;

#[derive(Matchable)]
struct Card(char, i32);

fn main() {
    match_all!(Card('s', 1) as Auto with Card($n) => n); //~ `Card`, which has 2 parts
}
