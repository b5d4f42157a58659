use egison::prelude::*;

#[derive(Matchable)]
struct Task(#[matcher(Something)] u8);

fn main() {
    assert!(has_match!(Task(1) as Auto with #(Task(1)))); //~ cannot compare
}
