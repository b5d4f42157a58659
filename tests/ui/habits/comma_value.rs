use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with $x :: ,x :: _); //~ a value is written `#x`
}
