use egison::prelude::*;

fn main() {
    println!("{}", explain!([1, 2] as Multiset(Integer) with $x :: "a" :: _)); //~ cannot compare
}
