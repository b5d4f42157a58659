use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with $n :: #n + 1 :: _); //~ `#(a + b)`
}
