use egison::prelude::*;

fn main() {
    let map = std::collections::BTreeMap::from([("id", 1)]);
    has_match!(map as Auto with { "id": 1, .. }); //~ `(key, value) :: _`
}
