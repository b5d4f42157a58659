use egison::prelude::*;

matcher! { struct Parity for i32 { Even { target % 2 == 0 } } } //~ `pattern => next targets`

fn main() {}
