use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with loop 1 { _ :: ... } then []); //~ `loop $i for COUNT { p } then q`
}
