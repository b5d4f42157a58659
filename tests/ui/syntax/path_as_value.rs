use egison::prelude::*;

#[derive(PartialEq)]
enum Op { Eq }

fn main() {
    has_match!([Op::Eq] as List(Eql) with #Op::Eq :: _); //~ `#(Op::Eq)`
}
