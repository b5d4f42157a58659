use egison::prelude::*;

pattern_fn! { fn pair(p, p) = [p, p]; } //~ `p` is a parameter already

fn main() {}
