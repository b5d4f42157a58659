//! How an iterator of alternatives hands back control.

/// One turn of a search for alternatives.
///
/// An iterator that may look for a long time gives `Pending` at each miss, so that a fair search can serve its
/// other branches.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let even = |n: u32| if n % 2 == 0 { Turn::Found(n) } else { Turn::Pending };
/// assert_eq!([3, 4].map(|n| even(n).map(|n| n / 2)), [Turn::Pending, Turn::Found(2)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Turn<T> {
    /// An alternative.
    Found(T),
    /// Nothing yet.
    Pending,
}

impl<T> Turn<T> {
    /// Transforms what was found.
    #[inline]
    pub fn map<U>(self, transform: impl FnOnce(T) -> U) -> Turn<U> {
        match self {
            Self::Found(found) => Turn::Found(transform(found)),
            Self::Pending => Turn::Pending,
        }
    }
}
