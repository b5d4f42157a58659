//! The indexes of a parallel search, each of which one thread builds for all.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::index::Index;
use super::seek::{Indexed, Indexes, KEPT};

struct Pooled {
    label: Indexed,
    /// Those that it was begun for.
    positions: Range<usize>,
    /// A thread that needs it while another builds it waits here, and holds up nobody else.
    index: Arc<OnceLock<Arc<Index>>>,
}

impl Pooled {
    fn may_cover(&self, positions: &Range<usize>) -> bool {
        let is_begun_for = self.positions.start <= positions.start && positions.end <= self.positions.end;
        self.index.get().map_or(is_begun_for, |index| index.covers(positions))
    }
}

/// What the shares of one search hand on to each other.
#[derive(Default)]
pub(crate) struct Pool {
    /// The latest first.
    entries: Mutex<Vec<Pooled>>,
    credit: AtomicUsize,
}

impl Pool {
    fn entries(&self) -> MutexGuard<'_, Vec<Pooled>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// An index that holds these positions, which is built only if no thread has begun one.
    pub(super) fn index(
        &self,
        label: Indexed,
        positions: &Range<usize>,
        mut build: impl FnMut() -> Arc<Index>,
    ) -> Arc<Index> {
        // Whoever comes first fills an entry, perhaps with fewer positions than it was begun for.
        loop {
            let mut entries = self.entries();
            let at = entries.iter().position(|entry| entry.label == label && entry.may_cover(positions));
            if at.is_none() {
                entries.truncate(KEPT - 1);
                entries.insert(0, Pooled { label, positions: positions.clone(), index: Arc::default() });
            }
            let cell = Arc::clone(&entries[at.unwrap_or(0)].index);
            drop(entries);
            let index = cell.get_or_init(&mut build);
            if index.covers(positions) {
                return Arc::clone(index);
            }
        }
    }

    /// Keeps what a share has earned towards an index for the next.
    pub(crate) fn keep_credit(&self, indexes: &Indexes) {
        self.credit.fetch_add(indexes.credit, Relaxed);
    }
}

impl Indexes {
    /// Begins with the indexes and the credit in the pool.
    pub(crate) fn sharing(pool: &Arc<Pool>) -> Self {
        let built = |entry: &Pooled| Some((entry.label, Arc::clone(entry.index.get()?)));
        let mut indexes = Self::new();
        indexes.kept.reserve(KEPT);
        indexes.kept.extend(pool.entries().iter().filter_map(built));
        (indexes.credit, *indexes.pool) = (pool.credit.swap(0, Relaxed), Some(Arc::clone(pool)));
        indexes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::Places;

    #[test]
    fn a_thread_that_is_overtaken_still_gets_all_its_positions() {
        let (pool, label) = (Pool::default(), Indexed { origin: 1, reader: 1, places: Places::new(&[&[]]) });
        let index = |positions: Range<usize>| {
            pool.index(label, &positions, || Arc::new(Index::new(positions.clone(), &mut |_| {})))
        };
        pool.entries().push(Pooled { label, positions: 0..100, index: Arc::default() });
        assert!(index(50..100).covers(&(50..100)));
        let whole = index(0..100);
        assert!(whole.covers(&(0..100)));
        assert!(Arc::ptr_eq(&whole, &index(10..100)));
    }
}
