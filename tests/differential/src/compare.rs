//! Everything that must agree for one case and one target.

use std::fmt::Debug;
use std::iter;
use std::panic::{self, AssertUnwindSafe};

use egison_reference::interpreter::Outcome;
use egison_reference::{Case, Row, Value};

use crate::compiled::{Compiled, Results, Search, TRACE};

type Verdict = Result<(), String>;

pub struct Comparison<'a> {
    pub case: &'a Case,
    pub compiled: &'a Compiled,
    pub target: &'a Value,
    pub expected: &'a Outcome,
}

fn agree<T: PartialEq + Debug>(what: &str, found: T, expected: T) -> Verdict {
    if found == expected { Ok(()) } else { Err(format!("{what} gives {found:?}\n    instead of {expected:?}")) }
}

fn take(results: &mut dyn Results, count: usize) -> Vec<Row> {
    iter::from_fn(|| results.next_row()).take(count).collect()
}

fn sorted(mut rows: Vec<Row>) -> Vec<Row> {
    rows.sort();
    rows
}

impl Comparison<'_> {
    pub fn verdict(&self) -> Verdict {
        let check = || if self.expected.is_complete { self.whole() } else { self.beginning() };
        panic::catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|_| Err("the search panics".into()))
    }

    fn whole(&self) -> Verdict {
        TRACE.take();
        let rows = &self.expected.rows;
        agree("match_all!", &self.all(self.compiled.depth_first)?, rows)?;
        agree("a fair match_all!, sorted,", sorted(self.all(self.compiled.fair)?), sorted(rows.clone()))?;
        self.first()?;
        let trace = TRACE.take();
        agree("evaluating what the plain search never reaches", trace.difference(&self.expected.trace).next(), None)
    }

    /// Where the interpreter gave up, the macros may be asked only for the results that it had found.
    fn beginning(&self) -> Verdict {
        let rows = &self.expected.rows;
        let found = self.with(self.compiled.depth_first, |mut results| take(&mut *results, rows.len()));
        agree("the beginning of match_all!", &found, rows)?;
        if rows.is_empty() || self.case.first_is_fair { Ok(()) } else { self.first() }
    }

    fn first(&self) -> Verdict {
        let (rows, found) = (&self.expected.rows, (self.compiled.first)(self.target));
        // A fair search may find any result of the first clause that has one.
        let other =
            rows.iter().find(|&row| self.case.first_is_fair && row.0 == rows[0].0 && Some(row) == found.as_ref());
        agree("match_first!", found.as_ref(), other.or(rows.first()))?;
        agree("has_match!", (self.compiled.has_match)(self.target), rows.first().is_some_and(|row| row.0 == 0))
    }

    /// The results by `next`, if every other way to consume them gives the same.
    fn all(&self, search: Search) -> Result<Vec<Row>, String> {
        // One more than is due shows a surplus without waiting for its end.
        let most = self.expected.rows.len() + 1;
        let (rows, after) = self.with(search, |mut results| (take(&mut *results, most), results.next_row()));
        if rows.len() != self.expected.rows.len() {
            return Ok(rows);
        }
        agree("next, after the end,", after, None)?;
        agree("fold", &self.with(search, |results| results.fold_rows(Vec::new())), &rows)?;
        agree("count", self.with(search, |results| results.count_rows()), rows.len())?;
        // Varies with the target, and is sometimes past the end.
        let cut = self.target.weight().unsigned_abs() as usize % (rows.len() + 1);
        let resumed = self.with(search, |mut results| {
            let taken = take(&mut *results, cut + 1);
            results.fold_rows(taken)
        });
        agree("next, then fold,", &resumed, &rows)?;
        let (nth, left) = self.with(search, |mut results| (results.nth_row(cut), results.count_rows()));
        agree("nth, then count,", (nth.as_ref(), left), (rows.get(cut), rows.len().saturating_sub(cut + 1)))?;
        Ok(rows)
    }

    fn with<T>(&self, search: Search, consume: impl Fn(Box<dyn Results + '_>) -> T) -> T {
        let mut answer = None;
        search(self.target, &mut |results| answer = Some(consume(results)));
        answer.expect("a search is handed over")
    }
}
