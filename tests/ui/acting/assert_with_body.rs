use egison::prelude::*;

fn main() {
    assert_match!([1] as List(Integer) with [$x] => x > 0); //~ but no body
}
