use egison::prelude::*;

matcher! { struct Halves for i32 { Twice(i32 as Integer) { n => [(n / 2, n % 2)] } } } //~ gives an `IntoIterator` of `i32`

fn main() {}
