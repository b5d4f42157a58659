use egison::prelude::*;

matcher! { struct Words for &str { Trimmed(&str as Integer) { text => [text.trim()] } } } //~ does not fit a target

fn main() {}
