use egison::prelude::*;

pattern_fn! { fn pair(p) = twin(p, []); } //~ E0425

fn main() {}
