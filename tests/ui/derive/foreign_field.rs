use egison::prelude::*;

#[derive(Matchable)]
struct Job {
    id: u32,
    log: std::fs::File, //~ is not `Matchable`
}

fn repeats(jobs: &[Job]) -> bool {
    has_match!(jobs as Multiset(Auto) with Job { id, .. } :: Job { id: #id, .. } :: _)
        || has_match!(jobs as Multiset(Auto) with $job :: #job :: Job { id: 1, log: _ } :: _)
}

fn main() {
    repeats(&[]);
}
