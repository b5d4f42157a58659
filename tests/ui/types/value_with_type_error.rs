use egison::prelude::*;

fn double(n: i32) -> i32 { n * 2 }

fn main() {
    has_match!([1, 2] as Multiset(Integer) with #(double("1")) :: _); //~ E0308
}
