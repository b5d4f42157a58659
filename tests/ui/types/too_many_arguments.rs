use egison::prelude::*;

fn main() {
    match_all!(Some(1) as Maybe(Integer) with Some($x, 2) => x); //~ wrong number of patterns
}
