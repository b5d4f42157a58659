//! Lexes and optimises a stack machine's program. The patterns are in `rules.rs`.

mod op;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use support::input::Source;
use support::{joined, quoted, unexpected};

const HELP: &str = "\
Shortens a stack machine's program, and prints it with the number of steps that this took.

Usage: stack [FILE]

  FILE  integers, `+`, `*`, `neg`, `dup`, `drop` and `swap`, with comments from `#` to the end of a line;
        `-` is the standard input, and with no file a built-in program is used";

const PROGRAM: &str = "\
dup 2 3 * * swap   # 6x, under x
1 dup neg + +      # x + 0
swap swap +        # 7x";

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        let source = match arguments {
            [] => Source::built_in("the built-in program", PROGRAM),
            [path] => Source::read(path)?,
            _ => return Err(unexpected(arguments)),
        };
        let mut code = Vec::new();
        for (line, text) in (1..).zip(source.text().lines()) {
            for op in rules::lex(text) {
                code.push(
                    op.map_err(|word| format!("{source}:{line}: {} is no operation or 64-bit integer", quoted(word)))?,
                );
            }
        }
        let (before, steps) = (code.len(), rules::optimise(&mut code));
        writeln!(out, "{}", joined(&code, " "))?;
        Ok(writeln!(out, "# operations: {before} before, {} after; steps: {steps}", code.len())?)
    })
}
