use egison::prelude::*;

pattern_fn! { fn step(p) = ($n & p) :: #(n + 1) :: _; } //~ needs a signature

fn main() {}
