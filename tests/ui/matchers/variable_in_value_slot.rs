use egison::prelude::*;

matcher! { struct Words for &str { After(#(prefix: &str), &str as self) { text => text.strip_prefix(prefix) } } }

fn main() {
    match_all!("unkind" as Words with After($prefix, _) => prefix); //~ `After(#value, _)`
}
