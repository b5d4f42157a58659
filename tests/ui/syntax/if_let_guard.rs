use egison::prelude::*;

fn main() {
    match_all!(["1"] as List(Auto) with [$text] if let Ok(n) = text.parse::<u8>() => n); //~ with no `if let`
}
