use egison::prelude::*;

fn main() {
    has_match!([1] as Eql with []); //~ the matcher has no `[]`
}
