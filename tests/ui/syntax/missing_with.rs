use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer), [_]); //~ `with` is missing
}
