use egison::prelude::*;

fn main() {
    has_match!([1_i32] as List(Integer) with $x :: ?(x > 1) :: _); //~ write a closure
}
