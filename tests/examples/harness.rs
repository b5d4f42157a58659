//! Builds an example and runs it.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::{env, fs, process};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// An example, by its name.
#[derive(Clone, Copy)]
pub struct Example(pub &'static str);

/// How a run ended.
pub struct Run(Output);

impl Example {
    /// `cargo test --test examples` does not build the examples, so one that is lying there may be stale.
    pub fn command(self) -> Command {
        static BUILT: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
        let target = Path::new(SCRATCH).parent().unwrap();
        let mut built = BUILT.lock().unwrap_or_else(PoisonError::into_inner);
        if !built.contains(self.0) {
            let mut cargo = Command::new(env!("CARGO"));
            cargo.current_dir(env!("CARGO_MANIFEST_DIR")).args(["build", "--example", self.0, "--target-dir"]);
            let features = if self.0 == "json" { "serde_json" } else { "" };
            Run(cargo.arg(target).args(["--features", features]).output().unwrap()).output();
            built.insert(self.0);
        }
        Command::new(target.join("debug/examples").join(self.0).with_extension(env::consts::EXE_EXTENSION))
    }

    pub fn run(self, arguments: &[&str]) -> Run {
        Run(self.command().args(arguments).output().unwrap())
    }

    /// Runs on a file named `input.txt` that holds the bytes.
    pub fn read(self, contents: impl AsRef<[u8]>) -> Run {
        self.read_with(contents, &[])
    }

    pub fn read_with(self, contents: impl AsRef<[u8]>, arguments: &[&str]) -> Run {
        static RUNS: AtomicUsize = AtomicUsize::new(0);
        let folder = Path::new(SCRATCH).join(format!("run-{}-{}", process::id(), RUNS.fetch_add(1, Ordering::Relaxed)));
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("input.txt"), contents).unwrap();
        let output = self.command().current_dir(&folder).arg("input.txt").args(arguments).output().unwrap();
        fs::remove_dir_all(folder).unwrap();
        Run(output)
    }
}

impl Run {
    pub fn messages(&self) -> String {
        String::from_utf8_lossy(&self.0.stderr).into_owned()
    }

    /// What a successful run printed.
    #[track_caller]
    pub fn output(&self) -> String {
        assert!(self.0.status.success(), "{}:\n{}", self.0.status, self.messages());
        String::from_utf8(self.0.stdout.clone()).unwrap()
    }

    /// Asserts success, and that each of the lines was printed, whatever its indentation.
    #[track_caller]
    pub fn assert_prints(&self, lines: &[&str]) {
        let output = self.output();
        for line in lines {
            assert!(output.lines().any(|printed| printed.trim() == *line), "no line {line:?} in:\n{output}");
        }
    }

    /// Asserts the exit status of an error, which is not that of a panic, and a part of the message.
    #[track_caller]
    pub fn assert_fails(&self, message: &str) {
        let messages = self.messages();
        assert_eq!(self.0.status.code(), Some(1), "{messages}");
        assert!(messages.contains(message), "no {message:?} in:\n{messages}");
    }
}
