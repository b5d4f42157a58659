//! Reports slips in Rust source. The patterns are in `rules.rs`.

mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use rules::{lossy_swaps, slip_in_expression};
use support::input::Source;
use support::{Result, tell};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

const HELP: &str = "\
Reports slips in Rust source, such as `x == x`, `!!x` and a swap that loses a value.

Usage: lint [PATH]...

  PATH  a Rust file, a folder to search for them, or - for the standard input

With no arguments, reads a built-in file. What stands inside a macro's brackets is not read.";

const SAMPLE: &str = "\
fn tidy(items: &mut Vec<u32>, mut low: u32, mut high: u32, sorted: bool) {
    if items.len() == 0 || low == low {
        return;
    }
    if !!sorted {
        if low > high {
            low = high;
            high = low;
        }
    }
    items[0] = items[0];
}";

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        if arguments.is_empty() {
            return print("sample.rs", &slips("sample.rs", SAMPLE)?, out);
        }
        let mut pending = Vec::from_iter(arguments.iter().rev().map(|path| path.to_string()));
        let mut failures = 0;
        while let Some(path) = pending.pop() {
            let found = if Path::new(&path).is_dir() {
                entries(&path).map(|entries| pending.extend(entries.into_iter().rev())).map(|()| Vec::new())
            } else {
                Source::read(&path).and_then(|source| slips(&path, source.text()))
            };
            match found {
                Ok(found) => print(&path, &found, out)?,
                Err(error) => {
                    tell(&format!("error: {error}"));
                    failures += 1;
                }
            }
        }
        if failures > 0 { Err(format!("{failures} of the files could not be read").into()) } else { Ok(()) }
    })
}

/// The Rust files and the folders in a folder, in order. Links, hidden folders and `target` are left out.
fn entries(folder: &str) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{folder}: {error}"))? {
        let entry = entry?;
        let (kind, name) = (entry.file_type()?, entry.file_name().to_string_lossy().into_owned());
        if (kind.is_file() && name.ends_with(".rs")) || (kind.is_dir() && name != "target" && !name.starts_with('.')) {
            paths.push(entry.path().to_string_lossy().into_owned());
        }
    }
    paths.sort();
    Ok(paths)
}

/// The line of a slip, and what is wrong there.
type Slip = (usize, &'static str);

fn slips(path: &str, text: &str) -> Result<Vec<Slip>> {
    let file = syn::parse_file(text)
        .map_err(|error| format!("{path}:{}: this is not valid Rust: {error}", error.span().start().line))?;
    let mut finder = Finder(Vec::new());
    finder.visit_file(&file);
    finder.0.sort_by_key(|&(line, _)| line);
    Ok(finder.0)
}

fn print(path: &str, slips: &[Slip], out: &mut dyn Write) -> Result {
    Ok(slips.iter().try_for_each(|(line, slip)| writeln!(out, "{path}:{line}: {slip}"))?)
}

/// Shows the rules each expression and each block, wherever among syn's many types it lies.
struct Finder(Vec<Slip>);

impl Visit<'_> for Finder {
    fn visit_expr(&mut self, expr: &syn::Expr) {
        self.0.extend(slip_in_expression(expr).map(|slip| (expr.span().start().line, slip)));
        visit::visit_expr(self, expr);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.0.extend(lossy_swaps(block).map(|first| (first.span().start().line, "this swap loses a value")));
        visit::visit_block(self, block);
    }
}
