//! Prints how long a user's crate takes to build, dependencies aside. If `AGAINST` names a commit, it also prints the
//! ratio of each time to that with the library of that commit.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, io};

const POKER: &str = include_str!("work/poker_rules.rs");
const MAHJONG: &str = include_str!("work/mahjong_rules.rs");

fn chain(length: usize) -> String {
    let links: String = (1..length).map(|step| format!("#(x + {step}) :: ")).collect();
    format!(
        "use egison::prelude::*;
        pub fn starts(xs: &[i32]) -> Vec<i32> {{ match_all!(xs as Multiset(Integer) with $x :: {links} _ => x).collect() }}"
    )
}

fn run(command: &mut Command) -> io::Result<()> {
    if command.status()?.success() { Ok(()) } else { Err(io::Error::other(format!("{command:?} failed"))) }
}

/// Makes a crate in this folder that depends on the library in another.
fn user(folder: PathBuf, library: &Path) -> io::Result<PathBuf> {
    fs::create_dir_all(&folder)?;
    let package = "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[lib]\npath = 'lib.rs'";
    fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\negison.path = {library:?}\n"))?;
    Ok(folder)
}

/// Unpacks a commit.
fn export(commit: &str, folder: &Path) -> io::Result<PathBuf> {
    let (archive, files) = (folder.join("commit.tar"), folder.join(commit));
    fs::create_dir_all(&files)?;
    run(Command::new("git").args(["archive", commit, "--output"]).arg(&archive))?;
    run(Command::new("tar").arg("-xf").arg(&archive).current_dir(&files))?;
    Ok(files)
}

/// For each crate, the best of three builds with this source. The crates take turns.
fn build(crates: &[PathBuf], source: &str, profile: &str) -> io::Result<Vec<Duration>> {
    let mut best = vec![Duration::MAX; crates.len()];
    for attempt in 0..3 {
        for (folder, best) in crates.iter().zip(&mut best) {
            fs::write(folder.join("lib.rs"), format!("{source}\n// {attempt}\n"))?;
            let start = Instant::now();
            run(Command::new(env!("CARGO"))
                .args(["build", "--quiet", "--profile", profile, "--target-dir", "target"])
                .env("CARGO_INCREMENTAL", "0")
                .current_dir(folder))?;
            *best = start.elapsed().min(*best);
        }
    }
    Ok(best)
}

fn main() -> io::Result<()> {
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("build-time");
    let mut crates = vec![user(folder.join("now"), Path::new(env!("CARGO_MANIFEST_DIR")))?];
    if let Ok(commit) = env::var("AGAINST") {
        crates.push(user(folder.join("then"), &export(&commit, &folder)?)?);
    }
    // The second classifier is there to measure `matcher!`, and is no part of the paper's figure.
    let poker = POKER
        .replace("classifier!(written", "#[cfg(any())] classifier!(written")
        .replace("struct Cards", "pub struct Cards");
    let both = format!("pub mod poker {{ {poker} }} pub mod mahjong {{ {MAHJONG} }}");
    println!("{:<20}{:>16}{:>16}", "crate", "debug", "release");
    for (name, source) in
        [("mahjong", MAHJONG), ("poker and mahjong", &both), ("chain of 10", &chain(10)), ("chain of 100", &chain(100))]
    {
        let cell = |times: Vec<Duration>| match times[..] {
            [now, then] => format!("{now:.2?} ({:.2})", now.div_duration_f64(then)),
            _ => format!("{:.2?}", times[0]),
        };
        let [debug, release] = [build(&crates, source, "dev")?, build(&crates, source, "release")?].map(cell);
        println!("{name:<20}{debug:>16}{release:>16}");
    }
    Ok(())
}
