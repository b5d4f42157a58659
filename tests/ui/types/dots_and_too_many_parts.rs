use egison::prelude::*;

fn main() {
    has_match!((1, 2) as Auto with (1, .., $x, #x)); //~ more parts than its target
}
