//! The pattern `$xs[]`.

use alloc::{sync::Arc, vec::Vec};
use core::cell::{Ref, RefCell};

use super::{Cx, State, Step};

/// A sequence that grows as the search goes on, and shrinks as it backtracks.
pub struct Sequence<T>(RefCell<Items<T>>);

/// Threads of a fair search share their items until one of them appends.
struct Items<T> {
    own: Vec<T>,
    shared: Option<Arc<Vec<T>>>,
}

impl<T: Clone> Sequence<T> {
    /// Appends an item, or takes it back on `None`.
    #[inline(always)]
    pub fn poll(&self, item: Option<T>, cx: Cx<'_>) -> Step {
        let mut items = self.0.borrow_mut();
        let Some(item) = item else {
            items.own.pop();
            return Step::No;
        };
        if cx.is_fair()
            && let Some(shared) = items.shared.take()
        {
            items.own = Arc::unwrap_or_clone(shared);
        }
        items.own.push(item);
        Step::Yes
    }

    /// The items so far.
    #[inline(always)]
    pub fn items(&self) -> Ref<'_, [T]> {
        Ref::map(self.0.borrow(), |items| items.shared.as_deref().unwrap_or(&items.own).as_slice())
    }

    /// The items, for a body.
    #[inline]
    pub fn to_vec(&self) -> Vec<T> {
        self.items().to_vec()
    }

    /// The number of items.
    #[inline]
    pub fn mark(&self) -> usize {
        self.items().len()
    }

    /// Takes back what a search has left behind by stopping at its first result.
    #[inline]
    pub fn rewind(&self, mark: usize) {
        let mut items = self.0.borrow_mut();
        items.own.truncate(mark);
        if mark == 0 {
            items.shared = None;
        }
    }
}

impl<T> State for Sequence<T> {
    #[inline]
    fn fresh() -> Self {
        Self(RefCell::new(Items { own: Vec::new(), shared: None }))
    }

    fn fork(&mut self) -> Self {
        let items = self.0.get_mut();
        if !items.own.is_empty() {
            items.shared = Some(Arc::new(core::mem::take(&mut items.own)));
        }
        Self(RefCell::new(Items { own: Vec::new(), shared: items.shared.clone() }))
    }
}
