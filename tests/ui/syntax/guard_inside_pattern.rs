use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with ($x if x > 0) :: _); //~ a guard stands after the whole pattern
}
