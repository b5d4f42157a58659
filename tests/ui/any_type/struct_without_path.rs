use egison::prelude::*;

struct Point { x: i32 }

fn main() {
    has_match!(Point { x: 1 } as Native with Point { x: $x } if x > 0); //~ needs its path
}
