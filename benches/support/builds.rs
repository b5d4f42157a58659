//! How long a user's crate takes to build, dependencies aside.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, io};

/// Prints the times for each named source. If `AGAINST` names a commit, also prints the ratio of each time to that
/// with the library of that commit.
pub fn report(sources: &[(impl AsRef<str>, impl AsRef<str>)]) -> io::Result<()> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("build-time");
    let mut crates = vec![user(folder.join("now"), Path::new(env!("CARGO_MANIFEST_DIR")))?];
    if let Ok(commit) = env::var("AGAINST") {
        crates.push(user(folder.join("then"), &export(&commit, &folder)?)?);
    }
    println!("{:<36}{:>16}{:>16}", "crate", "debug", "release");
    for (name, source) in sources {
        let (name, source) = (name.as_ref(), source.as_ref());
        let cell = |times: Vec<Duration>| match times[..] {
            [now, then] => format!("{now:.2?} ({:.2})", now.div_duration_f64(then)),
            _ => format!("{:.2?}", times[0]),
        };
        let [debug, release] = [build(&crates, source, "dev")?, build(&crates, source, "release")?].map(cell);
        println!("{name:<36}{debug:>16}{release:>16}");
    }
    Ok(())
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

/// For each crate, the best of three builds with this source, or of `BUILDS`. The crates take turns.
fn build(crates: &[PathBuf], source: &str, profile: &str) -> io::Result<Vec<Duration>> {
    let mut best = vec![Duration::MAX; crates.len()];
    let attempts = env::var("BUILDS").map_or(Ok(3), |count| count.parse()).map_err(io::Error::other)?;
    for _ in 0..attempts {
        for (folder, best) in crates.iter().zip(&mut best) {
            let mut cargo = Command::new(env!("CARGO"));
            cargo.args(["build", "--quiet", "--profile", profile, "--target-dir", "target"]);
            cargo.env("CARGO_INCREMENTAL", "0").current_dir(folder);
            // The dependencies are built before the clock starts.
            fs::write(folder.join("lib.rs"), "")?;
            run(&mut cargo)?;
            fs::write(folder.join("lib.rs"), source)?;
            let start = Instant::now();
            run(&mut cargo)?;
            *best = start.elapsed().min(*best);
        }
    }
    Ok(best)
}
