use egison::prelude::*;

fn main() {
    has_match!(Some(1) as Auto with Some); //~ takes 1
}
