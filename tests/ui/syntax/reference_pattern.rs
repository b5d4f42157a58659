use egison::prelude::*;

fn main() {
    has_match!([1] as List(Eql) with &1 :: _); //~ references need no pattern of their own
}
