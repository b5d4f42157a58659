use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with $x :: $x[] :: _); //~ a sequence needs a name of its own
}
