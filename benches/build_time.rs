//! Prints how long a user's crate takes to build, dependencies aside. If `AGAINST` names a commit, it also prints the
//! ratio of each time to that with the library of that commit.

#[path = "support/builds.rs"]
mod builds;

use std::{env, io};

const POKER: &str = include_str!("work/poker_rules.rs");
const MAHJONG: &str = include_str!("work/mahjong_rules.rs");

fn chain(length: usize) -> String {
    let links: String = (1..length).map(|step| format!("#(x + {step}) :: ")).collect();
    format!(
        "use egison::prelude::*;
        pub fn starts(xs: &[i32]) -> Vec<i32> {{ match_all!(xs as Multiset(Integer) with $x :: {links} _ => x).collect() }}"
    )
}

fn main() -> io::Result<()> {
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    // The second classifier is there to measure `matcher!`, and is no part of the paper's figure.
    let poker = POKER
        .replace("classifier!(written", "#[cfg(any())] classifier!(written")
        .replace("struct Cards", "pub struct Cards");
    let both = format!("pub mod poker {{ {poker} }} pub mod mahjong {{ {MAHJONG} }}");
    builds::report(&[
        ("mahjong", MAHJONG),
        ("poker and mahjong", &both),
        ("chain of 10", &chain(10)),
        ("chain of 100", &chain(100)),
    ])
}
