//! `par_match_all!`: divides a depth-first search among rayon's threads.
//!
//! The macro puts *gates* between the loops. The gates that a search passes form a tree, the same on every thread, and
//! a `share` is a stretch of that tree. A thread runs the search from its start, and is turned back at each gate
//! that lies before its share. When another thread has nothing to do, it stops and halves what it has left. So no
//! state ever moves between threads, and the halves join in depth-first order.

mod divider;
mod share;

use core::marker::PhantomData;
use core::sync::atomic::Ordering::Relaxed;

use divider::{Divider, Team};
use rayon::iter::ParallelIterator;
use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use share::Share;

use super::context::Scratch;
use super::matches::Sink;
use super::{Cx, DepthFirst, Shortcut, State, Step, Strategy};
use crate::protocol::Subject;
use crate::shortcut::Indexes;

/// `par_match_all!`. The `code` is as that of `match_all!`, and is also given the divider for its gates.
pub fn par_match_all<S: Subject + Send + Sync, By: Strategy, T: State, R: Send, F>(
    subject: S,
    _: &By,
    code: F,
) -> impl ParallelIterator<Item = R> + use<S, By, T, R, F>
where
    F: Fn(&mut T, Option<S>, Cx<'_>, Sink<'_, R>, PhantomData<DepthFirst>, &Divider<'_>) -> Step + Send + Sync,
{
    const { assert!(!matches!(By::FAIR, Some(true)), "`par_match_all!` is depth-first; leave out `by`") }
    let search = move |indexes: &mut Indexes, sink: Sink<'_, R>, divider: &Divider<'_>| {
        let scratch = Scratch::new(indexes, T::FLAGS.sees_identity);
        // What fails here may be another thread's share.
        code(&mut T::fresh(), Some(subject.clone()), scratch.cx(Shortcut::Remember as u8), sink, PhantomData, divider);
    };
    ParallelMatches(search, PhantomData)
}

/// Holds a closure that runs the search from its start.
struct ParallelMatches<R, F>(F, PhantomData<fn() -> R>);

impl<R: Send, F: Fn(&mut Indexes, Sink<'_, R>, &Divider<'_>) + Send + Sync> ParallelIterator for ParallelMatches<R, F> {
    type Item = R;

    fn drive_unindexed<C: UnindexedConsumer<R>>(self, consumer: C) -> C::Result {
        divide(&self.0, Share::whole(), consumer, &Team::new(rayon::current_num_threads()))
    }
}

/// Searches a share up to its end, or until the rest is to be halved, and then the halves.
fn divide<R, C: UnindexedConsumer<R>>(
    search: &(impl Fn(&mut Indexes, Sink<'_, R>, &Divider<'_>) + Sync),
    share: Share,
    consumer: C,
    team: &Team,
) -> C::Result {
    let (own, reducer) = (consumer.split_off_left().into_folder(), consumer.to_reducer());
    let (found, halves) = Divider::run(share, team, |divider| {
        let (mut folder, mut indexes) = (Some(own), Indexes::sharing(&team.pool));
        if !folder.as_ref().is_some_and(Folder::full) && !team.has_panicked.load(Relaxed) {
            let mut sink = |result| {
                folder = folder.take().map(|folder| folder.consume(result));
                folder.as_ref().is_none_or(Folder::full)
            };
            search(&mut indexes, &mut sink, divider);
            team.pool.keep_credit(&indexes);
        }
        folder.unwrap_or_else(|| super::held::unset()).complete()
    });
    let Some([left, right]) = halves else { return reducer.reduce(found, consumer.into_folder().complete()) };
    let (earlier, joiner) = (consumer.split_off_left(), consumer.to_reducer());
    let (left, right) = rayon::join(|| divide(search, left, earlier, team), || divide(search, right, consumer, team));
    reducer.reduce(found, joiner.reduce(left, right))
}
