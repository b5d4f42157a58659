//! Remembers the items of an iterator, so that a search can read them again.

use alloc::{sync::Arc, vec::Vec};
#[cfg(not(feature = "std"))]
use core::cell::{OnceCell as OnceLock, RefCell as Mutex};
use core::sync::atomic::{AtomicUsize, Ordering::Acquire, Ordering::Release};
#[cfg(feature = "std")]
use std::sync::{Mutex, OnceLock, PoisonError};

use super::pulled::Source;

/// An iterator and the items that it has given. Clones share both. Without `std` there is no lock to be had,
/// and it is not `Send`.
pub struct Buffer<I: Iterator>(Arc<Items<I>>);

struct Items<I: Iterator> {
    /// The items move here when the iterator ends, and are then read with no lock.
    all: OnceLock<Vec<I::Item>>,
    so_far: Mutex<(I, Vec<I::Item>)>,
    made: AtomicUsize,
}

impl<I: Iterator> Buffer<I> {
    pub(crate) fn new(iterator: I) -> Self {
        Self(Arc::new(Items {
            all: OnceLock::new(),
            so_far: Mutex::new((iterator, Vec::new())),
            made: AtomicUsize::new(0),
        }))
    }
}

impl<I: Iterator> Clone for Buffer<I> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<I: Iterator<Item: Clone>> Items<I> {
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
        match self.0.all.get() {
            Some(items) => items.get(position).cloned(),
            None => self.0.pull(position),
        }
    }

    #[inline]
    fn known_len(&self) -> Option<usize> {
        self.0.all.get().map(Vec::len)
    }

    #[inline]
    fn made(&self) -> usize {
        self.0.made.load(Acquire)
    }
}
