use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with ?|x| x > 0 :: _); //~ `?(|x| condition)`
}
