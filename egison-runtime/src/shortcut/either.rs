//! One of two iterators.

/// One of two arms, which may differ in type.
pub enum Either<A, B> {
    /// An earlier arm.
    Left(A),
    /// A later arm.
    Right(B),
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Either<A, B> {
    type Item = A::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<A::Item> {
        match self {
            Self::Left(arm) => arm.next(),
            Self::Right(arm) => arm.next(),
        }
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::Left(arm) => arm.size_hint(),
            Self::Right(arm) => arm.size_hint(),
        }
    }
}
