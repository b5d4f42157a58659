use egison::prelude::*;

matcher! { struct Options for &Option<u8> { Option::Some(_); } } //~ in the short form every field is

fn main() {}
