//! Counts the elements that a search tries.

use std::cell::Cell;

pub const SIZE: usize = 3000;

/// Counts how often a pattern evaluates its values.
#[derive(Default)]
pub struct Tries(Cell<usize>);

impl Tries {
    pub fn of<T>(&self, value: T) -> T {
        self.0.set(self.0.get() + 1);
        value
    }

    pub fn count(&self) -> usize {
        self.0.get()
    }

    #[track_caller]
    pub fn assert(&self, search: impl Iterator, results: usize, most: usize) {
        self.0.set(0);
        assert_eq!(search.count(), results, "results");
        assert!(self.0.get() <= most, "{} tries, over the limit of {most}", self.0.get());
    }

    #[track_caller]
    pub fn assert_linear(&self, search: impl Iterator, results: usize) {
        self.assert(search, results, 12 * SIZE);
    }
}
