//! Lays a record out as a table.

use alloc::{format, string::String, vec::Vec};
use core::fmt;

use crate::search::record::{Kind, LONGEST, Label, MAX_STEPS, Record, Row, Visit};

/// How many characters of a part are shown.
const LONGEST_PART: usize = 48;
/// How many of the last items of a sequence are shown.
const LAST_ITEMS: usize = 12;
/// In the order of their bits.
const SHORTCUTS: [&str; 6] = ["seek", "measure", "skip", "remember", "retreat", "ascend"];

/// What `explain!` has seen of a search. `{}` and `{:?}` both print it, in a layout that is meant for people and may
/// change.
///
/// ```
/// # use egison::prelude::*;
/// let pair = explain!([3, 5, 3] as Multiset(Integer) with $x :: #x :: _);
/// assert!(pair.results() > 0, "{pair}");
/// ```
#[derive(Clone)]
#[must_use = "print it, or ask for its `results`"]
pub struct Explanation {
    input: &'static str,
    rows: Vec<Row>,
    results: usize,
    is_complete: bool,
    /// The row at which a search with no result got no further, and what it had there.
    furthest: Option<(usize, String)>,
    /// What surveys have found on the way there, the outermost first.
    notes: Vec<String>,
}

impl Explanation {
    pub(super) fn new(input: &'static str, record: Record) -> Self {
        let visits = record.furthest.visits().filter(|_| record.results == 0);
        let visits = Vec::from_iter(visits.map(|visit| (&record.rows[visit.row].part, visit)));
        let furthest = visits.first().map(|(part, visit)| {
            let of_loop = |row: &Row| part.kind == Kind::NextRound && part.is_owned_by(&row.part);
            (record.rows.iter().position(of_loop).unwrap_or(visit.row), circumstances(&visits))
        });
        let notes = visits.iter().rev().flat_map(|(_, visit)| visit.notes.clone()).collect();
        Self { input, notes, rows: record.rows, results: record.results, is_complete: !record.is_stopped, furthest }
    }

    /// How many results the search has found.
    #[must_use]
    pub fn results(&self) -> usize {
        self.results
    }

    /// Whether the search came to its end, and was not stopped after a million steps.
    #[must_use]
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    fn remarks(&self, index: usize) -> Vec<String> {
        let Row { looked_up, sought, shortcuts, .. } = self.rows[index];
        let allowed =
            (0..).zip(SHORTCUTS).filter(|(bit, _)| shortcuts >> bit & 1 == 1).map(|(_, it)| format!("may {it}"));
        let counts = [("looked up", looked_up), ("sought in an index", sought)].into_iter().filter(|(_, n)| *n > 0);
        let furthest = self.furthest.iter().filter(|(row, _)| *row == index).map(|(_, text)| text.clone());
        let times = |count| if count == 1 { String::from("once") } else { format!("{count} times") };
        allowed.chain(counts.map(|(what, count)| format!("{what} {}", times(count)))).chain(furthest).collect()
    }

    /// A `::` goes without saying where its head has a line, unless there is more to tell.
    fn has_line(&self, index: usize) -> bool {
        let part = &self.rows[index].part;
        match part.kind {
            Kind::Name | Kind::NextRound => false,
            Kind::Length => self.rows[index].tried > 0,
            Kind::Cons => !self.remarks(index).is_empty() || !self.rows.iter().any(|row| row.part.is_owned_by(part)),
            _ => true,
        }
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", one_line(self.input))?;
        match self.results {
            0 => write!(out, "no result")?,
            1 => write!(out, "1 result")?,
            results => write!(out, "{results} results")?,
        }
        if !self.is_complete {
            write!(out, " so far: stopped after {MAX_STEPS} steps")?;
        }

        let mut lines = Vec::from_iter((0..self.rows.len()).filter(|&index| self.has_line(index)));
        lines.sort_by_key(|&index| {
            let Label { function, number, .. } = self.rows[index].part;
            (!function.is_empty(), self.rows.iter().position(|row| row.part.function == function), number)
        });
        let names = Vec::from_iter(lines.iter().map(|&index| indented(&self.rows[index].part)));
        let Some(width) = names.iter().map(|name| name.chars().count().max(4)).max() else { return Ok(()) };
        write!(out, "\n{:width$}{:>9}{:>9}", "part", "tried", "matched")?;
        let mut function = "";
        for (index, name) in lines.into_iter().zip(names) {
            let Row { part, tried, matched, .. } = &self.rows[index];
            if core::mem::replace(&mut function, part.function) != part.function {
                write!(out, "\nin {function}:")?;
            }
            let notes = self.remarks(index).join("; ");
            write!(out, "\n{name:width$}{tried:>9}{matched:>9}{}{notes}", if notes.is_empty() { "" } else { "    " })?;
        }
        self.notes.iter().try_for_each(|note| write!(out, "\n{note}"))
    }
}

impl fmt::Debug for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

fn one_line(text: &str) -> String {
    Vec::from_iter(text.lines().map(str::trim)).join(" ")
}

fn indented(part: &Label) -> String {
    let (text, indent) = (one_line(part.text), 2 * (part.indent + usize::from(!part.function.is_empty())));
    match text.char_indices().nth(LONGEST_PART) {
        Some((end, _)) => format!("{:indent$}{}…", "", &text[..end]),
        None => format!("{:indent$}{text}", ""),
    }
}

/// Words the end of a trail, whose `visits` come latest first.
fn circumstances(visits: &[(&Label, &Visit)]) -> String {
    let (part, last) = visits[0];
    let cons = visits.iter().position(|(owner, _)| owner.kind == Kind::Cons && part.is_owned_by(owner));
    let among = cons.and_then(|cons| visits[cons].1.found.as_ref()).filter(|_| part.kind != Kind::Not);
    let is_field = cons.is_some_and(|cons| visits[..cons].iter().any(|(other, _)| other.selects_for(part)));
    let (start, place) = last.wanted.as_ref().zip(last.found.as_ref()).map_or_else(Default::default, difference);
    let is_compared = part.kind == Kind::Test && (is_field || among.is_none()) && last.notes.is_empty();
    let (start, place) = if is_compared { (start, place) } else { Default::default() };
    let [wanted, found] = [&last.wanted, &last.found].map(|text| text.as_ref().map(|text| window(text, start)));
    let wanted =
        wanted.or_else(|| (is_field && found.is_some() && part.kind != Kind::Not).then(|| one_line(part.text)));
    let outcome = match (wanted, among, found) {
        (Some(wanted), Some(among), Some(found)) if is_field => {
            Some(format!("wanted {wanted} but found {found}{place}, in {among}"))
        }
        (Some(wanted), None, Some(found)) if part.kind == Kind::Test => {
            Some(format!("wanted {wanted}, found {found}{place}"))
        }
        (Some(wanted), None, None) => Some(format!("wanted {wanted}")),
        (Some(wanted), among, found) => among.or(found.as_ref()).map(|among| format!("wanted {wanted} among {among}")),
        (None, Some(among), _) => Some(format!("found none among {among}")),
        (None, None, found) => found.map(|found| format!("found {found}")),
    };
    let variables = variables(visits, part.function);
    let variables = (!variables.is_empty()).then(|| format!("with {}", variables.join(", ")));
    let details = Vec::from_iter(variables.into_iter().chain(outcome)).join(", ");
    format!("got no further{}{details}", if details.is_empty() { "" } else { ": " })
}

/// From where to show two long values, and in words where they first differ.
fn difference((wanted, found): (&String, &String)) -> (usize, String) {
    let same = wanted.floor_char_boundary(wanted.bytes().zip(found.bytes()).take_while(|(a, b)| a == b).count());
    let (mut depth, mut quote, mut items, mut letters) = (0, None, 0, wanted[..same].chars());
    while let Some(letter) = letters.next() {
        match (letter, quote) {
            ('\\', _) => _ = letters.next(),
            (_, Some(open)) => quote = quote.filter(|_| letter != open),
            ('"' | '\'', _) => quote = Some(letter),
            ('[' | '(' | '{', _) => depth += 1,
            (']' | ')' | '}', _) => depth -= 1,
            _ => items += usize::from(letter == ',' && depth == 1),
        }
    }
    // One list may be the start of the other.
    let rests = [&wanted[same..], &found[same..]];
    items += usize::from(rests.contains(&"]") && rests.iter().any(|rest| rest.starts_with(',')));
    let is_long = wanted.len().max(found.len()) > LONGEST && wanted != found;
    let has_index = is_long && same > 0 && wanted.starts_with('[');
    let place = if has_index { format!(", first at index {items}") } else { String::new() };
    (if is_long && same > LONGEST / 2 { wanted.floor_char_boundary(same - LONGEST / 3) } else { 0 }, place)
}

fn window(text: &str, start: usize) -> String {
    let end = text.floor_char_boundary(start + LONGEST);
    let [before, after] = [start > 0, end < text.len()].map(|is_cut| if is_cut { "…" } else { "" });
    format!("{before}{}{after}", &text[start..end])
}

/// The latest value of each variable of the pattern and of one `function`, and all the items of each sequence.
fn variables(visits: &[(&Label, &Visit)], function: &str) -> Vec<String> {
    let mut all: Vec<(&Label, Vec<&str>)> = Vec::new();
    for (part, visit) in visits.iter().rev().filter(|(part, _)| ["", function].contains(&part.function)) {
        let (Some(name), Some(value)) = (part.variable(), &visit.found) else { continue };
        match all.iter_mut().find(|(own, _)| own.variable() == Some(name) && own.function == part.function) {
            Some((_, items)) if part.kind == Kind::Append => items.push(value),
            Some((_, latest)) => latest[0] = value,
            None => all.push((part, alloc::vec![value])),
        }
    }
    let word = |(part, values): (&Label, Vec<&str>)| {
        let (name, hidden) = (part.variable().unwrap_or_default(), values.len().saturating_sub(LAST_ITEMS));
        let shown = values[hidden..].join(", ");
        match part.kind {
            Kind::Append => format!("{name} = [{}{shown}]", if hidden > 0 { "…, " } else { "" }),
            _ => format!("{name} = {shown}"),
        }
    };
    all.into_iter().map(word).collect()
}
