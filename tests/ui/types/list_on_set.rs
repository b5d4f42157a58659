use egison::prelude::*;

fn main() {
    let seen = std::collections::BTreeSet::from([1]);
    has_match!(seen as List(Integer) with _ :: _); //~ does not fit a target
}
