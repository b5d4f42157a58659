//! Lets a `distinct loop` know whether the functions in its rounds are sure to match their `...`.

use core::marker::PhantomData;

use super::PatternFn;
use crate::search::{Cx, SearchFlags, State};

/// Records in the state's type whether the function `F` can succeed on `S` without matching the argument `INDEX`.
pub struct Skips<F, S, const INDEX: usize>(PhantomData<fn(F, S) -> F>);

impl Cx<'_> {
    /// Makes a part of the state a `Skips`, for the call that is about to start.
    #[inline(always)]
    pub fn note_skips<const INDEX: usize, F, S>(self, _: &mut Skips<F, S, INDEX>, _: &Option<(F, S)>) {}
}

impl<F: PatternFn<S>, S, const INDEX: usize> State for Skips<F, S, INDEX> {
    const FLAGS: SearchFlags = SearchFlags { skips_arguments: !F::USES.always(INDEX), ..SearchFlags::NONE };

    #[inline(always)]
    fn fresh() -> Self {
        Self(PhantomData)
    }

    fn fork(&mut self) -> Self {
        Self(PhantomData)
    }
}
