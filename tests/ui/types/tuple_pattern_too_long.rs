use egison::prelude::*;

fn main() {
    match_all!((1, 2) as (Integer, Integer) with ($a, _, 3) => a); //~ no tuples of 3
}
