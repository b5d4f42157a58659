use egison::prelude::*;

matcher! { struct Parity for i32 { Even { n => n % 2 } } } //~ answers with a `bool`

fn main() {}
