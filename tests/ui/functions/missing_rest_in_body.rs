use egison::prelude::*;

pattern_fn! {
    fn head(p) = p :: _;
    fn twin(p) = $x @ p :: #x;
}

fn main() {
    has_match!([1, 1] as List(Integer) with twin(_)); //~ cannot compare
}
