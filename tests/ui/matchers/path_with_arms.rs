use egison::prelude::*;

matcher! { struct Options for &Option<u8> { Option::None { it => it.is_none() } } } //~ names its constructor with no path

fn main() {}
