use egison::prelude::*;

pattern_fn! { fn both(p) = [p, p]; }

fn main() {
    match_all!([1, 2] as List(Integer) with both($x) => x).count(); //~ would be bound twice
}
