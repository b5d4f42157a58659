//! Writes the random patterns as calls of the real macros.

use std::{env, fs, path::Path};

use egison_reference::{generator, source};

/// The crates under `tests`. They compile side by side, and one crate of them all would take 5 GB of memory.
const PARTS: usize = 5;
/// How many seeds are tried for each pattern that `DIFFERENTIAL_ONLY` asks for.
const MOST_TRIES: u64 = 200;

fn setting(name: &str, default: u32) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    let parse = |text: String| text.parse().unwrap_or_else(|error| panic!("{name}={text} is no 32-bit count: {error}"));
    env::var(name).map_or(default, parse).into()
}

fn main() {
    let (first, count) = (setting("DIFFERENTIAL_SEED", 0), setting("DIFFERENTIAL_PATTERNS", 360));
    println!("cargo::rerun-if-env-changed=DIFFERENTIAL_ONLY");
    let only = env::var("DIFFERENTIAL_ONLY").unwrap_or_default();
    let is_wanted = |&seed: &u64| only.is_empty() || source::summary(&generator::case(seed)).contains(&only);
    let seeds = Vec::from_iter((first..first + MOST_TRIES * count).filter(is_wanted).take(count as usize));
    assert!(count == 0 || !seeds.is_empty(), "no pattern has DIFFERENTIAL_ONLY={only}");
    let directory = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&directory).join("rewordings.rs"), source::rewordings(first)).expect("OUT_DIR is writable");
    for part in 0..PARTS {
        let [start, end] = [part, part + 1].map(|part| seeds.len() * part / PARTS);
        let path = Path::new(&directory).join(format!("part_{part}.rs"));
        fs::write(path, source::modules(&seeds[start..end])).expect("OUT_DIR is writable");
    }
}
