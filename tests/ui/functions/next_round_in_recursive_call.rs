use egison::prelude::*;

pattern_fn! { fn walk(p) for [i32] as List<Integer> = p | loop _ for 1 { _ :: walk(...) } then []; } //~ `...` cannot be inside

fn main() {}
