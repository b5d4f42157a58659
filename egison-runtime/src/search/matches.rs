//! Drives an expansion: for its first result, or as an iterator.

use alloc::boxed::Box;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::panic::AssertUnwindSafe;

use sync_wrapper::SyncWrapper;

use super::context::{Flag, Scratch};
use super::fair::Scheduler;
use super::{Cx, Shortcut, State, Step, Strategy};
use crate::protocol::{Subject, Turn};
use crate::shortcut::Indexes;

/// The most bytes in a state whose whole search is copied into the caller of `next`, so that it can stay in registers.
/// A larger search would gain little, and be slow to build. Up to twice this, its innermost loop is still copied.
const INLINE_STATE: usize = 1024;

const fn is_fair<S: Subject, By: Strategy, T: State>() -> bool {
    match By::FAIR {
        Some(fair) => fair,
        None => S::LAZY || T::FLAGS.lazy,
    }
}

impl Cx<'_> {
    /// Reads the strategy off the parameters of an expansion. Gives a function that makes it a constant again, in code
    /// that is not inlined.
    #[inline(always)]
    pub fn mode<S: Subject, By: Strategy, T: State>(
        self,
        _: &Option<S>,
        _: PhantomData<By>,
        _: &T,
    ) -> impl Copy + Fn(Cx<'_>) -> Cx<'_> + use<S, By, T> {
        #[inline(always)]
        |cx| {
            let known = !(Shortcut::Seek as u8 | Shortcut::Remember as u8);
            Cx { flags: cx.flags & !u64::from(known) | u64::from(By::WITHOUT), ..cx }
                .with(Flag::Fair, const { is_fair::<S, By, T>() })
                .with(Flag::Innermost, false)
                .with(Flag::Abandoned, const { T::FLAGS.abandons } && cx.is(Flag::Abandoned))
        }
    }
}

/// The iterator that `match_all!` gives.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let negative = match_all!(LazyList::new(1..) as Multiset(Integer) with (..0 & $n) :: _ => n);
/// assert!(negative.turns().take(100).all(|turn| turn == Turn::Pending));
/// ```
pub trait Search: FusedIterator + Sized {
    /// The same results, with [`Turn::Pending`] wherever a fair search ends a turn without one. Give this from an arm
    /// of a `matcher!`, so that a search inside the arm starves no other branch.
    fn turns(self) -> impl Iterator<Item = Turn<Self::Item>>;
}

/// Takes each result, and answers whether to stop.
pub(super) type Sink<'a, R> = &'a mut dyn FnMut(R) -> bool;

/// An expansion is given its state, its subject on the first poll, and a sink for its results.
pub trait Expansion<S, By, T, R>: FnMut(&mut T, Option<S>, Cx<'_>, Sink<'_, R>, PhantomData<By>) -> Step {}

impl<S, By, T, R, F> Expansion<S, By, T, R> for F where
    F: FnMut(&mut T, Option<S>, Cx<'_>, Sink<'_, R>, PhantomData<By>) -> Step
{
}

struct Matches<S: Subject, By: Strategy, T: State, R, F> {
    subject: Option<S>,
    state: Exclusive<T>,
    scheduler: Exclusive<OnlyIfFair<S, By, T>>,
    indexes: Exclusive<Indexes>,
    done: bool,
    code: F,
    types: PhantomData<fn() -> R>,
}

/// Reached only through `&mut`, so that the cells in it do not keep a search from being `Sync` or unwind safe.
struct Exclusive<T>(SyncWrapper<AssertUnwindSafe<T>>);

impl<T> Exclusive<T> {
    #[inline(always)]
    fn new(value: T) -> Self {
        Self(SyncWrapper::new(AssertUnwindSafe(value)))
    }

    #[inline(always)]
    fn get(&mut self) -> &mut T {
        &mut self.0.get_mut().0
    }
}

/// A depth-first search has no code to drop a scheduler, which would keep its whole state out of registers.
struct OnlyIfFair<S: Subject, By: Strategy, T: State>(
    ManuallyDrop<Option<Box<Scheduler<T>>>>,
    PhantomData<fn() -> (S, By)>,
);

impl<S: Subject, By: Strategy, T: State> Drop for OnlyIfFair<S, By, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if const { is_fair::<S, By, T>() } {
            drop(self.0.take());
        }
    }
}

/// `match_all!`.
#[inline(always)]
pub fn all<S: Subject, By: Strategy, T: State, R, F: Expansion<S, By, T, R>>(
    subject: S,
    _: &By,
    code: F,
) -> impl Search<Item = R> + use<S, By, T, R, F> {
    let scheduler = OnlyIfFair::<S, By, T>(ManuallyDrop::new(None), PhantomData);
    Matches {
        subject: Some(subject),
        state: Exclusive::new(T::fresh()),
        scheduler: Exclusive::new(scheduler),
        indexes: Exclusive::new(Indexes::new()),
        done: false,
        code,
        types: PhantomData,
    }
}

/// One clause of `match_first!`, and `has_match!`. If the expansion keeps its state `in_locals`, the one that it is
/// given stays empty, and is not worth dropping.
#[inline(always)]
pub fn first<S: Subject, By: Strategy, T: State, R, F>(subject: S, by: &By, in_locals: bool, code: F) -> Option<R>
where
    F: Expansion<S, By, T, R>,
{
    first_with(subject, by, in_locals, &mut Indexes::new(), code)
}

/// The same, with the indexes of earlier searches.
#[inline(always)]
pub fn first_with<S, By, T, R, F>(subject: S, by: &By, in_locals: bool, indexes: &mut Indexes, mut code: F) -> Option<R>
where
    S: Subject,
    By: Strategy,
    T: State,
    F: Expansion<S, By, T, R>,
{
    if const { is_fair::<S, By, T>() } {
        return all(subject, by, code).next();
    }
    let (mut state, mut found) = (T::fresh(), None);
    let scratch = Scratch::new(indexes, T::FLAGS.sees_identity);
    let cx = scratch.cx(By::WITHOUT).with(Flag::OnlyPoll, true).with(Flag::OneResult, true);
    code(&mut state, Some(subject), cx, &mut keep(&mut found), PhantomData);
    if in_locals {
        core::mem::forget(state);
    }
    found
}

#[inline(always)]
fn keep<R>(found: &mut Option<R>) -> impl FnMut(R) -> bool {
    #[inline(always)]
    |result| {
        *found = Some(result);
        true
    }
}

impl<S: Subject, By: Strategy, T: State, R, F: Expansion<S, By, T, R>> Matches<S, By, T, R, F> {
    #[inline(never)]
    fn search_on(&mut self) -> Option<R> {
        self.search()
    }

    #[inline(always)]
    fn search(&mut self) -> Option<R> {
        loop {
            if let Turn::Found(result) = self.turn()? {
                return Some(result);
            }
        }
    }

    #[inline(always)]
    fn turn(&mut self) -> Option<Turn<R>> {
        if self.done {
            return None;
        }
        let mut found = None;
        let step = if const { is_fair::<S, By, T>() } {
            let scheduler = self.scheduler.get().0.get_or_insert_with(|| Box::new(Scheduler::new()));
            scheduler.turn(
                #[inline(always)]
                |state, cx| (self.code)(state, self.subject.take(), cx, &mut keep(&mut found), PhantomData),
            )
        } else {
            let scratch = Scratch::new(self.indexes.get(), T::FLAGS.sees_identity);
            let cx = scratch.cx(By::WITHOUT);
            (self.code)(self.state.get(), self.subject.take(), cx, &mut keep(&mut found), PhantomData)
        };
        match found {
            Some(result) => Some(Turn::Found(result)),
            None if step == Step::Wait => Some(Turn::Pending),
            None => {
                self.done = true;
                // `next` polls a small state without a look at that, and a lazy list is to be let go.
                if const { size_of::<T>() <= 2 * INLINE_STATE || S::LAZY || T::FLAGS.lazy } {
                    *self.state.get() = T::fresh();
                }
                None
            }
        }
    }
}

impl<S: Subject, By: Strategy, T: State, R, F: Expansion<S, By, T, R>> Iterator for Matches<S, By, T, R, F> {
    type Item = R;

    /// The innermost loop comes first and by itself, so that it becomes the caller's own loop.
    #[inline(always)]
    fn next(&mut self) -> Option<R> {
        if const { is_fair::<S, By, T>() } {
            return self.search();
        }
        if const { size_of::<T>() > 2 * INLINE_STATE } {
            return self.search_on();
        }
        let (scratch, mut found) = (Scratch::new(self.indexes.get(), T::FLAGS.sees_identity), None);
        let cx = scratch.cx(By::WITHOUT).with(Flag::Innermost, true);
        let step = (self.code)(self.state.get(), None, cx, &mut keep(&mut found), PhantomData);
        if let (Step::No, None) = (step, &self.subject) {
            self.done = true;
        }
        if found.is_some() {
            return found;
        }
        core::hint::cold_path();
        if const { size_of::<T>() <= INLINE_STATE } { self.search() } else { self.search_on() }
    }

    /// Lends a large search to the collection, which would otherwise copy it from call to call.
    #[inline(always)]
    fn collect<B: FromIterator<R>>(mut self) -> B {
        if const { size_of::<T>() > 2 * INLINE_STATE } { B::from_iter(&mut self) } else { B::from_iter(self) }
    }

    /// Takes each result where it is found, without leaving the loops.
    #[inline]
    fn fold<B, G: FnMut(B, R) -> B>(mut self, mut total: B, mut add: G) -> B {
        if const { is_fair::<S, By, T>() } {
            for result in self {
                total = add(total, result);
            }
            return total;
        }
        let mut total = Some(total);
        if !self.done {
            // Apart from the state, which would not stay in registers if a seek could reach it.
            let mut indexes = core::mem::take(self.indexes.get());
            let mut sink = |result| {
                total = total.take().map(|total| add(total, result));
                false
            };
            let scratch = Scratch::new(&mut indexes, T::FLAGS.sees_identity);
            (self.code)(self.state.get(), self.subject.take(), scratch.cx(By::WITHOUT), &mut sink, PhantomData);
        }
        total.unwrap_or_else(|| super::held::unset())
    }
}

impl<S: Subject, By: Strategy, T: State, R, F> FusedIterator for Matches<S, By, T, R, F> where Self: Iterator {}

impl<S: Subject, By: Strategy, T: State, R, F: Expansion<S, By, T, R>> Search for Matches<S, By, T, R, F> {
    fn turns(mut self) -> impl Iterator<Item = Turn<R>> {
        core::iter::from_fn(move || self.turn())
    }
}
