#![deny(deprecated)]

use egison::prelude::*;

fn main() {
    let _ = has_match!(std::collections::BTreeSet::from([1, 2]) as Auto with [1, 2]); //~ `[p, q] as Multiset(..)`
}
