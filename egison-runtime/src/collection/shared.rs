//! What the versions of a view share, if it has come to need anything.

use alloc::sync::Arc;

/// An optional `Arc` whose drop neither unwinds nor takes the address of its owner, which can then stay in registers.
#[derive(Debug)]
pub(super) struct Shared<T>(Option<Arc<T>>);

impl<T> Shared<T> {
    pub(super) const NONE: Self = Self(None);

    pub(super) fn new(value: T) -> Self {
        Self(Some(Arc::new(value)))
    }

    #[inline(always)]
    pub(super) fn get(&self) -> Option<&T> {
        self.0.as_deref()
    }
}

impl<T: Clone> Shared<T> {
    /// The value to change, which is copied if another has it too.
    pub(super) fn get_mut(&mut self) -> Option<&mut T> {
        self.0.as_mut().map(Arc::make_mut)
    }
}

impl<T> Default for Shared<T> {
    fn default() -> Self {
        Self::NONE
    }
}

impl<T> Clone for Shared<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Drop for Shared<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // `extern "C"` tells the optimiser that this never unwinds.
        #[allow(improper_ctypes_definitions, reason = "only Rust calls it")]
        #[cold]
        #[inline(never)]
        extern "C" fn release<T>(value: Arc<T>) {
            drop(value);
        }
        if let Some(value) = self.0.take() {
            release(value);
        }
    }
}
