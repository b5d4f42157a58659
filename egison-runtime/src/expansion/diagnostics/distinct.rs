//! What `distinct` asks of its subject, and of the subject of each `...`.

use core::marker::PhantomData;

use super::Check;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::function::Is;
use crate::matchers::Distinct;
use crate::search::{Round, Ways};

/// The subject of a `distinct`.
pub struct Whole<S>(S);

/// The subject of a `...` in a `distinct` on `W`.
pub struct Rest<W, S>(S, PhantomData<fn(W)>);

impl Check {
    /// The subject of a `distinct`.
    #[inline(always)]
    pub fn distinct<S>(subject: S) -> Whole<S> {
        Whole(subject)
    }

    /// The subject of one of its `...`.
    #[inline(always)]
    pub fn rest<W, S>(_: &Ways<W>, subject: S) -> Rest<W, S> {
        Rest(subject, PhantomData)
    }

    /// The same, in a `distinct loop`.
    #[inline(always)]
    pub fn rest_of_round<W, S, O>(_: &Round<'_, W, O>, subject: S) -> Rest<W, S> {
        Rest(subject, PhantomData)
    }
}

impl<S: Distinct> Whole<S> {
    #[inline(always)]
    pub fn __egison_whole(self, (): &()) -> S {
        self.0
    }
}

impl<W, S: Is<W>> Rest<W, S> {
    #[inline(always)]
    pub fn __egison_rest(self, (): &()) -> W {
        self.0.same()
    }
}

otherwise! {
    [S] Whole<S>;
    [W, S] Rest<W, S>;
}

impl<S> Otherwise<Whole<S>> {
    pub fn __egison_whole<Unknown>(&self, _: &dyn HasPositions) -> Unknown {
        unreachable!()
    }
}

impl<W, S> Otherwise<Rest<W, S>> {
    pub fn __egison_rest<Unknown>(&self, _: &dyn IsRest) -> Unknown {
        unreachable!()
    }
}

complaint! {
    HasPositions(
        message = "`distinct` needs a `Multiset` or a `Counted`",
        label = "this matcher is neither",
        note = "match the collection as `Multiset(m)` or `Counted(m)`; on a `List`, `_ ++ p :: _ ++ q :: _` takes each pair once"
    )
    IsRest(
        message = "under `distinct`, `...` must stand for the rest of the collection",
        label = "the function matches this against something else",
        note = "give `...` to the parameter that stands last, as `rest` does in `p :: rest`"
    )
}
