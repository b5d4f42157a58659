use egison::prelude::*;

pattern_fn! { fn head(p, rest) = p :: _; } //~ `rest` is never matched

fn main() {}
