use egison::prelude::*;

fn after(xs: &[i32], mark: i32) -> impl Iterator<Item = i32> {
    match_all!(xs as List(Integer) with _ ++ #mark :: $next :: _ => next) //~ E0373
}

fn main() {}
