use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with _ :: @); //~ belongs in the `p` of `{ p, q }`
}
