//! `par_match_all!`: divides a depth-first search among rayon's threads.
//!
//! The macro puts *gates* between the loops. The gates that a search passes form a tree, the same on every thread, and
//! a `share` is a stretch of that tree. A thread runs the search from its start, and is turned back at each gate
//! that lies before its share. When another thread has nothing to do, it stops and halves what it has left. So no
//! state ever moves between threads, and the halves join in depth-first order.

mod divider;
mod share;

use alloc::sync::Arc;
use core::marker::PhantomData;

use divider::{Divider, Team};
use rayon::iter::ParallelIterator;
use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use share::Share;

use super::context::Scratch;
use super::{Cx, DepthFirst, Shortcut, State, Step, Strategy};
use crate::protocol::Subject;
use crate::shortcut::{Indexes, Pool};

/// As the expansion of `match_all!`, and given the divider for its gates.
pub trait Divisible<S, T, R>:
    Fn(&mut T, Option<S>, Cx<'_>, &mut dyn FnMut(R) -> bool, PhantomData<DepthFirst>, &Divider<'_>) -> Step + Send + Sync
{
}

impl<S, T, R, F> Divisible<S, T, R> for F where
    F: Fn(&mut T, Option<S>, Cx<'_>, &mut dyn FnMut(R) -> bool, PhantomData<DepthFirst>, &Divider<'_>) -> Step
        + Send
        + Sync
{
}

/// `par_match_all!`.
pub fn par_match_all<S, By, T, R, F>(
    subject: S,
    _: &By,
    code: F,
) -> impl ParallelIterator<Item = R> + use<S, By, T, R, F>
where
    S: Subject + Send + Sync,
    By: Strategy,
    T: State,
    R: Send,
    F: Divisible<S, T, R>,
{
    const { assert!(!matches!(By::FAIR, Some(true)), "`par_match_all!` is depth-first; leave out `by`") }
    ParallelMatches { subject, code, types: PhantomData }
}

struct ParallelMatches<S, T, R, F> {
    subject: S,
    code: F,
    types: PhantomData<fn(T) -> R>,
}

impl<S: Subject + Send + Sync, T: State, R: Send, F: Divisible<S, T, R>> ParallelIterator
    for ParallelMatches<S, T, R, F>
{
    type Item = R;

    fn drive_unindexed<C: UnindexedConsumer<R>>(self, consumer: C) -> C::Result {
        self.divide(Share::whole(), consumer, &Team::new(rayon::current_num_threads()), &Arc::default())
    }
}

impl<S: Subject + Send + Sync, T: State, R: Send, F: Divisible<S, T, R>> ParallelMatches<S, T, R, F> {
    fn divide<C: UnindexedConsumer<R>>(&self, share: Share, consumer: C, team: &Team, pool: &Arc<Pool>) -> C::Result {
        let (own, reducer) = (consumer.split_off_left(), consumer.to_reducer());
        let (found, halves) = self.search(share, own.into_folder(), team, pool);
        let Some([left, right]) = halves else { return reducer.reduce(found, consumer.into_folder().complete()) };
        let (earlier, joiner) = (consumer.split_off_left(), consumer.to_reducer());
        let (left, right) =
            rayon::join(|| self.divide(left, earlier, team, pool), || self.divide(right, consumer, team, pool));
        reducer.reduce(found, joiner.reduce(left, right))
    }

    /// Searches a share, up to its end or until the rest is to be halved. The state leaves the stack with this call.
    #[inline(never)]
    fn search<D: Folder<R>>(
        &self,
        share: Share,
        folder: D,
        team: &Team,
        pool: &Arc<Pool>,
    ) -> (D::Result, Option<[Share; 2]>) {
        let divider = Divider::new(share, team);
        if folder.full() || team.has_panicked() {
            return (folder.complete(), divider.halves());
        }
        let (mut folder, mut indexes) = (Some(folder), Indexes::sharing(pool));
        let mut sink = |result| {
            folder = folder.take().map(|folder| folder.consume(result));
            folder.as_ref().is_none_or(D::full)
        };
        let scratch = Scratch::new(&mut indexes, T::FLAGS.sees_identity);
        // What fails here may be another thread's share.
        let cx = scratch.cx(Shortcut::Remember as u8);
        (self.code)(&mut T::fresh(), Some(self.subject.clone()), cx, &mut sink, PhantomData, &divider);
        pool.keep_credit(&indexes);
        (folder.unwrap_or_else(|| super::held::unset()).complete(), divider.halves())
    }
}
