//! Everything that must agree for one case and one target.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::iter;
use std::panic::{self, AssertUnwindSafe};
use std::sync::LazyLock;

use egison_reference::interpreter::{self, Outcome};
use egison_reference::{Case, ENDLESS, ITEMS, Row, Value};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::compiled::{Compiled, First, NOTES, Results, Search, TRACE};

/// So many that some always want work, which has even the smallest search divided.
static THREADS: LazyLock<ThreadPool> =
    LazyLock::new(|| ThreadPoolBuilder::new().num_threads(6).build().expect("threads start"));

/// A list that repeats at most so many elements gives the results of its first turn among so many.
const ENDLESS_LIMITS: (usize, usize) = (4, 50_000);

type Verdict = Result<(), String>;

pub struct Comparison<'a> {
    case: &'a Case,
    compiled: &'a Compiled,
    target: &'a Value,
    /// The target as the macros see it.
    built: Value,
    budget: usize,
    pub expected: Outcome,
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

impl<'a> Comparison<'a> {
    pub fn new(case: &'a Case, compiled: &'a Compiled, target: &'a Value, budget: usize) -> Self {
        let built = (compiled.as_built)(target);
        Self { case, compiled, target, expected: interpreter::run(case, &built, budget), built, budget }
    }

    pub fn verdict(&self) -> Verdict {
        let check = || if self.expected.is_complete { self.whole() } else { self.beginning() };
        panic::catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|_| Err("the search panics".into()))
    }

    fn whole(&self) -> Verdict {
        let Outcome { rows, trace, chose, .. } = &self.expected;
        self.depth_first(rows.len() + 1)?;
        agree("match_all!", &self.all(self.compiled.depth_first, rows.len())?, rows)?;
        if let Some(fair) = self.compiled.fair.filter(|_| !chose) {
            agree("a fair match_all!, sorted,", sorted(self.all(fair, rows.len())?), sorted(rows.clone()))?;
        }
        if !(*chose && self.case.first_is_fair) {
            self.first()?;
            self.explained()?;
        }
        if let Some(parallel) = self.compiled.parallel {
            let target = self.target;
            agree("par_match_all!", &THREADS.install(|| parallel(target)), rows)?;
        }
        agree("evaluating what the plain search never reaches", TRACE.take().difference(trace).next(), None)?;
        if *chose { self.other_choices() } else { self.endless() }
    }

    /// Asks the default search and the plainer one for `count` results.
    fn depth_first(&self, count: usize) -> Verdict {
        let run = |name: &str, search| {
            let _ = (TRACE.take(), NOTES.take());
            agree(name, &self.with(search, |mut results| take(&mut *results, count)), &self.expected.rows)?;
            self.guards_ran(name, count).map(|()| TRACE.take())
        };
        let name = self.case.without.map_or("Literal".into(), |sum| format!("Without<{sum}>"));
        let plainer = run(&format!("match_all! by {name}"), self.compiled.plainer)?;
        let default = run("match_all!", self.compiled.depth_first)?;
        let surplus = default.difference(&plainer).next().filter(|_| self.case.without.is_none());
        agree("evaluating what Literal never reaches", surplus, None)?;
        TRACE.set(&plainer | &default);
        Ok(())
    }

    /// Whether the guards have made just the calls that it takes to find `count` results, or that there are fewer.
    fn guards_ran(&self, name: &str, count: usize) -> Verdict {
        let Outcome { notes, notes_before, .. } = &self.expected;
        let due = count.checked_sub(1).map_or(0, |last| notes_before.get(last).copied().unwrap_or(notes.len()));
        agree(&format!("noting the calls in the guards of {name}"), &NOTES.take()[..], &notes[..due])
    }

    /// On a list that repeats the target for ever, a fair search comes to each result of the target. Its first
    /// results are those of some longer beginning.
    fn endless(&self) -> Verdict {
        let (items, mut due) = (self.target.parts(), BTreeSet::from_iter(&self.expected.rows));
        let fits = self.case.is_open_ended && items.len() <= ENDLESS_LIMITS.0 && !due.is_empty();
        let Some(fair) = self.compiled.fair.filter(|_| fits) else { return Ok(()) };
        let mut found = Vec::new();
        fair(&Value::node(ENDLESS, items.iter().cloned()), &mut |mut results| {
            // A `Counted` may have no more, and would look for ever.
            while !due.is_empty() && found.len() < ENDLESS_LIMITS.1 {
                let Some(row) = results.next_row() else { break };
                due.remove(&row);
                found.push(row);
            }
        });
        agree("an endless list, in what is missing,", due.first(), None)?;
        // Three turns hold any three elements in any order.
        let longer = Value::node(ITEMS, items.iter().cycle().take(3 * items.len()).cloned());
        let longer = interpreter::run(self.case, &longer, 20 * self.budget);
        let surplus = found.iter().find(|row| longer.is_complete && !longer.rows.contains(row));
        agree("an endless list, beyond what is possible,", surplus, None)
    }

    /// A fair search may keep another way through a `once` or a `distinct` than the interpreter does.
    fn other_choices(&self) -> Verdict {
        let Some(mut possible) = interpreter::possible(self.case, &self.built, self.budget) else { return Ok(()) };
        if let (First::MatchFirst(first), true) = (&self.compiled.first, self.case.first_is_fair) {
            agree(
                "a fair match_first!, beyond what is possible,",
                first(self.target).filter(|row| !possible.contains(row)),
                None,
            )?;
        }
        let Some(fair) = self.compiled.fair else { return Ok(()) };
        let rows = self.all(fair, possible.len())?;
        if self.case.has_fixed_count {
            agree("a fair match_all!, counted,", rows.len(), self.expected.rows.len())?;
        }
        let is_surplus =
            |row: &Row| possible.iter().position(|it| it == row).map(|at| possible.swap_remove(at)).is_none();
        agree("a fair match_all!, beyond what is possible,", rows.into_iter().find(is_surplus), None)
    }

    /// Where the interpreter gave up, the macros may be asked only for the results that it had found.
    fn beginning(&self) -> Verdict {
        let rows = &self.expected.rows;
        self.depth_first(rows.len())?;
        if rows.is_empty() || self.case.first_is_fair { Ok(()) } else { self.first() }
    }

    fn first(&self) -> Verdict {
        NOTES.take();
        self.first_result()?;
        if self.case.first_is_fair { Ok(()) } else { self.guards_ran("the search for one result", 1) }
    }

    fn first_result(&self) -> Verdict {
        let rows = &self.expected.rows;
        let found = match self.compiled.first {
            First::HasMatch(search) => return agree("has_match!", search(self.target), !rows.is_empty()),
            First::MatchFirst(search) => search(self.target),
        };
        // A fair search may find any result of the first clause that has one.
        let other =
            rows.iter().find(|&row| self.case.first_is_fair && row.0 == rows[0].0 && Some(row) == found.as_ref());
        agree("match_first!", found.as_ref(), other.or(rows.first()))
    }

    fn explained(&self) -> Verdict {
        let Some(explanation) = self.compiled.explain.map(|explain| explain(self.target)) else { return Ok(()) };
        agree(&format!("{explanation}\nexplain!"), explanation.results(), self.expected.rows.len())
    }

    /// The results by `next`, if every other way to consume them gives the same.
    fn all(&self, search: Search, due: usize) -> Result<Vec<Row>, String> {
        // One more than is due shows a surplus without waiting for its end.
        let most = due + 1;
        let (rows, after) = self.with(search, |mut results| (take(&mut *results, most), results.next_row()));
        if rows.len() > due {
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
