//! `match_scan!`.

use core::iter::{self, FusedIterator};
use core::ops::Range;

use crate::collection::{Cursor, OrderedCursor};
use crate::matchers::{bag::Bag, counted::Classed, list::ListOf};
use crate::protocol::{Cons, Matcher, Subject, Turn};
use crate::search::Strategy;

/// A collection from which a match can take elements, and leave the rest.
pub trait Rest: Subject {
    /// A number that changes when an element is taken.
    fn place(&self) -> usize;

    /// The heads whose [`Cons::position`] is this or greater.
    #[inline(always)]
    fn starting_at(&self, _position: usize) -> Self {
        self.clone()
    }
}

impl<M: Clone, C: OrderedCursor, const SORTED: bool> Rest for ListOf<M, C, SORTED>
where
    Self: Subject,
{
    #[inline(always)]
    fn place(&self) -> usize {
        self.whole.place()
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Rest for Bag<M, C, false> {
    #[inline]
    fn place(&self) -> usize {
        self.bind().count_present()
    }

    #[inline(always)]
    fn starting_at(&self, position: usize) -> Self {
        let mut view = self.bind();
        view.start_at(position);
        self.with(view)
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Rest for Classed<M, C> {
    #[inline]
    fn place(&self) -> usize {
        self.bind().count_present()
    }
}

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

/// `clauses` tries them all where the scan stands, and gives the value of a body. Its `progress` lasts the whole scan.
#[inline(always)]
pub fn scan<'b, S: Rest + Cons<Tail = S>, By, R, F: FnMut(&mut Scan<S>, &By, &mut P) -> Option<R>, P>(
    rest: S,
    by: &'b By,
    mut progress: P,
    mut clauses: F,
) -> impl FusedIterator<Item = R> + use<'b, S, By, R, F, P> {
    let mut scan = Scan { rest, is_spent: false, is_after_match: false };
    let next = move || loop {
        if scan.is_spent {
            let first = (!S::FACTS.is_unordered).then(|| scan.rest.clone().cons().next())?;
            let Some(Turn::Found((_, pick))) = first else { return None };
            (scan.rest, scan.is_after_match) = (scan.rest.tail(pick), false);
        }
        scan.is_spent = true;
        if let Some(value) = clauses(&mut scan, by, &mut progress) {
            return Some(value);
        }
    };
    iter::from_fn(next).fuse()
}

/// Whether the search is depth-first, and takes every shortcut.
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
