use egison::prelude::*;

fn main() {
    let _ = match_scan!([1, 2] as Set(Integer) with $x :: ... => x); //~ leaves no rest
}
