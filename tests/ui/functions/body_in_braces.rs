use egison::prelude::*;

pattern_fn! { fn head(p) { p :: _ } } //~ `fn name(p, q) = PATTERN;`

fn main() {}
