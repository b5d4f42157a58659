use egison::prelude::*;

#[derive(Clone, Matchable)]
struct Chain(u8, Option<Box<Chain>>);

fn main() {
    let mut chain = Chain(1, None);
    rewrite!(chain as Auto with Chain(1, Some($next)) => next); //~ E0308
}
