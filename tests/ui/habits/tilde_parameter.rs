use egison::prelude::*;

pattern_fn! { fn head(p) = ~p :: _; } //~ with no `~`

fn main() {
    has_match!([1] as List(Integer) with head(1));
}
