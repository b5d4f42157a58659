use egison::prelude::*;

pattern_fn! { fn minus_one() = -1; } //~ cannot hold -1

fn main() {
    assert!(has_match!(12_u8 as Mod(13) with minus_one()));
}
