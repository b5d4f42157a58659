//! Remembers the items of an iterator, so that a search can read them again.

use alloc::{sync::Arc, vec::Vec};
#[cfg(not(feature = "std"))]
use core::cell::{OnceCell as OnceLock, RefCell as Mutex};
use core::sync::atomic::{AtomicUsize, Ordering::Acquire, Ordering::Release};
#[cfg(feature = "std")]
use std::sync::{Mutex, OnceLock, PoisonError};

use super::Spill;
use super::pulled::Source;

/// An iterator and the items that it has given. Clones share both. Without `std` there is no lock to be had,
/// and it is not `Send`.
///
/// A placeholder has neither, which spares it two atomic operations.
pub struct Buffer<I: Iterator>(Spill<Arc<Buffered<I>>>);

struct Buffered<I: Iterator> {
    /// The items move here when the iterator ends, and are then read with no lock.
    all: OnceLock<Vec<I::Item>>,
    so_far: Mutex<(I, Vec<I::Item>)>,
    made: AtomicUsize,
}

impl<I: Iterator> Buffer<I> {
    pub(crate) fn new(iterator: I) -> Self {
        let so_far = Mutex::new((iterator, Vec::new()));
        Self(Spill::new(Buffered { all: OnceLock::new(), so_far, made: AtomicUsize::new(0) }))
    }
}

clones!([I: Iterator] Buffer<I> = |self| Self(self.0.clone()););

impl<I: Iterator<Item: Clone>> Buffered<I> {
    fn pull(&self, position: usize) -> Option<I::Item> {
        // A panic in the iterator leaves the items before it intact.
        #[cfg(feature = "std")]
        let (iterator, items) = &mut *self.so_far.lock().unwrap_or_else(PoisonError::into_inner);
        #[cfg(not(feature = "std"))]
        let (iterator, items) = &mut *self.so_far.borrow_mut();
        // Another thread may have come to the end while this one waited.
        while self.all.get().is_none() && items.len() <= position {
            match iterator.next() {
                Some(item) => {
                    items.push(item);
                    self.made.store(items.len(), Release);
                }
                None => _ = self.all.set(core::mem::take(items)),
            }
        }
        self.all.get().unwrap_or(items).get(position).cloned()
    }
}

impl<I: Iterator<Item: Clone>> Source for Buffer<I> {
    type Item = I::Item;

    #[inline]
    fn get(&self, position: usize) -> Option<I::Item> {
        let items = self.0.get()?;
        items.all.get().map_or_else(|| items.pull(position), |all| all.get(position).cloned())
    }

    #[inline]
    fn known_len(&self) -> Option<usize> {
        self.0.get()?.all.get().map(Vec::len)
    }

    #[inline]
    fn made(&self) -> usize {
        self.0.get().map_or(0, |items| items.made.load(Acquire))
    }

    #[inline(always)]
    fn placeholder(&self) -> Self {
        Self(Spill::NONE)
    }
}
