use egison::prelude::*;

fn main() {
    match_all!([1] as List(Integer) with $x :: _); //~ this clause has no body
}
