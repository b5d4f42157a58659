use egison::prelude::*;

pattern_fn! { fn all(n: i32)() for [i32] as List<Integer> = [] | #n :: all(); } //~ `all` takes values first

fn main() {}
