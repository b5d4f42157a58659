use egison::prelude::*;

pattern_fn! { fn head(p) for i32 as Integer = p :: _; } //~ the matcher has no `::`

fn main() {}
