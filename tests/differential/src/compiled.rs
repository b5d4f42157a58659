//! What a case is once the macros have expanded it, and the functions that its expressions call.

use std::cell::RefCell;

use egison::Explanation;
use egison_reference::interpreter::Trace;
use egison_reference::{Row, Value};

use crate::data::Observe;

/// The macro calls of one case.
pub struct Compiled {
    /// What the calls see when they are given this value.
    pub as_built: fn(&Value) -> Value,
    /// `match_all!`, depth-first.
    pub depth_first: Search,
    /// `match_all!`, without one shortcut or without any.
    pub plainer: Search,
    /// `match_all!`, fairly.
    pub fair: Option<Search>,
    /// A search for one result.
    pub first: First,
    /// `par_match_all!`, collected.
    pub parallel: Option<fn(&Value) -> Vec<Row>>,
    /// `explain!`, under the strategy of the search for one result.
    pub explain: Option<fn(&Value) -> Explanation>,
}

/// A case has only one of these, which are nearly the same search, so that it compiles sooner.
pub enum First {
    /// `match_first!`, with `None` as its last resort.
    MatchFirst(fn(&Value) -> Option<Row>),
    /// `has_match!`, for a case of one clause.
    HasMatch(fn(&Value) -> bool),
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
    pub static NOTES: RefCell<Vec<(usize, i32)>> = const { RefCell::new(Vec::new()) };
}

/// Records each evaluation of a part of a guard.
pub fn noted(name: usize, number: i32) -> i32 {
    NOTES.with_borrow_mut(|notes| notes.push((name, number)));
    number
}

/// Changes a capture.
pub fn advance(turn: &mut i32) {
    *turn = (*turn + 1) % 3;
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

/// Something for a guard's `if let` to take apart.
pub fn half(number: i32) -> Option<i32> {
    (number % 2 == 0).then_some(number / 2)
}

/// The number, modulo 256.
pub fn byte(number: i32) -> u8 {
    number as u8
}

/// A computed string.
pub fn text(letters: &[char]) -> String {
    letters.iter().collect()
}

/// The number that a format string has printed.
pub fn parsed(text: String) -> i32 {
    text.parse().expect("it is a number")
}

/// An iterator that cannot be cloned, and does not know its length.
pub fn stream<T: 'static>(items: Vec<T>) -> Box<dyn Iterator<Item = T>> {
    let mut items = items.into_iter();
    Box::new(std::iter::from_fn(move || items.next()))
}

/// A loop's count.
pub fn rounds(number: i32) -> usize {
    number.rem_euclid(3) as usize
}

/// The value of a body.
pub fn row(clause: usize, values: &[&dyn Observe]) -> Row {
    (clause, values.iter().map(|value| value.observe()).collect())
}
