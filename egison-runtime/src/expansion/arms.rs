//! What the arms of a `matcher!` give.

use core::iter::{self, Empty};
use core::marker::PhantomData;

use smallvec::SmallVec;

use super::lookup::{Check, Otherwise, Type, Types};
use crate::protocol::{Matcher, Turn};

checks! {
    /// Looks at the type of an arm whose next targets are `T`.
    arm[T, I](_: &I) -> Check<Types<T, I>> = Check((PhantomData, PhantomData));
}

candidates! {
    // The first settles the type of `[]` or `None`.
    __egison_turns {
        [T, I: IntoIterator<Item = T>] Check<Types<T, I>>
            => fn(&self, arm: I, (): &()) -> impl Iterator<Item = Turn<T>> + use<T, I> {
                arm.into_iter().map(Turn::Found)
            };
        [T, I: IntoIterator<Item = Turn<T>>] Otherwise<Types<T, I>>
            => fn(&self, arm: I, (): &()) -> I::IntoIter { arm.into_iter() };
        [T, I] Otherwise<Types<T, I>, 1>
            => fn(&self, _: I, _: &dyn GivesTargets<T, I>) -> Empty<Turn<T>> { iter::empty() };
    }

    // An arm of a clause with no next targets gives a `bool`, or one `()` for each result.
    __egison_results {
        [] Check<Type<bool>> => fn(&self, holds: bool, (): &()) -> impl Iterator<Item = Turn<()>> + use<> {
            holds.then_some(Turn::Found(())).into_iter()
        };
        [I: IntoIterator<Item = ()>] Otherwise<Type<I>>
            => fn(&self, arm: I, (): &()) -> impl Iterator<Item = Turn<()>> + use<I> {
                arm.into_iter().map(Turn::Found)
            };
        [I] Otherwise<Type<I>, 1> => fn(&self, _: I, _: &dyn Answers<I>) -> Empty<Turn<()>> { iter::empty() };
    }
}

complaint! {
    GivesTargets[T, I]: "an arm of this clause gives an `IntoIterator` of `{T}`, not `{I}`",
        label = "these are not the next targets",
        note = "each item has one part for each `TYPE as MATCHER` slot; write `[item]` for a single one";
    Answers[I]: "a clause with no next targets answers with a `bool`, but this arm gives `{I}`",
        label = "expected `bool`";
}

/// Whether there is a result.
#[inline(always)]
pub fn succeeds(mut results: impl Iterator<Item = Turn<()>>) -> bool {
    results.any(|turn| turn == Turn::Found(()))
}

/// The first alternative.
#[inline(always)]
pub fn first_found<P>(mut alternatives: impl Iterator<Item = Turn<P>>) -> Option<P> {
    alternatives.find_map(|turn| if let Turn::Found(parts) = turn { Some(parts) } else { None })
}

/// Turns next targets into subjects.
#[inline(always)]
pub fn next_subjects<T, P>(
    alternatives: impl Iterator<Item = Turn<T>>,
    subjects: impl Fn(T) -> P,
) -> impl Iterator<Item = Turn<P>> {
    alternatives.map(move |turn| turn.map(&subjects))
}

/// Joins a next target to its matcher. The target comes first, so that no bound on the matcher decides its type.
#[inline(always)]
pub fn subject<T, M: Matcher<T>>(target: T, matcher: &M) -> M::Subject {
    matcher.subject(target)
}

/// The alternatives of a clause that borrows a pattern's value, which is gone before the search needs them.
pub type Gathered<P> = SmallVec<[Turn<P>; 1]>;
