//! What `distinct` asks of its subject, and of the subject of each `...`.

use core::marker::PhantomData;

use crate::expansion::lookup::{Check, Otherwise, Type};
use crate::function::Is;
use crate::matchers::Distinct;
use crate::search::{Round, Ways};

checks! {
    /// The subject of a `...` in a `distinct` on `W`.
    rest[W, S](_: &Ways<W>, subject: S) -> Check<(Type<W>, S)> = Check((PhantomData, subject));
    /// The same, in a `distinct loop`.
    rest_of_round[W, S, O](_: &Round<'_, W, O>, subject: S) -> Check<(Type<W>, S)> = Check((PhantomData, subject));
}

candidates! {
    __egison_whole {
        [S: Distinct] Check<S> => fn(self, (): &()) -> S { self.0 };
        [S] Otherwise<S> => refuse(&dyn HasPositions);
    }

    __egison_rest {
        [W, S: Is<W>] Check<(Type<W>, S)> => fn(self, (): &()) -> W { self.0.1.same() };
        [W, S] Otherwise<(Type<W>, S)> => refuse(&dyn IsRest);
    }
}

complaint! {
    HasPositions: "`distinct` needs a `Multiset` or a `Counted`",
        label = "this matcher is neither",
        note = "match the collection as `Multiset(m)` or `Counted(m)`; on a `List`, `_ ++ p :: _ ++ q :: _` takes each pair once";
    IsRest: "under `distinct`, `...` must stand for the rest of the collection",
        label = "the function matches this against something else",
        note = "give `...` to the parameter that stands last, as `rest` does in `p :: rest`";
}
