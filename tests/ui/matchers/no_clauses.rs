use egison::prelude::*;

matcher! { struct Parity for i32; } //~ this matcher has no clauses

fn main() {}
