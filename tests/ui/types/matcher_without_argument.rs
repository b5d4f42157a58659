use egison::prelude::*;

fn main() {
    has_match!([1] as Multiset with _ :: _); //~ does not fit a target
}
