use egison::prelude::*;

fn main() {
    match_all!([1] as List(Integer) with <cons $x _> => x); //~ write `p :: q` for cons
}
