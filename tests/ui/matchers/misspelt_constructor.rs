use egison::prelude::*;

matcher! { struct Parity for u8 { Even(u8 as Integer) { n => (n % 2 == 0).then_some(n / 2) } } }

fn main() {
    has_match!(4 as Parity with Evn(_)); //~ it has `Even(_)`
}
