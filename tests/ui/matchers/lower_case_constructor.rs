use egison::prelude::*;

matcher! { struct Halves for i32 { twice(i32 as Integer) { n => [n / 2] } } } //~ starts with a capital

fn main() {}
