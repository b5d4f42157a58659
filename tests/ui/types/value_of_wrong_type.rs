use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with "one" :: _); //~ value of type
}
