use egison::prelude::*;

fn main() {
    let limit = 3_i32;
    has_match!([1] as List(Integer) with $x :: #(x + limit.) :: _); //~ error
}
