use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with distinct _ :: _ :: _); //~ needs braces
}
