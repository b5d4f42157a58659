use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with _ :: 2); //~ `:: _`
}
