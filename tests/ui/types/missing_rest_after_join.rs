use egison::prelude::*;

fn main() {
    has_match!([1, 2, 1] as List(Integer) with _ ++ $a :: _ ++ #a); //~ cannot compare
}
