//! Finds things at any depth of a JSON document. The patterns are in `rules.rs`.

mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::process::ExitCode;

use rules::{two_versions, values_of};
use serde_json::Value;
use support::input::Source;
use support::{Result, joined, quoted, unexpected};

const HELP: &str = "\
Finds things at any depth of a JSON document.

Usage: json [FILE [KEY]]

  FILE  a JSON document, or - for the standard input: prints each package that it has in two versions
  KEY   prints each value of this key instead, after the keys that lead to it

With no arguments, reads a built-in document. To try a real one:

  cargo metadata --format-version 1 | cargo run --features serde_json --example json -- -";

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| match *arguments {
        [] => print_versions(&parse(&Source::built_in("sample.json", include_str!("sample.json")))?, out),
        [file] => print_versions(&parse(&Source::read(file)?)?, out),
        [file, key] => print_values(&parse(&Source::read(file)?)?, key, out),
        _ => Err(unexpected(arguments)),
    })
}

fn parse(source: &Source) -> Result<Value> {
    serde_json::from_str(source.text()).map_err(|error| source.error(error))
}

fn print_versions(document: &Value, out: &mut dyn Write) -> Result {
    let mut packages = BTreeMap::<_, BTreeSet<_>>::new();
    for (name, versions) in two_versions(document) {
        packages.entry(name).or_default().extend(versions);
    }
    if packages.is_empty() {
        writeln!(out, "no package is there in two versions")?;
    }
    for (name, versions) in packages {
        writeln!(out, "{name}: {}", joined(versions, ", "))?;
    }
    Ok(())
}

fn print_values(document: &Value, key: &str, out: &mut dyn Write) -> Result {
    let mut found = values_of(document, key).peekable();
    if found.peek().is_none() {
        return Err(format!("no object has the key {}", quoted(key)).into());
    }
    for (path, value) in found {
        writeln!(out, "{}: {value}", joined(path.into_iter().chain([key]), "."))?;
    }
    Ok(())
}
