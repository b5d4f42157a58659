use egison::prelude::*;

fn main() {
    has_match!(1 as Integer with $x if let 1 = x || x > 2); //~ by `&&` only
}
