use egison::prelude::*;

fn main() {
    let rounds: i32 = 2;
    has_match!([1] as List(Integer) with loop _ for rounds { _ :: ... } then []); //~ a loop's count is a `usize`
}
