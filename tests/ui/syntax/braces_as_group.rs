use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with { 1 | 2 } :: _); //~ `( )` groups
}
