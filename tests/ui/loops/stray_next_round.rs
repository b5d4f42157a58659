use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with _ :: ...); //~ belongs inside the braces of a `loop`
}
