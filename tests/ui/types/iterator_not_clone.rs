use egison::prelude::*;

fn has_zero(numbers: impl Iterator<Item = u8>) -> bool {
    has_match!(numbers as List(Integer) with _ ++ 0 :: _) //~ cannot be cloned
}

fn main() {
    has_zero(0..3);
}
