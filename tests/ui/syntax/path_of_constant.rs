use egison::prelude::*;

fn main() {
    has_match!([1_u8] as List(Integer) with u8::MAX :: _); //~ write `#(u8::MAX)`
}
