use egison::prelude::*;

pattern_fn! { fn each(p) = [] | p :: each(p); } //~ a recursive pattern function needs a signature

fn main() {}
