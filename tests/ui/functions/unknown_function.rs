use egison::prelude::*;

fn main() {
    match_all!([1] as List(Integer) with twin($x, _) => x); //~ E0425
}
