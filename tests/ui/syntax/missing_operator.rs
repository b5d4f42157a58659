use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with $x _); //~ between two patterns
}
