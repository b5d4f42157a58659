//! What a case is once the macros have expanded it, and the functions that its expressions call.

use std::cell::RefCell;

use egison_reference::interpreter::Trace;
use egison_reference::{Row, Value};

use crate::data::Observe;

/// The four macro calls of one case.
pub struct Compiled {
    /// `match_all!`, depth-first.
    pub depth_first: Search,
    /// `match_all!`, fairly.
    pub fair: Search,
    /// `match_first!`, with `None` as its last resort.
    pub first: fn(&Value) -> Option<Row>,
    /// `has_match!`, with the first clause.
    pub has_match: fn(&Value) -> bool,
}

/// Starts a `match_all!`, and hands it over while its target lives.
pub type Search = fn(&Value, &mut dyn FnMut(Box<dyn Results + '_>));

/// An iterator's own methods behind a pointer, so that the checks are compiled once. `dyn Iterator` would not do: its
/// `fold` and `count` only call `next`.
pub trait Results {
    fn next_row(&mut self) -> Option<Row>;
    fn nth_row(&mut self, index: usize) -> Option<Row>;
    fn fold_rows(self: Box<Self>, rows: Vec<Row>) -> Vec<Row>;
    fn count_rows(self: Box<Self>) -> usize;
}

impl<I: Iterator<Item = Row>> Results for I {
    fn next_row(&mut self) -> Option<Row> {
        self.next()
    }

    fn nth_row(&mut self, index: usize) -> Option<Row> {
        self.nth(index)
    }

    fn fold_rows(self: Box<Self>, rows: Vec<Row>) -> Vec<Row> {
        I::fold(*self, rows, pushed)
    }

    fn count_rows(self: Box<Self>) -> usize {
        I::count(*self)
    }
}

fn pushed(mut rows: Vec<Row>, row: Row) -> Vec<Row> {
    rows.push(row);
    rows
}

thread_local! {
    pub static TRACE: RefCell<Trace> = const { RefCell::new(Trace::new()) };
}

/// Records that the expression of this name was evaluated.
pub fn traced(name: usize, number: i32) -> i32 {
    TRACE.with_borrow_mut(|trace| trace.insert((name, number)));
    number
}

/// Lets an expression read a variable of any type.
pub fn weight(value: &dyn Observe) -> i32 {
    value.observe().weight()
}

/// A predicate that has a name.
pub fn is_even(value: impl Observe) -> bool {
    weight(&value) % 2 == 0
}

/// A loop's count.
pub fn rounds(number: i32) -> usize {
    number.rem_euclid(3) as usize
}

/// The value of a body.
pub fn row(clause: usize, values: &[&dyn Observe]) -> Row {
    (clause, values.iter().map(|value| value.observe()).collect())
}
