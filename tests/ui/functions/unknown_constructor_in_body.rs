use egison::prelude::*;

pattern_fn! { fn just(p) for Option<i32> as Auto = Just(p); } //~ the matcher has no constructor

fn main() {}
