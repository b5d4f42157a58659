//! `match_scan!`.

use core::iter::{self, FusedIterator};
use core::ops::Range;

use crate::collection::{Cursor, OrderedCursor, View};
use crate::matchers::{bag::Bag, counted::Classed, list::ListOf};
use crate::protocol::{Cons, Subject, Turn};
use crate::search::Strategy;

/// A collection from which a match can take elements, and leave the rest.
pub trait Rest: Subject {
    /// A number that changes when an element is taken.
    fn place(&self) -> usize;
}

impl<M: Clone, C: OrderedCursor, const SORTED: bool> Rest for ListOf<M, C, SORTED>
where
    Self: Subject,
{
    #[inline(always)]
    fn place(&self) -> usize {
        self.cursor().place()
    }
}

macro_rules! bags {
    ($($bag:ty),*) => {$(
        impl<M, C: Cursor> Rest for $bag where Self: Subject<Bound = View<C>> {
            #[inline]
            fn place(&self) -> usize {
                self.bind().count_present()
            }
        }
    )*};
}

bags!(Bag<M, C, false>, Classed<M, C>);

/// Where a scan stands.
pub struct Scan<S> {
    pub rest: S,
    /// Whether nothing more can be taken here.
    is_spent: bool,
    /// Whether a match has ended here.
    is_after_match: bool,
}

impl<S: Rest> Scan<S> {
    /// Goes on to the `end` of a match, and runs its body if the match counts.
    #[inline(always)]
    pub fn accept<R>(&mut self, end: S, body: impl FnOnce() -> R) -> Option<R> {
        self.is_spent = end.place() == self.rest.place();
        let is_dropped = self.is_spent && self.is_after_match && !S::FACTS.is_unordered;
        (self.rest, self.is_after_match) = (end, true);
        (!is_dropped).then(body)
    }
}

/// `clauses` tries them all where the scan stands, and gives the value of a body.
#[inline(always)]
pub fn scan<'b, S, By, R, F>(rest: S, by: &'b By, mut clauses: F) -> impl FusedIterator<Item = R> + use<'b, S, By, R, F>
where
    S: Rest + Cons<Tail = S>,
    F: FnMut(&mut Scan<S>, &By) -> Option<R>,
{
    let mut scan = Scan { rest, is_spent: false, is_after_match: false };
    let next = move || loop {
        if scan.is_spent {
            let first = (!S::FACTS.is_unordered).then(|| scan.rest.clone().cons().next())?;
            let Some(Turn::Found((_, pick))) = first else { return None };
            (scan.rest, scan.is_after_match) = (scan.rest.tail(pick), false);
        }
        scan.is_spent = true;
        if let Some(value) = clauses(&mut scan, by) {
            return Some(value);
        }
    };
    iter::from_fn(next).fuse()
}

/// Whether a loop at the end of a clause may be made by [`run`].
#[inline(always)]
pub fn may_run<S: Subject, By: Strategy>(_: &S, _: &By) -> bool {
    const { By::WITHOUT == 0 && !S::LAZY && !matches!(By::FAIR, Some(true)) }
}

/// Makes as many rounds as there are and the `count` allows. Gives what they leave, and their number.
#[inline(always)]
pub fn run<S: Clone>(mut rest: S, count: Range<usize>, mut round: impl FnMut(S) -> Option<(S,)>) -> Option<(S, usize)> {
    let (mut rounds, most) = (0, count.clone().next_back()?);
    while rounds < most
        && let Some((next,)) = round(rest.clone())
    {
        (rest, rounds) = (next, rounds + 1);
    }
    (rounds >= count.start).then_some((rest, rounds))
}
