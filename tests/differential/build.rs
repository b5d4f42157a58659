//! Writes the random patterns as calls of the real macros.

use std::{env, fs, path::Path};

/// The crates under `tests`. They compile side by side, and one crate of 500 patterns would take 5 GB of memory.
const PARTS: u64 = 5;

fn setting(name: &str, default: u32) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    let parse = |text: String| text.parse().unwrap_or_else(|error| panic!("{name}={text} is no 32-bit count: {error}"));
    env::var(name).map_or(default, parse).into()
}

fn main() {
    let (first, count) = (setting("DIFFERENTIAL_SEED", 0), setting("DIFFERENTIAL_PATTERNS", 500));
    let directory = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    for part in 0..PARTS {
        let [start, end] = [part, part + 1].map(|part| first + count * part / PARTS);
        let path = Path::new(&directory).join(format!("part_{part}.rs"));
        fs::write(path, egison_reference::source::modules(start..end)).expect("OUT_DIR is writable");
    }
}
