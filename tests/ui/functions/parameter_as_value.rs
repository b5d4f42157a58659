use egison::prelude::*;

pattern_fn! { fn twice(p) = p :: #p :: _; } //~ is a pattern, not a value

fn main() {
    match_all!([1, 1] as List(Integer) with twice($x & 1) => x + 1);
}
