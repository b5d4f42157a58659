use egison::prelude::*;

matcher! { struct Parity { Even { n => n % 2 == 0 } } } //~ expected `for` and the type of the target

fn main() {
    has_match!(2 as Parity with Even);
}
