use egison::prelude::*;

fn main() {
    match_first!(1 as Integer with $x if x > 0 => x); //~ its last clause must always match
}
