use egison::prelude::*;

pattern_fn! { fn Head(p) = p :: _; } //~ starts in lower case

fn main() {}
