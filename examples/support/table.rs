//! Files with columns. A header may name them, and then they can stand in any order and among others.

use super::input::{Line, MOST_HEADER_LINES, is_header, note_header, words};
use super::{Result, quoted};

/// The records of a file, and what its header says.
pub struct Table<'a> {
    /// The last line that was skipped before the records, whether or not its names were known.
    pub header: Option<Line<'a>>,
    pub rows: Vec<Line<'a>>,
    columns: Option<Columns>,
}

struct Columns {
    separator: Option<char>,
    names: Vec<String>,
    chosen: Vec<usize>,
}

/// The names in a header, in lower case and with nothing but their letters and digits.
pub struct Names(pub Vec<String>);

impl Names {
    /// The column that has one of these names. An earlier name is preferred.
    pub fn find(&self, names: &[impl AsRef<str>]) -> Option<usize> {
        names.iter().find_map(|name| self.0.iter().position(|own| own == name.as_ref()))
    }
}

impl<'a> Table<'a> {
    /// `choose` gives the columns to read, in the order in which they are wanted, if it knows a header's names.
    pub fn new(
        lines: impl Iterator<Item = Line<'a>>,
        is_data: impl Fn(&str) -> bool,
        choose: impl Fn(&Names) -> Option<Vec<usize>>,
    ) -> Result<Self> {
        let (mut lines, mut header, mut columns) = (lines.peekable(), None, None);
        for _ in 0..MOST_HEADER_LINES {
            let Some(&line) = lines.peek() else { break };
            columns = Columns::new(line.text, &choose).map_err(|error| line.error(error))?;
            if columns.is_none() && !is_header(&line, &is_data) {
                break;
            }
            header = lines.next();
            if columns.is_some() {
                break;
            }
            note_header(&line);
        }
        // Files that were joined repeat their header.
        let rows = lines.filter(|line| header.is_none_or(|header| header.text != line.text)).collect();
        Ok(Self { header, rows, columns })
    }

    pub fn has_known_names(&self) -> bool {
        self.columns.is_some()
    }

    /// Parses the fields of the chosen columns, or all of a row's fields if no header has named them.
    pub fn parse<T>(&self, row: Line, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
        match &self.columns {
            Some(columns) => columns.parse(row.text, parse).map_err(|error| row.error(error)),
            None => row.parse(parse),
        }
    }
}

impl Columns {
    fn new(header: &str, choose: impl Fn(&Names) -> Option<Vec<usize>>) -> Result<Option<Self>> {
        let separator = ['\t', ';', '|', ','].into_iter().find(|&it| cells(header, Some(it)).len() > 1);
        let names = Vec::from_iter(cells(header, separator).into_iter().map(str::to_owned));
        let plain = |name: &String| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let plain = Names(names.iter().map(plain).collect());
        let Some(chosen) = choose(&plain) else { return Ok(None) };
        let is_repeated = |&&column: &&usize| plain.0.iter().filter(|&name| *name == plain.0[column]).count() > 1;
        if let Some(&column) = chosen.iter().find(is_repeated) {
            return Err(format!("two columns are named {}: rename one", quoted(&names[column])).into());
        }
        Ok(Some(Self { separator, names, chosen }))
    }

    fn parse<T>(&self, row: &str, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
        let cells = if self.names.len() == 1 { vec![row] } else { cells(row, self.separator) };
        // A separator that is not in quotes would shift the later cells into the wrong columns.
        if cells.iter().skip(self.names.len()).any(|cell| !cell.is_empty()) {
            return Err(format!("the header has {} columns, but this has {}", self.names.len(), cells.len()).into());
        }
        let fields = Vec::from_iter(self.chosen.iter().map(|&column| cells.get(column).copied().unwrap_or("")));
        let empty = |index: usize| format!("the column {} is empty", quoted(&self.names[self.chosen[index]])).into();
        match (fields.iter().position(|field| field.is_empty()), &fields[..]) {
            (None, [whole]) => parse(&Vec::from_iter(words(whole))),
            (None, _) => parse(&fields),
            // The last may be one that a record can do without, such as its label.
            (Some(last), _) if last + 1 == fields.len() => parse(&fields[..last]).map_err(|_| empty(last)),
            (Some(index), _) => Err(empty(index)),
        }
    }
}

/// Splits a line at each separator outside double quotes. With no separator, any run of spaces is one.
fn cells(text: &str, separator: Option<char>) -> Vec<&str> {
    let mut is_quoted = false;
    let pieces = text.split(|c: char| {
        is_quoted ^= c == '"';
        !is_quoted && separator.map_or(c.is_whitespace(), |separator| c == separator)
    });
    pieces
        .filter(|cell| separator.is_some() || !cell.is_empty())
        .map(|cell| cell.trim().trim_matches(['"', '\'']).trim())
        .collect()
}
