use egison::prelude::*;

fn main() {
    has_match!(std::path::Path::new("a").components() as List(Native) with [.., _]); //~ does not fit a target
}
