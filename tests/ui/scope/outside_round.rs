use egison::prelude::*;

fn main() {
    match_all!([1, 2] as List(Integer) with loop _ for 2 { $x :: ... } then [] => x); //~ write `$x[]`
}
