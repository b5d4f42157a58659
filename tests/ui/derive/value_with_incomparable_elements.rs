use egison::prelude::*;

#[derive(Matchable)]
struct Tasks(#[matcher(List(Something))] Vec<u8>); //~ has no values

fn main() {
    assert!(has_match!(Tasks(vec![]) as Auto with #(Tasks(vec![]))));
}
