//! Where a subject or variable waits while an inner loop runs.

use core::cell::Cell;
use core::marker::PhantomData;

use super::{State, Traits};
use crate::Subject;
use crate::subject::Reveals;

#[cold]
#[inline(never)]
pub(crate) fn unset() -> ! {
    unreachable!("the search read a value before it was stored")
}

/// A value that the search has stored by now.
#[inline(always)]
pub fn present<T>(value: &Option<T>) -> &T {
    match value {
        Some(value) => value,
        None => unset(),
    }
}

/// A value that is stored by the pattern that owns it.
pub struct Slot<T>(Option<T>);

impl<T> Slot<T> {
    /// Stores the value.
    #[inline(always)]
    pub fn set(&mut self, value: T) {
        self.0 = Some(value);
    }

    /// Lends the value.
    #[inline(always)]
    pub fn get(&self) -> &T {
        present(&self.0)
    }
}

impl<T: Clone> State for Slot<T> {
    #[inline(always)]
    fn fresh() -> Self {
        Self(None)
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self(self.0.clone())
    }
}

/// A value that is stored by an argument of a call, which has only a shared borrow of its caller's state.
pub struct Shared<T>(Cell<Option<T>>);

impl<T> Shared<T> {
    /// An empty slot.
    #[inline(always)]
    #[must_use]
    pub fn empty() -> Self {
        Self(Cell::new(None))
    }

    /// Stores the value.
    #[inline(always)]
    pub fn set(&self, value: T) {
        self.0.set(Some(value));
    }

    /// Moves the value out, if there is one.
    #[inline(always)]
    pub fn take(&self) -> Option<T> {
        self.0.take()
    }

    /// Moves the value out, if it is `wanted`.
    #[inline(always)]
    pub fn take_if(&self, wanted: bool) -> Option<T> {
        if wanted { self.take() } else { None }
    }

    /// Stores the value, and says whether there was one.
    #[inline(always)]
    pub fn offer(&self, value: Option<T>) -> bool {
        value.map(|value| self.set(value)).is_some()
    }

    /// Clones the value.
    #[inline(always)]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        let Some(value) = self.take() else { unset() };
        let copy = value.clone();
        self.set(value);
        copy
    }
}

impl<T: Clone> State for Shared<T> {
    #[inline(always)]
    fn fresh() -> Self {
        Self::empty()
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self(Cell::new(self.0.get_mut().clone()))
    }
}

/// Records in the state's type that the pattern looks at what `S` binds: in an `EXPRESSION`, or as a bare `#x`.
pub struct Seen<S, const EXPRESSION: bool>(PhantomData<fn() -> S>);

impl<S, const EXPRESSION: bool> Seen<S, EXPRESSION> {
    /// Settles `S`.
    #[inline(always)]
    pub fn note(&self, _: &S) {}
}

impl<S: Subject, const EXPRESSION: bool> State for Seen<S, EXPRESSION> {
    const TRAITS: Traits = Traits {
        lazy: false,
        observant: matches!((S::REVEALS, EXPRESSION), (Reveals::ToValues, _) | (Reveals::ToExpressions, true)),
    };

    #[inline(always)]
    fn fresh() -> Self {
        Self(PhantomData)
    }

    fn fork(&mut self) -> Self {
        Self(PhantomData)
    }
}
