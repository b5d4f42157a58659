use egison::prelude::*;

fn main() {
    match_all!(5_i32 as List(Integer) with $x :: _ => x); //~ does not fit a target
}
