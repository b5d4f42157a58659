//! What a small value keeps on the heap, if it has come to need anything.

use alloc::sync::Arc;
use core::ops::Deref;

/// An optional pointer whose drop neither unwinds nor takes the address of its owner, which can then stay in
/// registers. That holds for an owner with one such field, whose drop is then small enough to be inlined.
#[derive(Debug)]
pub(crate) struct Spill<P>(pub(crate) Option<P>);

impl<P: Deref> Spill<P> {
    pub(crate) const NONE: Self = Self(None);

    #[inline(always)]
    pub(crate) fn get(&self) -> Option<&P::Target> {
        if let Some(pointer) = &self.0 { Some(pointer) } else { None }
    }
}

impl<T> Spill<Arc<T>> {
    pub(crate) fn new(value: T) -> Self {
        Self(Some(Arc::new(value)))
    }

    /// The value to change, which is copied if another has it too.
    pub(crate) fn get_mut(&mut self) -> Option<&mut T>
    where
        T: Clone,
    {
        self.0.as_mut().map(Arc::make_mut)
    }
}

clones!([P: Clone] Spill<P>
    = |self| if let Some(pointer) = &self.0 { Self(Some(pointer.clone())) } else { Self(None) };);

impl<P> Drop for Spill<P> {
    #[inline(always)]
    fn drop(&mut self) {
        // `extern "C"` tells the optimiser that this never unwinds.
        #[allow(improper_ctypes_definitions, reason = "only Rust calls it")]
        #[cold]
        #[inline(never)]
        extern "C" fn release<P>(pointer: P) {
            drop(pointer);
        }
        if let Some(_) = self.0
            && let Some(pointer) = self.0.take()
        {
            release(pointer);
        }
    }
}
