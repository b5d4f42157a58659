use egison::prelude::*;

fn main() {
    match_first!([1] as List(Integer) by Eql with [] => 0, [_] => 1, _ => 2); //~ not a search strategy
}
