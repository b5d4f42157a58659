use egison::prelude::*;

pattern_fn! {
    fn head(p) = p :: _
    fn last(p) = _ ++ [p]; //~ expected `;` before the next function
}

fn main() {}
