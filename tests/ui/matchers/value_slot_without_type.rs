use egison::prelude::*;

matcher! { struct Near for i32 { #n { target => target == n } } } //~ `#(name: Type)`

fn main() {}
