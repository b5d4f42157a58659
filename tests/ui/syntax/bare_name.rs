use egison::prelude::*;

fn main() {
    match_all!([1, 2] as List(Integer) with x :: _ => x); //~ write `$x` to bind a variable, or `#x`
}
