use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with let y = 1; [#y]); //~ `let name = expression in pattern`
}
