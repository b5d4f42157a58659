use egison::prelude::*;

fn main() {
    match_all!(5 as Integer with _ ++ $x => x); //~ the matcher has no `++`
}
