use egison::prelude::*;

fn main() {
    has_match!(1 as Auto with Wide(_, _, _, _, _, _, _, _, _, _, _, _, _)); //~ 12 patterns at most
}
