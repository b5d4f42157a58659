//! The shared reading of input, seen through the poker example.

use std::io::Write;
use std::process::Stdio;

use crate::harness::Example;

const POKER: Example = Example("poker");
const ROWS: &str = "1,2,2,2,3,7,4,9,1,13,1\n2,3,2,5,2,8,2,11,2,12,5\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let plain = POKER.read(ROWS);
    plain.assert_prints(&["2 of 2 labels agree"]);
    let marked = format!("\u{FEFF}{ROWS}");
    let forms: [Vec<u8>; _] = [
        ROWS.replace('\n', "\r\n").into(),
        ROWS.replace('\n', "\r").into(),
        ROWS.replace('\n', "\n\n  \n,,,\n").into(),
        ROWS.replace('\n', ",, # checked\n").into(),
        ROWS.trim_end().into(),
        ROWS.replace(',', ";").into(),
        ROWS.replace(',', "\t").into(),
        ROWS.replace(',', " | ").into(),
        ROWS.replace(',', ".0,").into(),
        ROWS.replace(',', ".000000000000000000e+00 ").into(),
        format!("```csv\n{ROWS}```\n").into(),
        ROWS.lines().map(|row| format!("\"{}\"\n", row.replace(',', "\",\""))).collect::<String>().into(),
        format!("Hands of 2024\nS1,C1,S2,C2,S3,C3,S4,C4,S5,C5,CLASS\n{ROWS}").into(),
        [b"# donn\xE9es\n", ROWS.as_bytes()].concat(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(ROWS, u16::to_le_bytes),
        utf16(ROWS, u16::to_be_bytes),
        marked.into(),
    ];
    for form in forms {
        assert_eq!(POKER.read(&form).output(), plain.output(), "{:?}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn a_skipped_header_is_reported() {
    assert!(POKER.read(format!("\ndeals\n{ROWS}")).messages().contains("input.txt:2: skipped `deals` as a header"));
}

#[test]
fn a_mistyped_first_record_is_no_header() {
    POKER.read("XS KS QS JS TS\nAS KS QS JS TS\n").assert_fails("input.txt:1: `XS` is not a card");
}

#[test]
fn words_after_the_first_record_are_no_header() {
    POKER.read(format!("{ROWS}the end\n")).assert_fails("input.txt:3: `the` is not a card");
}

#[test]
fn line_numbers_count_blank_lines_and_comments() {
    POKER.read("# hands\r\n\r\nAS KS\r\n").assert_fails("input.txt:3: ");
}

#[test]
fn an_empty_cell_does_not_shift_the_columns() {
    POKER.read("1,2,,2,3,3,4,4,1,1,1\n").assert_fails("input.txt:1: column 3 is empty");
    POKER.read(",2,2,3,3,4,4,1,1,2,1\n").assert_fails("input.txt:1: column 1 is empty");
}

#[test]
fn a_spreadsheet_error_is_no_comment() {
    POKER.read(format!("{ROWS}#N/A,2,2,2,3,7,4,9,1,13,1\n")).assert_fails("input.txt:3: `#N/A` is not a suit");
}

#[test]
fn a_missing_empty_or_binary_file_is_refused() {
    POKER.run(&["no/such.file"]).assert_fails("cannot read no/such.file");
    POKER.read("").assert_fails("input.txt: there are no hands");
    POKER.read((0..=255).cycle().skip(2).take(2000).collect::<Vec<u8>>()).assert_fails("error: input.txt:");
}

#[test]
fn a_dash_reads_the_standard_input() {
    let mut child = POKER.command().arg("-").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(ROWS.as_bytes()).unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(output, POKER.read(ROWS).output().replace("input.txt", "<stdin>"));
}
