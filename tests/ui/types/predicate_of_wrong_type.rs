use egison::prelude::*;

fn main() {
    has_match!([1_i32] as List(Integer) with ?(char::is_alphabetic) :: _); //~ a function from `i32` to `bool`
}
