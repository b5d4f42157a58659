use egison::prelude::*;

fn is_even(n: i32) -> bool { n % 2 == 0 }

fn main() {
    has_match!([1] as List(Integer) with is_even(_) :: _); //~ not a pattern function
}
