use egison::prelude::*;

matcher! { struct Parity for i32 { Even { n => n % 2 == 0 } } }

fn main() {
    has_match!("two" as Parity with Even); //~ the matcher `Parity` does not fit
}
