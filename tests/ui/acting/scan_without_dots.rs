use egison::prelude::*;

fn main() {
    let _ = match_scan!("aab" as Auto with $c :: #c :: _ => c); //~ must say where its match ends
}
