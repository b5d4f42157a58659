use egison::prelude::*;

pattern_fn! { fn just(p) for Option<i32> as Auto = Just(p); } //~ no constructor of this name

fn main() {}
