use egison::prelude::*;

matcher! { struct Any for i32 { _ { _ => true } } } //~ `_` and `$x` need no clause

fn main() {}
