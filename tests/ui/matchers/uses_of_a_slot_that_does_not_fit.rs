use egison::prelude::*;

matcher! { struct Words for &str { Trimmed(&str as Integer) { text => [text.trim()] } } } //~ does not fit a target

fn main() {
    let _ = has_match!("a" as Words with Trimmed(_)); //~ a slot of this constructor
}
