use egison::prelude::*;

#[derive(Matchable)]
struct Point { x: i32, y: i32 }

fn main() {
    has_match!(Point { x: 1, y: 2 } as Auto with Point { x: 1 }); //~ `Point { x, y }`
}
