use egison::prelude::*;

#[derive(Matchable)]
struct Point { x: i32 }

fn main() {
    match_all!(Point { x: 1 } as Auto with Point { z: $z, .. } => z); //~ `Point { x }`
}
