use std::fs;
use std::path::Path;

use crate::harness::Example;

const LINT: Example = Example("lint");

#[test]
fn each_slip_is_reported_with_its_line() {
    let expected = "\
sample.rs:2: `.len() == 0` is `.is_empty()`
sample.rs:2: both sides of `==` are the same
sample.rs:5: these two `if`s could be one, with `&&`
sample.rs:5: `!!x` is `x`
sample.rs:7: this swap loses a value
sample.rs:11: this is assigned to itself
";
    assert_eq!(LINT.run(&[]).output(), expected);
}

#[test]
fn code_that_only_looks_like_a_slip_passes() {
    let source = "fn f() { a == b; next() == next(); !-x; v.len() == 1; v.len(1) == 0; a = b; b = c;
        if a { if b {} else {} } if a { if b {} } else {} if a { g(); if b {} } }";
    assert_eq!(LINT.read(source).output(), "");
}

#[test]
fn a_file_that_does_not_parse_leaves_the_others_to_be_read() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("lint");
    fs::create_dir_all(folder.join("inner")).unwrap();
    fs::write(folder.join("broken.rs"), "fn f() {\n    let = 1;\n}").unwrap();
    fs::write(folder.join("notes.txt"), "not Rust").unwrap();
    fs::write(folder.join("inner/good.rs"), "\nconst A: bool = !!B;").unwrap();
    let output = LINT.command().current_dir(folder).arg(".").output().unwrap();
    let [printed, told] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert!(printed.ends_with("good.rs:2: `!!x` is `x`\n"), "{printed}");
    assert!(told.contains("broken.rs:2: this is not valid Rust") && told.contains("1 of the files"), "{told}");
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn it_reads_the_source_of_this_project() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let output = LINT.command().current_dir(root).args(["src", "egison-macros", "examples"]).output().unwrap();
    assert!(output.status.success() && output.stdout.is_empty(), "{output:?}");
}
