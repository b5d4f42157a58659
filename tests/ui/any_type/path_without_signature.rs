use egison::prelude::*;

pattern_fn! {
    fn less(p) = std::cmp::Ordering::Less & p; //~ a path needs a signature
}

fn main() {
}
