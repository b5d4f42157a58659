//! Prints how long a user's crate takes to build, dependencies aside.

use std::fs;
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

const POKER: &str = include_str!("work/poker_rules.rs");
const MAHJONG: &str = include_str!("work/mahjong_rules.rs");

fn chain(length: usize) -> String {
    let links: String = (1..length).map(|step| format!("#(x + {step}) :: ")).collect();
    format!(
        "use egison::prelude::*;
        pub fn starts(xs: &[i32]) -> Vec<i32> {{ match_all!(xs as Multiset(Integer) with $x :: {links} _ => x).collect() }}"
    )
}

/// The best of three builds of a library with this source.
fn build(folder: &Path, source: &str, profile: &str) -> io::Result<Duration> {
    let mut best = Duration::MAX;
    for attempt in 0..3 {
        fs::write(folder.join("lib.rs"), format!("{source}\n// {attempt}\n"))?;
        let start = Instant::now();
        let status = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--profile", profile, "--target-dir", "target"])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(folder)
            .status()?;
        if !status.success() {
            return Err(io::Error::other("the crate does not build"));
        }
        best = best.min(start.elapsed());
    }
    Ok(best)
}

fn main() -> io::Result<()> {
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("build-time");
    fs::create_dir_all(&folder)?;
    let manifest = format!(
        "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[dependencies]\negison.path = {:?}\n",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;
    // The second classifier is there to measure `matcher!`, and is no part of the paper's figure.
    let poker = POKER
        .replace("classifier!(written", "#[cfg(any())] classifier!(written")
        .replace("struct Cards", "pub struct Cards");
    let both = format!("pub mod poker {{ {poker} }} pub mod mahjong {{ {MAHJONG} }}");
    println!("{:<20}{:>10}{:>10}", "crate", "debug", "release");
    let mut times = Vec::new();
    for (name, source) in
        [("mahjong", MAHJONG), ("poker and mahjong", &both), ("chain of 10", &chain(10)), ("chain of 100", &chain(100))]
    {
        let [debug, release] = [build(&folder, source, "dev")?, build(&folder, source, "release")?];
        println!("{name:<20}{debug:>10.2?}{release:>10.2?}");
        times.push([debug, release]);
    }
    let [debug, release] = [0, 1].map(|profile| times[3][profile].div_duration_f64(times[2][profile]));
    println!("{:<20}{debug:>10.1}{release:>10.1}   goal 15", "100 against 10");
    Ok(())
}
