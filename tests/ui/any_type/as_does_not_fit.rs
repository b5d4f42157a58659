use egison::prelude::*;

fn main() {
    has_match!(Some("a") as Auto with Some(1 as Mod(2))); //~ does not fit a target
}
