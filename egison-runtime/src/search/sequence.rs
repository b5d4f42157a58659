//! The pattern `$xs[]`.

use alloc::{sync::Arc, vec::Vec};
use core::cell::{Ref, RefCell};
use core::mem;

use super::{Cx, SearchFlags, Step};

/// A sequence that grows as the search goes on, and shrinks as it backtracks.
pub struct Sequence<T>(RefCell<Appended<T>>);

/// Threads of a fair search share their items until one of them appends.
struct Appended<T> {
    /// It has no room while there are shared ones.
    own: Vec<T>,
    shared: Option<Arc<Vec<T>>>,
}

impl<T> Appended<T> {
    const EMPTY: Self = Self { own: Vec::new(), shared: None };
}

impl<T: Clone> Appended<T> {
    /// Takes the items by value, so that between two such calls they can stay in registers.
    #[cold]
    #[inline(never)]
    fn with(self, item: T) -> Self {
        let mut own = self.into_vec();
        own.push(item);
        Self { own, shared: None }
    }

    #[inline]
    fn into_vec(self) -> Vec<T> {
        self.shared.map_or(self.own, Arc::unwrap_or_clone)
    }
}

impl<T: Clone> Sequence<T> {
    /// Appends an item, or takes it back on `None`.
    #[inline(always)]
    pub fn poll(&self, item: Option<T>) -> Step {
        let mut items = self.0.borrow_mut();
        let Some(item) = item else {
            items.own.pop();
            return Step::No;
        };
        if items.own.len() < items.own.capacity() {
            items.own.push(item);
        } else {
            *items = mem::replace(&mut *items, Appended::EMPTY).with(item);
        }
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

    /// The same, for a search that ends here. An `if let` guard may still be reading them.
    #[inline]
    pub fn take(&self) -> Vec<T> {
        let Ok(mut items) = self.0.try_borrow_mut() else { return self.to_vec() };
        mem::replace(&mut *items, Appended::EMPTY).into_vec()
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

states! {
    #[inline]
    [T] Sequence<T> = |self| {
        fresh: Self(RefCell::new(Appended::EMPTY)),
        fork: {
            let items = self.0.get_mut();
            let own = mem::take(&mut items.own);
            if !own.is_empty() {
                items.shared = Some(Arc::new(own));
            }
            Self(RefCell::new(Appended { own: Vec::new(), shared: items.shared.clone() }))
        },
    }
}

/// The sequences that a loop appends to, as nested pairs.
pub trait Sequences {
    /// A length for each.
    type Marks;

    /// Their lengths.
    fn marks(&self) -> Self::Marks;
    /// The sum of their lengths.
    fn total(&self) -> usize;
    /// Cuts them back to earlier lengths.
    fn rewind(&self, marks: Self::Marks);
}

impl Sequences for () {
    type Marks = ();

    #[inline(always)]
    fn marks(&self) {}

    #[inline(always)]
    fn total(&self) -> usize {
        0
    }

    #[inline(always)]
    fn rewind(&self, (): ()) {}
}

impl<T: Clone, Others: Sequences> Sequences for (&Sequence<T>, Others) {
    type Marks = (usize, Others::Marks);

    #[inline(always)]
    fn marks(&self) -> Self::Marks {
        (self.0.mark(), self.1.marks())
    }

    #[inline(always)]
    fn total(&self) -> usize {
        self.0.mark() + self.1.total()
    }

    #[inline(always)]
    fn rewind(&self, (mark, others): Self::Marks) {
        self.0.rewind(mark);
        self.1.rewind(others);
    }
}

/// Records in the type of an argument's state that it appends to a sequence.
#[derive(Clone)]
pub struct Appending;

impl Cx<'_> {
    /// Makes a part of the state an `Appending`.
    #[inline(always)]
    pub fn note_appending(self, _: &mut Appending) {}
}

cloned_state!([] Appending = Self, flags: SearchFlags { appends: true, ..SearchFlags::NONE });
