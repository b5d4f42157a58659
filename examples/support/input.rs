//! Files as numbered lines, and lines as fields.

use std::error::Error;
use std::fmt::{self, Display};
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::Path;
use std::str::FromStr;

use super::decode::decode;
use super::{Result, quoted, tell};

const SEPARATORS: [char; 3] = [',', ';', '|'];
/// Room for a title and the names of the columns, yet a file of another kind is refused early.
pub(super) const MOST_HEADER_LINES: usize = 4;

/// A text, and its name in messages.
pub struct Source {
    name: String,
    text: String,
}

/// A line that is neither blank nor a comment. It prints as `file:number`.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    file: &'a str,
    pub number: usize,
    pub text: &'a str,
}

impl Source {
    /// Reads a file, or the standard input for `-`.
    pub fn read(path: &str) -> Result<Self> {
        let (name, bytes) = if path == "-" {
            let mut bytes = Vec::new();
            ("<stdin>", io::stdin().read_to_end(&mut bytes).map(|_| bytes))
        } else {
            (path, std::fs::read(path))
        };
        let bytes = bytes.map_err(|error| format!("cannot read {name}: {error}"))?;
        Ok(Self { name: name.into(), text: decode(&bytes) })
    }

    pub fn built_in(name: &str, text: &str) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The lines without their `#` comments. A spreadsheet's empty row, `,,,`, and a Markdown fence are blank.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let mut next = 1;
        let lines = records(&self.text).map(move |text| {
            let number = next;
            next += 1 + text.matches('\n').count();
            // A tab at the start follows an empty cell.
            Line { file: &self.name, number, text: without_comment(text).trim_end().trim_start_matches(' ') }
        });
        lines.filter(|line| words(line.text).next().is_some_and(|word| !word.starts_with("```")))
    }

    pub fn error(&self, message: impl Display) -> Box<dyn Error> {
        format!("{self}: {message}").into()
    }
}

impl Line<'_> {
    pub fn error(&self, message: impl Display) -> Box<dyn Error> {
        format!("{self}: {message}").into()
    }

    /// Parses the line's fields, and puts the file and the line before any error.
    pub fn parse<T>(&self, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
        parse_fields(self.text, parse).map_err(|error| self.error(error))
    }
}

impl Display for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)
    }
}

impl Display for Line<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.number)
    }
}

/// Whether an argument that could also be a hand is meant as a file, even as one that is missing.
pub fn is_file(argument: &str) -> bool {
    argument == "-" || argument.contains(['/', '\\', '.']) || Path::new(argument).exists()
}

/// Parses the fields of an argument, and puts the argument before any error.
pub fn parse_argument<T>(argument: &str, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
    parse_fields(argument, parse).map_err(|error| format!("in {}: {error}", quoted(argument)).into())
}

/// Drops the first lines if most of their words are not data. Each is reported, in case it was a mistyped record.
pub fn skip_header<'a>(
    lines: impl Iterator<Item = Line<'a>>,
    is_data: impl Fn(&str) -> bool,
) -> impl Iterator<Item = Line<'a>> {
    let rest = lines.enumerate().skip_while(move |(index, line)| {
        let skipped = *index < MOST_HEADER_LINES && is_header(line, &is_data);
        if skipped {
            note_header(line);
        }
        skipped
    });
    rest.map(|(_, line)| line)
}

pub(super) fn is_header(line: &Line, is_data: impl Fn(&str) -> bool) -> bool {
    let data: Vec<bool> = words(line.text).map(|word| is_data(word) || word.parse::<f64>().is_ok()).collect();
    !data[0] && 2 * data.iter().filter(|&&is_data| is_data).count() < data.len()
}

pub(super) fn note_header(line: &Line) {
    tell(&format!("note: {line}: skipped {} as a header", quoted(line.text)));
}

/// A whole number in a range. A program may have written it as `3.0` or `3.00e+00`, but `3.000` could be thousands.
pub fn number<T: FromStr + PartialOrd + Display>(field: &str, what: &str, range: RangeInclusive<T>) -> Result<T> {
    let is_exact = |number: &f64| number.fract() == 0.0 && number.abs() < 1e15;
    let is_float = field.contains(['.', 'e', 'E']) && !field.ends_with(".000");
    let float = is_float.then(|| field.parse().ok().filter(is_exact)).flatten().map(|number| number.to_string());
    let whole = float.as_deref().or(field.strip_suffix(".0")).unwrap_or(field);
    whole.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
        format!("{} is not {what}: expected a whole number from {} to {}", quoted(field), range.start(), range.end())
            .into()
    })
}

/// The pieces between spaces, separators and quotes.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || SEPARATORS.contains(&c) || matches!(c, '"' | '\''))
        .filter(|word| !word.is_empty())
}

/// The lines of a text. A cell in double quotes may run over several.
fn records(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.lines().next()?;
        let opens_cell = |(before, _): (&str, &str)| before.is_empty() || before.ends_with([',', ';', '\t']);
        let code = without_comment(first);
        let is_open = code.matches('"').count() % 2 == 1 && code.split_once('"').is_some_and(opens_cell);
        let mut is_quoted = false;
        let end = text.find(|c| {
            is_quoted ^= is_open && c == '"';
            c == '\n' && !is_quoted
        });
        let record = &text[..end.unwrap_or(first.len())];
        text = text.get(record.len() + 1..).unwrap_or_default();
        Some(record)
    })
}

/// A `#` in quotes or in `card #1` starts no comment. Nor does a spreadsheet's error, such as `#N/A`: it is a bad
/// field, and its row must not vanish.
fn without_comment(text: &str) -> &str {
    const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    let start = text.match_indices('#').map(|(start, _)| start).find(|&start| {
        let (before, after) = text.split_at(start);
        let is_number = words(before).next().is_some() && after[1..].starts_with(|c: char| c.is_ascii_digit());
        before.matches('"').count() % 2 == 0 && !is_number && !ERRORS.iter().any(|error| after.starts_with(error))
    });
    &text[..start.unwrap_or(text.len())]
}

fn parse_fields<T>(text: &str, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
    // Passing over an empty cell would shift the later ones into the wrong columns.
    let cells = text.strip_prefix('|').unwrap_or(text).split(SEPARATORS);
    let filled: Vec<bool> = cells.map(|cell| words(cell).next().is_some()).collect();
    if let Some(gap) = filled.windows(2).position(|cells| cells == [false, true]) {
        return Err(format!("column {} is empty", gap + 1).into());
    }
    parse(&words(text).collect::<Vec<_>>())
}
