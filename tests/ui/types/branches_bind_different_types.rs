use egison::prelude::*;

fn main() {
    match_all!([1_i32] as List(Integer) with [$x] | _ :: $x => x); //~ E0308
}
