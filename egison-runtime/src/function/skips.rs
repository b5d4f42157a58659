//! Lets a `distinct loop` know how the functions in its rounds come to their `...`.

use core::marker::PhantomData;

use super::PatternFn;
use crate::search::{Cx, SearchFlags, State};

/// Records in the state's type how the function `F`, on `S`, comes to its argument `INDEX`.
pub struct Skips<F, S, const INDEX: usize>(PhantomData<fn(F, S) -> F>);

impl Cx<'_> {
    /// Makes a part of the state a `Skips`, for the call that is about to start.
    #[inline(always)]
    pub fn note_skips<const INDEX: usize, F, S>(self, _: &mut Skips<F, S, INDEX>, _: &Option<(F, S)>) {}
}

impl<F: PatternFn<S>, S, const INDEX: usize> State for Skips<F, S, INDEX> {
    const FLAGS: SearchFlags = F::USES.flags(INDEX);

    #[inline(always)]
    fn fresh() -> Self {
        Self(PhantomData)
    }

    fn fork(&mut self) -> Self {
        Self(PhantomData)
    }
}
