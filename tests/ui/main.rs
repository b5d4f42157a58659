//! What a user reads after a mistake. Each file in the folders here makes one, and marks each line that must get an
//! error with `//~` and a phrase of ours, or the code of an error of rustc's own.
//!
//! The `.stderr` snapshots hold rustc's wording too, so they are compared on the version that wrote them, and the marks
//! are checked against them. On any other version the marks are checked against a build. To renew the snapshots, run
//! this test with `TRYBUILD=overwrite` and read the difference.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use Breach::{Long, Quotes, Several};

const SNAPSHOT_RUSTC: &str = "rustc 1.95.";
const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const MOST_LINES: usize = 15;

#[derive(Debug, PartialEq)]
enum Breach {
    Several,
    Long,
    Quotes,
}

/// The cases where rustc says more than we would.
const EXCEPTIONS: &[(&str, &[Breach])] = &[
    // It makes several mistakes.
    ("scope/independent_mistakes", &[Several, Long]),
    // rustc words these itself.
    ("types/missing_move", &[Long]),
    ("types/branches_bind_different_types", &[Quotes]),
    // Both Rust's own pattern and the derive object.
    ("any_type/too_many_derived_parts", &[Several, Long]),
    // A name is looked up both as a type and as a value.
    ("derive/field_matcher_unknown", &[Several]),
    ("functions/unknown_function_in_body", &[Several]),
    // The mistake is in the types of an impl, which rustc reports at each item that has them.
    ("functions/body_does_not_fit_signature", &[Several, Long]),
    ("functions/signature_does_not_fit", &[Several, Long, Quotes]),
    ("functions/unknown_constructor_in_body", &[Several, Long]),
    ("matchers/slot_matcher_does_not_fit", &[Several, Long]),
    ("matchers/uses_of_a_slot_that_does_not_fit", &[Several, Long]),
    // Only a constant can tell, and rustc adds two notes to any that fails.
    ("derive/value_with_incomparable_elements", &[Long]),
    ("functions/dots_first_in_set", &[Long]),
    ("functions/literal_out_of_range", &[Long]),
];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn cases() -> Vec<PathBuf> {
    let folders = entries(&Path::new(ROOT).join("tests").join("ui")).filter(|path| path.is_dir());
    folders.flat_map(|folder| entries(&folder)).filter(|path| path.extension().is_some_and(|it| it == "rs")).collect()
}

fn snapshot(case: &Path) -> String {
    fs::read_to_string(case.with_extension("stderr")).unwrap_or_default()
}

fn is_snapshot_rustc() -> bool {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    Command::new(rustc).arg("--version").output().unwrap().stdout.starts_with(SNAPSHOT_RUSTC.as_bytes())
}

/// The errors of a case's snapshot as `build` gives them: the place, the message and the main label.
fn recorded(case: &Path) -> String {
    let short = |error: &str| {
        let mut lines = error.lines();
        let message = lines.next()?;
        let (_, place) = lines.find_map(|line| line.trim_start().strip_prefix("--> tests/ui/"))?.split_once(':')?;
        let label = lines.find_map(|line| Some(line.split_once("^ ")?.1)).unwrap_or_default();
        Some(format!("{}:{place}: error{message}: {label}\n", case.display()))
    };
    format!("\n{}", snapshot(case)).split("\nerror").skip(1).filter_map(short).collect()
}

/// Builds every case as a program of one package, and gives rustc's messages, one a line.
fn build(cases: &[PathBuf]) -> String {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'ui'\nedition = '2024'\n[dependencies]\negison.path = {ROOT:?}\n[profile.dev]\ndebug = false\n"
    );
    manifest.extend(
        cases.iter().enumerate().map(|(index, case)| format!("[[bin]]\nname = 'case{index}'\npath = {case:?}\n")),
    );
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["build", "--offline", "--keep-going", "--color=never", "--message-format=short", "--target-dir=target"])
        .env("CARGO_INCREMENTAL", "0")
        .current_dir(package)
        .output()
        .unwrap();
    String::from_utf8_lossy(&output.stderr).into_owned()
}

/// What is wrong with the errors of one case.
fn faults(case: &Path, messages: &str) -> Vec<String> {
    let (source, prefix) = (fs::read_to_string(case).unwrap(), format!("{}:", case.display()));
    let marks = (1..).zip(source.lines()).filter_map(|(number, line)| Some((number, line.split_once("//~ ")?.1)));
    let marks: Vec<(usize, &str)> = marks.collect();
    let errors = messages.lines().filter_map(|line| line.strip_prefix(&prefix)).filter(|line| line.contains(": error"));
    let errors = Vec::from_iter(errors);
    let is_on = |error: &str, number: usize| error.starts_with(&format!("{number}:"));
    let missing =
        marks.iter().filter(|(number, phrase)| !errors.iter().any(|it| is_on(it, *number) && it.contains(phrase)));
    let stray = errors.iter().filter(|error| !marks.iter().any(|(number, _)| is_on(error, *number)));
    missing
        .map(|(number, phrase)| format!("{prefix}{number}: no error says {phrase:?}; found {errors:?}"))
        .chain(stray.map(|error| format!("{prefix}{error} (on a line with no mark)")))
        .chain(marks.is_empty().then(|| format!("{prefix} no line is marked")))
        .collect()
}

#[test]
fn each_mistake_is_reported_on_its_line_and_no_other() {
    let cases = cases();
    let messages = if is_snapshot_rustc() { cases.iter().map(|case| recorded(case)).collect() } else { build(&cases) };
    assert!(!cases.is_empty() && messages.contains(".rs:"), "the cases were not built:\n{messages}");
    let faults = Vec::from_iter(cases.iter().flat_map(|case| faults(case, &messages)));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// What keeps a snapshot from being one short error that quotes only the user's code.
fn breaches(snapshot: &str) -> Vec<Breach> {
    let quotes_others = |line: &str| {
        ["--> ", "::: "]
            .iter()
            .any(|mark| line.trim_start().strip_prefix(mark).is_some_and(|it| !it.starts_with("tests/ui/")))
    };
    let checks = [
        (Several, snapshot.lines().filter(|line| line.starts_with("error")).count() > 1),
        (Long, snapshot.lines().count() > MOST_LINES),
        (Quotes, snapshot.lines().any(quotes_others)),
    ];
    checks.into_iter().filter_map(|(breach, is_so)| is_so.then_some(breach)).collect()
}

#[test]
fn a_mistake_gets_one_short_error_that_quotes_only_the_users_code() {
    let wrong = cases().into_iter().filter_map(|case| {
        let found = breaches(&snapshot(&case));
        let exception = EXCEPTIONS.iter().find(|(name, _)| case.with_extension("").ends_with(name));
        let allowed = exception.map_or(&[][..], |(_, allowed)| allowed);
        (found != allowed).then(|| format!("{}: {found:?}, but the exceptions say {allowed:?}", case.display()))
    });
    assert_eq!(Vec::from_iter(wrong), [""; 0]);
}

#[test]
fn the_messages_are_those_of_the_snapshots() {
    let tests = trybuild::TestCases::new();
    // With a passing case, trybuild builds instead of checking. Only a build finds the mistakes that constants report.
    tests.pass("tests/ui/no_mistake.rs");
    if is_snapshot_rustc() {
        tests.compile_fail("tests/ui/*/*.rs");
    } else {
        // The harness would swallow `eprintln!`.
        let note = format!("the snapshots are of {SNAPSHOT_RUSTC}x, so only the `//~` marks are checked\n");
        std::io::stderr().write_all(note.as_bytes()).unwrap();
    }
}
