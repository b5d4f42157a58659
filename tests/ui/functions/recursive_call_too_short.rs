use egison::prelude::*;

pattern_fn! { fn each(p) for [i32] as List<Integer> = [] | p :: each(); } //~ `each` takes 1

fn main() {}
