use egison::prelude::*;

fn main() {
    has_match!(1_u8 as Integer with anywhere(|_| None) { 1 }); //~ cannot descend
}
