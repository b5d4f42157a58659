//! A stack that is cheap to copy, since every matching-state has its own.

use std::iter;
use std::rc::Rc;

#[derive(Clone)]
pub struct Stack<T>(Option<Rc<(T, Stack<T>)>>);

impl<T: Clone> Stack<T> {
    pub const EMPTY: Self = Self(None);

    pub fn with(&self, top: T) -> Self {
        Self(Some(Rc::new((top, self.clone()))))
    }

    pub fn split(&self) -> Option<(&T, &Self)> {
        self.0.as_deref().map(|(top, rest)| (top, rest))
    }

    /// From the top down.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        iter::successors(self.split(), |(_, rest)| rest.split()).map(|(top, _)| top)
    }
}
