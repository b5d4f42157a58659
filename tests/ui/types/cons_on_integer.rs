use egison::prelude::*;

fn main() {
    match_all!(5 as Integer with $x :: #x :: _ => x); //~ the matcher has no `::`
}
