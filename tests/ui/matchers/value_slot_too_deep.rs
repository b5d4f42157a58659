use egison::prelude::*;

matcher! { struct Deep for u8 { Outer(Inner(#(n: u8))) { it => it == n } } } //~ a value slot cannot stand this deep

fn main() {}
