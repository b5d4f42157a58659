use egison::prelude::*;

fn main() {
    has_match!(1 as Integer with $x @ 1..=9); //~ `@` follows a bare name
}
