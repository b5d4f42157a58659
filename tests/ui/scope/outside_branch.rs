use egison::prelude::*;

fn main() {
    match_all!([1, 2] as List(Integer) with [$x] | [] => x); //~ only some branches of `|`
}
