//! What holds for every example.

use std::path::Path;
use std::{fs, io};

use crate::harness::Example;

/// Read from the folder, so that a new example is covered at once.
fn examples() -> Vec<Example> {
    let folders = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples")).unwrap().map(Result::unwrap);
    let programs = folders.filter(|folder| folder.path().join("main.rs").exists());
    let examples: Vec<_> = programs.map(|folder| Example(folder.file_name().into_string().unwrap().leak())).collect();
    assert!(!examples.is_empty());
    examples
}

#[test]
fn help_shows_the_usage() {
    for example in examples() {
        assert!(example.run(&["--help"]).output().contains(&format!("Usage: {}", example.0)));
    }
}

#[test]
fn bad_arguments_are_refused() {
    for example in examples() {
        example.run(&["--fast"]).assert_fails("there is no option `--fast`");
        example.run(&["what", "is", "this"]).assert_fails("error: ");
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    for example in examples() {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let output = example.command().stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{}: {output:?}", example.0);
    }
}
