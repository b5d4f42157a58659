//! The indexes of a parallel search, each of which one thread builds for all.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::index::Index;
use super::seek::{Indexes, KEPT, Label};

struct Entry {
    label: Label,
    positions: Range<usize>,
    /// A thread that needs it while another builds it waits here, and holds up nobody else.
    index: Arc<OnceLock<Arc<Index>>>,
}

/// What the shares of one search hand on to each other.
#[derive(Default)]
pub(crate) struct Pool {
    /// The latest first.
    entries: Mutex<Vec<Entry>>,
    credit: AtomicUsize,
}

impl Pool {
    fn entries(&self) -> MutexGuard<'_, Vec<Entry>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// An index that holds these positions, which is built only if no thread has begun one.
    pub(super) fn index(
        &self,
        label: Label,
        positions: &Range<usize>,
        build: impl FnOnce() -> Arc<Index>,
    ) -> Arc<Index> {
        let mut entries = self.entries();
        let covers = |own: &Range<usize>| own.start <= positions.start && positions.end <= own.end;
        let at = entries.iter().position(|entry| entry.label == label && covers(&entry.positions));
        if at.is_none() {
            entries.truncate(KEPT - 1);
            entries.insert(0, Entry { label, positions: positions.clone(), index: Arc::default() });
        }
        let index = Arc::clone(&entries[at.unwrap_or(0)].index);
        drop(entries);
        Arc::clone(index.get_or_init(build))
    }

    /// Keeps what a share has earned towards an index for the next.
    pub(crate) fn keep_credit(&self, indexes: &Indexes) {
        self.credit.fetch_add(indexes.credit, Relaxed);
    }
}

impl Indexes {
    /// Begins with the indexes and the credit in the pool.
    pub(crate) fn sharing(pool: &Arc<Pool>) -> Self {
        let built = |entry: &Entry| Some((entry.label, Arc::clone(entry.index.get()?)));
        let mut indexes = Self::new();
        indexes.kept.reserve(KEPT);
        indexes.kept.extend(pool.entries().iter().filter_map(built));
        (indexes.credit, *indexes.pool) = (pool.credit.swap(0, Relaxed), Some(Arc::clone(pool)));
        indexes
    }
}
