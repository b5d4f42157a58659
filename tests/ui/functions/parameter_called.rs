use egison::prelude::*;

pattern_fn! { fn apply(f, p) = f(p); } //~ takes no arguments

fn main() {}
