use egison::prelude::*;

fn main() {
    let seen = std::collections::BTreeSet::from([1_u8]);
    has_match!(seen as Set(Integer) with #(1_i64) :: _); //~ value of type
}
