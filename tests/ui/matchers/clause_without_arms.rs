use egison::prelude::*;

matcher! { struct Stack for &[i32] { []; } } //~ this clause needs arms

fn main() {}
