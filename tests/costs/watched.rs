//! An element that counts how often it is compared.

use std::cell::Cell;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Debug)]
pub struct Watched(pub usize);

impl Ord for Watched {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Watched {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Watched {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Watched {}

impl Hash for Watched {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// The numbers from 1 to `last`, in any container.
pub fn up_to<C: FromIterator<Watched>>(last: usize) -> C {
    (1..=last).map(Watched).collect()
}

/// Checks the number of results of a search, and that it makes `most` comparisons at most.
#[track_caller]
pub fn assert_cost(search: impl Iterator, results: usize, most: usize) {
    COMPARISONS.set(0);
    assert_eq!(search.count(), results, "results");
    let made = COMPARISONS.get();
    assert!(made <= most, "{made} comparisons, over the limit of {most}");
}
