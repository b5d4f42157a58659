use egison::prelude::*;

pattern_fn! { fn head<M>(p) for [i32] as M = p :: _; } //~ `for [T] as impl CollectionOf<ELEMENT MATCHER>`

fn main() {}
