use egison::prelude::*;

fn main() {
    match_all!(1 as Integer with $x if => x); //~ expected a condition after `if`
}
