use egison::prelude::*;

fn main() {
    has_match!([1] as multiset integer with _ :: _); //~ `Multiset(Integer)`
}
