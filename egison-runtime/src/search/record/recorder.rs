//! Counts what each part does, and remembers the furthest point.

use alloc::{collections::BTreeMap, string::String, vec::Vec};
use core::cell::RefCell;

use super::label::{Kind, Label};
use super::trail::{Trail, Visit};

/// How many steps a search is given. It is below `MAX_CALL_DEPTH`, so that an endless recursion is explained too.
pub const MAX_STEPS: usize = 1_000_000;

/// How many bytes of a value are shown.
pub const LONGEST: usize = 60;
/// How much may be done for the sake of the report, in bytes of long values and in elements that are surveyed.
const MAX_WORK: usize = 1 << 23;

/// The counts of one part.
#[derive(Clone, Default)]
pub struct Row {
    pub part: Label,
    pub tried: usize,
    pub matched: usize,
    /// How often its matcher went straight to a value.
    pub looked_up: usize,
    /// How often its failure sent the search to an index.
    pub sought: usize,
    /// The sum of those of its shortcuts that the search has allowed.
    pub shortcuts: usize,
}

#[derive(Default)]
pub struct Record {
    pub rows: Vec<Row>,
    pub results: usize,
    steps: usize,
    pub is_stopped: bool,
    /// The longest trail that has ended in a part which can fail, before the first result.
    pub furthest: Trail,
    /// The notes for the next visit.
    pub notes: Vec<String>,
    work: usize,
    labels: BTreeMap<&'static str, usize>,
    pub trail: Trail,
    /// The sum of the shortcuts that the search takes at this point.
    pub shortcuts: usize,
    /// What the next part binds or is matched against, and what it compares that with.
    pub found: Option<String>,
    pub wanted: Option<String>,
    /// The row of the latest test to fail, and how often indexes had been used when last asked.
    failed: Option<usize>,
    index_uses: usize,
}

pub type Recorder = RefCell<Record>;

impl Record {
    pub fn new(labels: &[&'static str]) -> Self {
        let mut record = Self::default();
        labels.iter().for_each(|label| _ = record.row(label));
        record
    }

    /// Counts a step that belongs to no part. Says whether the search may go on.
    #[cold]
    pub fn pass_over(recorder: &Recorder) -> bool {
        let mut record = recorder.borrow_mut();
        record.steps += 1;
        record.is_stopped |= record.steps > MAX_STEPS;
        !record.is_stopped
    }

    fn row(&mut self, label: &'static str) -> usize {
        *self.labels.entry(label).or_insert_with(|| {
            self.rows.push(Row { part: Label::parse(label), ..Row::default() });
            self.rows.len() - 1
        })
    }

    /// Whether the point that the search is at may still be shown.
    pub fn is_of_interest(&self) -> bool {
        self.results == 0 && !self.is_stopped && !self.trail.is_negated()
    }

    fn is_going_further(&self) -> bool {
        self.is_of_interest() && self.trail.len() >= self.furthest.len()
    }

    /// A value that is worth showing only at the furthest point, given a way to format up to so many bytes of it. Of two
    /// values that are compared, all is kept, since they may differ anywhere.
    pub fn text(&mut self, value: &dyn Fn(usize) -> Option<String>, is_compared: bool) -> Option<String> {
        let most = if is_compared { MAX_WORK.saturating_sub(self.work) / 2 } else { 0 };
        let text = self.is_going_further().then(|| value(most.max(LONGEST)))??;
        self.work += text.len().saturating_sub(LONGEST);
        Some(text)
    }

    /// Counts some work, and says whether more may be done.
    pub fn may_work(&mut self, work: usize) -> bool {
        self.work += work;
        self.work < MAX_WORK && self.is_of_interest()
    }

    /// A part is tried. Gives its row.
    pub fn reach(&mut self, label: &'static str) -> usize {
        let row = self.row(label);
        let kind = self.rows[row].part.kind;
        let is_sure = matches!(kind, Kind::Variable | Kind::Name | Kind::Append | Kind::Test);
        self.visit(row, !is_sure);
        self.rows[row].matched += usize::from(kind == Kind::Variable && !self.is_stopped);
        row
    }

    pub fn test(&mut self, label: &'static str, holds: bool) {
        let row = self.row(label);
        self.visit(row, !holds);
        self.rows[row].matched += usize::from(holds && !self.is_stopped);
        self.failed = if holds { self.failed } else { Some(row) };
    }

    fn visit(&mut self, row: usize, may_fail: bool) {
        if self.is_stopped {
            return;
        }
        let is_furthest = may_fail && self.is_going_further();
        let negates = self.rows[row].part.kind == Kind::Not;
        let (found, wanted, notes) = (self.found.take(), self.wanted.take(), core::mem::take(&mut self.notes));
        self.trail.push(Visit { row, found, wanted, notes }, negates);
        if is_furthest {
            self.furthest = self.trail.clone();
        }
        self.rows[row].tried += 1;
        self.rows[row].shortcuts |= self.shortcuts & self.rows[row].part.shortcuts;
        self.steps += 1;
    }

    /// A part with alternatives has one, has no more, or is waiting (`None`). Says whether the search may go on.
    pub fn answer(&mut self, label: &'static str, has_one: Option<bool>, is_choice: bool, index_uses: usize) -> bool {
        // Only a failed test sends a search to an index.
        if let Some(row) = self.failed.filter(|_| index_uses > self.index_uses) {
            self.rows[row].sought += 1;
        }
        self.index_uses = index_uses;
        self.is_stopped |= self.steps >= MAX_STEPS && has_one != Some(false);
        if self.is_stopped {
            return false;
        }
        self.steps += 1;
        let (row, Some(has_one)) = (self.row(label), has_one) else { return true };
        let is_over = !has_one || self.rows[row].part.kind == Kind::Not;
        let has_returned = (is_choice || is_over) && self.trail.return_to(|own| own == row);
        if has_returned && is_over {
            self.trail.pop();
            if has_one {
                // It stays on the trail, to be taken back, but what follows it is no longer negated.
                self.trail.push(Visit { row, ..Visit::default() }, false);
            }
        }
        self.rows[row].matched += usize::from(has_one);
        true
    }

    /// A branch of `|` begins, or one of the two parts of a round.
    pub fn branch(&mut self, label: &'static str) {
        let row = self.row(label);
        let part = |row: usize| &self.rows[row].part;
        let is_next_round = |own| part(own).kind == Kind::NextRound && part(own).is_owned_by(part(row));
        self.trail.return_to(|own| own == row || is_next_round(own));
    }
}
