use egison::prelude::*;

fn main() {
    has_match!(1 as Integer with 1 || 2); //~ joined by `|`, not `||`
}
