use egison::prelude::*;

matcher! { struct Deep for i32 { A(B(C(D(i32 as Integer)))) { n => [n] } } } //~ heads nest 3 deep at most

fn main() {}
