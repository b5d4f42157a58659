use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with $x :: $x :: _); //~ `x` is bound already; write `#x`
}
