use egison::prelude::*;

matcher! {
    struct Parity for i32 {
        Even { 0 => true }
        Even { n => n % 2 == 0 } //~ has a clause for `Even` already
    }
}

fn main() {}
