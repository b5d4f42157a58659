use egison::prelude::*;

fn main() {
    has_match!([1_i32] as List(Integer) with $x :: _ if x); //~ E0308
}
