use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with loop $i for 1 { $xs[i] :: ... } then []); //~ `$xs[]` appends
}
