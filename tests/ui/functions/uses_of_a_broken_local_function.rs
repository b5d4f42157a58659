use egison::prelude::*;

fn main() {
    pattern_fn! { fn head(p) = p : _; } //~ cons is written `::`
    match_all!([1] as List(Integer) with head($x) => x.pow(2));
}
