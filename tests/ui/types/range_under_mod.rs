use egison::prelude::*;

fn main() {
    has_match!(5 as Mod(3) with 1..=2); //~ the matcher has no ranges
}
