use egison::prelude::*;

fn main() {
    match_all!([1] as List(Integer) with loop _ for 1 { [] | _ :: ... } then $rest => rest); //~ does not reach `...` exactly once
}
