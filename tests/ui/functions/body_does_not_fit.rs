use egison::prelude::*;

pattern_fn! { fn head(p) = p :: _; }

fn main() {
    match_all!(1 as Integer with head($x) => x); //~ the matcher has no `::`
}
