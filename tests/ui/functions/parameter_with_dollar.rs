use egison::prelude::*;

pattern_fn! { fn head(p) = $p :: _; } //~ write it with no `$`

fn main() {}
