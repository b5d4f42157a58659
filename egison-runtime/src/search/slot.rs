//! What a search keeps while an inner loop runs or the caller has a result: subjects, variables, and where to go on.

#![allow(missing_docs, reason = "none of this is in the public documentation")]

use core::cell::Cell;

use super::context::Flag;
use super::held::{Held, unset};
use super::{Cx, State, Step};

/// A value that the search has stored by now.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn present<T>(value: &Option<T>) -> &T {
    match value {
        Some(value) => value,
        None => unset(),
    }
}

/// A value that is stored by the pattern that owns it.
#[derive(Clone)]
pub struct Slot<T>(Held<T>);

impl<T> Slot<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn set(&mut self, value: T) {
        self.0 = Held::Full(value);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self) -> &T {
        self.0.get()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn copy(&self) -> T
    where
        T: Clone,
    {
        self.0.get().clone()
    }
}

cloned_state!([T: Clone] Slot<T> = Self(Held::Empty));

/// A value that is stored by an argument of a call, which has only a shared borrow of its caller's state.
pub struct Shared<T>(Cell<Option<T>>);

impl<T> Shared<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty() -> Self {
        Self(Cell::new(None))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn set(&self, value: T) {
        self.0.set(Some(value));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn take(&self) -> Option<T> {
        self.0.take()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn take_if(&self, wanted: bool) -> Option<T> {
        if wanted { self.take() } else { None }
    }

    /// Stores the value, and says whether there was one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn offer(&self, value: Option<T>) -> bool {
        value.map(|value| self.set(value)).is_some()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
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

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [T: Clone] Shared<T> = |self| { fresh: Self::empty(), fork: Self(Cell::new(self.0.get_mut().clone())) }
}

/// Room for a part of the state on the stack. A search that is never resumed keeps each part in a local of its own,
/// where the optimiser can put it in registers; in one tuple, any part that is dropped out of line pins them all.
pub struct Spare<T>(Held<T>);

impl<T: State> Spare<T> {
    pub const EMPTY: Self = Self(Held::Empty);

    /// The part to use: a fresh one here, or the one that is `kept` between polls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or<'a>(&'a mut self, kept: &'a mut T, cx: Cx<'_>) -> &'a mut T {
        if cx.is(Flag::OnlyPoll) {
            self.0 = Held::Full(T::fresh());
        }
        match &mut self.0 {
            Held::Full(own) => own,
            Held::Empty => kept,
        }
    }
}

/// The number, from 1, of the loop at which a search has stopped.
#[derive(Clone)]
pub struct Resume(usize);

impl Resume {
    /// The loop to skip to, or zero if the search is to `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at<S>(&mut self, start: &Option<S>) -> usize {
        match start {
            Some(_) => 0,
            None => self.0,
        }
    }

    /// Stops at a loop, with a result.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn found(&mut self, depth: usize) -> Step {
        self.0 = depth;
        Step::Yes
    }

    /// Stops at a loop, with none yet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn wait(&mut self, depth: usize) -> Step {
        self.0 = depth;
        Step::Wait
    }
}

cloned_state!([] Resume = Self(0));
