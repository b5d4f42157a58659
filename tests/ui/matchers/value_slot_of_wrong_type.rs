use egison::prelude::*;

matcher! { struct Words for &str { After(#(prefix: &str), &str as self) { text => text.strip_prefix(prefix) } } }

fn main() {
    has_match!("unkind" as Words with After('u', _)); //~ value of type
}
