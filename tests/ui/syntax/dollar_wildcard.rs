use egison::prelude::*;

fn main() {
    has_match!(1 as Integer with $_); //~ a wildcard is `_` alone
}
