//! The lengths that a pattern can match.

/// How many elements a pattern can match, if `::`, `++` and `[]` have their usual meaning.
///
/// `[_, _]` has 2 and 2, and `_ :: _` has 1 and `usize::MAX`. [`Join`](crate::Join) shows them in use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Lengths {
    /// The fewest.
    pub min: usize,
    /// The most, or `usize::MAX`.
    pub max: usize,
}

impl Lengths {
    pub(crate) const ANY: Self = Self { min: 0, max: usize::MAX };

    #[inline(always)]
    pub(crate) const fn exactly(length: usize) -> Self {
        Self { min: length, max: length }
    }
}
