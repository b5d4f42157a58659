use egison::prelude::*;

fn main() {
    has_match!([1, 1] as Multiset(Something) with $x :: #x :: _); //~ cannot compare
}
