use egison::prelude::*;

#[derive(Matchable)]
struct Point { x: i32 }

fn main() {
    has_match!(Point { x: 1 } as Auto with Point { x }); //~ write `x: $x`
}
