//! What the examples share: the command line, the exit status and the reading of input. No pattern is in here.

#![allow(dead_code, reason = "every example compiles this module, and none needs all of it")]

mod decode;
pub mod input;
pub mod labels;
pub mod table;

use std::error::Error;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Runs an example on the command line's arguments. It writes to the stream that it is given, because `println!`
/// panics when the reader of a pipe has left.
pub fn run(help: &str, example: impl FnOnce(&[&str], &mut dyn Write) -> Result) -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let out = &mut io::stdout().lock();

    let outcome = if arguments.iter().any(|argument| matches!(*argument, "--help" | "-h")) {
        writeln!(out, "{help}").map_err(Into::into)
    } else if let Some(option) = arguments.iter().find(|argument| argument.starts_with("--") && !offers(help, argument))
    {
        Err(format!("there is no option {}; try --help", quoted(option)).into())
    } else {
        example(&arguments, out)
    };

    match outcome {
        Err(error) if error.downcast_ref().map(io::Error::kind) != Some(ErrorKind::BrokenPipe) => {
            tell(&format!("error: {error}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Whether the help has a line that explains the option.
fn offers(help: &str, option: &str) -> bool {
    help.lines().any(|line| line.split_whitespace().next() == Some(option))
}

/// Writes to the standard error stream. If that is closed, nobody is left to tell.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// The error for a command line of the wrong shape.
pub fn unexpected(arguments: &[&str]) -> Box<dyn Error> {
    format!("unexpected arguments {}; try --help", quoted(&arguments.join(" "))).into()
}

/// A piece of input for a message: short and printable, even if it comes from a binary file.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut letters = text.chars();
    let shown: String = letters.by_ref().take(LONGEST).map(|c| if c.is_control() { '?' } else { c }).collect();
    format!("`{shown}{}`", if letters.next().is_some() { "..." } else { "" })
}

/// The items with a separator between them.
pub fn joined(items: impl IntoIterator<Item: ToString>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
