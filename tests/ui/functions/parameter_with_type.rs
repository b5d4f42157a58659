use egison::prelude::*;

pattern_fn! { fn above(low: i32, p) = ?(|n| n > low) & p; } //~ values have a list of their own

fn main() {}
