use egison::prelude::*;

const LIMIT: i32 = 1;

fn main() {
    has_match!([1, 2] as List(Integer) with LIMIT :: _); //~ `#LIMIT`
}
