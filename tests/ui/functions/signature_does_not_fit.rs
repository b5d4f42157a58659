use egison::prelude::*;

pattern_fn! { fn head(p) for i32 as List<Integer> = p :: _; } //~ is not a collection

fn main() {}
