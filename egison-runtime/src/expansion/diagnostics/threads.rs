//! The target of `par_match_all!`.

use super::Check;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};

/// A subject that every thread is to search.
pub struct ForThreads<S>(S);

impl Check {
    /// The subject of `par_match_all!`.
    #[inline(always)]
    pub fn threads<S>(subject: S) -> ForThreads<S> {
        ForThreads(subject)
    }
}

impl<S: Send + Sync> ForThreads<S> {
    #[inline(always)]
    pub fn __egison_shared(self, (): &()) -> S {
        self.0
    }
}

impl<S> Otherwise<ForThreads<S>> {
    pub fn __egison_shared<Unknown>(&self, _: &dyn IsShared) -> Unknown {
        unreachable!()
    }
}

otherwise! {
    [S] ForThreads<S>;
}

complaint! {
    IsShared(
        message = "`par_match_all!` cannot share this target between threads",
        label = "the target and its matcher must be `Sync`, and not lazy",
        note = "collect a `LazyList` or an iterator into a `Vec` first, and use `Arc` or `Mutex` in place of `Rc` or `Cell`"
    )
}
