//! What the arms of a `matcher!` give.

use core::marker::PhantomData;
use core::ops::Deref;

use smallvec::SmallVec;

use super::stand_in::{Otherwise, otherwise};
use crate::protocol::Turn;

/// An item of an arm: next targets `T`, or a [`Turn`] of them.
pub trait Alternative<T> {
    /// Makes a turn of it.
    fn turn(self) -> Turn<T>;
}

#[diagnostic::do_not_recommend]
impl<T> Alternative<T> for T {
    #[inline(always)]
    fn turn(self) -> Turn<T> {
        Turn::Found(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> Alternative<T> for Turn<T> {
    #[inline(always)]
    fn turn(self) -> Self {
        self
    }
}

/// Reads an arm `I` as giving plain next targets `T` if it can, which settles the type of `[]` or `None`. Else it
/// derefs to `AnyArm`.
pub struct Arm<T, I>(AnyArm<T, I>);

/// Reads an arm whose items are any [`Alternative`].
pub struct AnyArm<T, I>(PhantomData<(T, I)>);

impl<T, I> Arm<T, I> {
    /// Looks at the type of an arm.
    #[inline(always)]
    pub fn of(_: &I) -> Self {
        Self(AnyArm(PhantomData))
    }
}

impl<T, I: IntoIterator<Item = T>> Arm<T, I> {
    /// The alternatives of the arm.
    #[inline(always)]
    pub fn __egison_turns(&self, arm: I, (): &()) -> impl Iterator<Item = Turn<T>> + use<T, I> {
        arm.into_iter().map(Turn::Found)
    }
}

impl<T, I> Deref for Arm<T, I> {
    type Target = AnyArm<T, I>;

    fn deref(&self) -> &AnyArm<T, I> {
        &self.0
    }
}

impl<T, I: IntoIterator<Item: Alternative<T>>> AnyArm<T, I> {
    /// The alternatives of the arm.
    #[inline(always)]
    pub fn __egison_turns(&self, arm: I, (): &()) -> impl Iterator<Item = Turn<T>> + use<T, I> {
        arm.into_iter().map(Alternative::turn)
    }
}

otherwise!([T, I] AnyArm<T, I>;);

impl<T, I> Otherwise<AnyArm<T, I>> {
    /// States the mistake.
    pub fn __egison_turns(&self, _: I, _: &dyn complaints::GivesTargets<T, I>) -> core::iter::Empty<Turn<T>> {
        core::iter::empty()
    }
}

mod complaints {
    crate::expansion::stand_in::complaint! {
        GivesTargets[T, I](
            message = "an arm of this clause gives an `IntoIterator` of `{T}`, not `{I}`",
            label = "these are not the next targets",
            note = "each item has one part for each `TYPE as MATCHER` slot; write `[item]` for a single one"
        )
    }
}

/// An arm of a clause with no next targets: a `bool`, or an `IntoIterator` of `()`. `How` keeps the two apart.
#[diagnostic::on_unimplemented(
    message = "a clause with no next targets answers with a `bool`, but this arm gives `{Self}`",
    label = "expected `bool`"
)]
pub trait Verdict<How> {
    /// One `()` for each result.
    fn results(self) -> impl Iterator<Item = Turn<()>>;
}

#[diagnostic::do_not_recommend]
impl Verdict<bool> for bool {
    #[inline(always)]
    fn results(self) -> impl Iterator<Item = Turn<()>> {
        self.then_some(Turn::Found(())).into_iter()
    }
}

#[diagnostic::do_not_recommend]
impl<I: IntoIterator<Item = ()>> Verdict<()> for I {
    #[inline(always)]
    fn results(self) -> impl Iterator<Item = Turn<()>> {
        self.into_iter().map(Turn::Found)
    }
}

/// The target of a matcher `for Vec<T>`, from a slice.
pub fn copy_slice<T: Clone>(items: &[T]) -> alloc::vec::Vec<T> {
    items.to_vec()
}

/// The alternatives where no arm fits.
#[inline(always)]
pub fn no_arm<T>() -> impl Iterator<Item = Turn<T>> {
    core::iter::empty()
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

/// The alternatives of a clause that borrows a pattern's value, which is gone before the search needs them.
pub type Gathered<P> = SmallVec<[Turn<P>; 1]>;
