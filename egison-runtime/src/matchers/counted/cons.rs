//! `p :: q` on a `Counted`: the heads of its multiset, by whichever clause serves the pattern, less those passed over.

use alloc::boxed::Box;

use super::classes::Classes;
use super::equates::Equates;
use super::sieve::{Sieve, Sifting};
use super::subject::Classed;
use crate::collection::{Cursor, Few, Spill, View};
use crate::matchers::bag::Bag;
use crate::protocol::{Candidates, Cons, Extent, Later, Path, Split, Turn};
use crate::shortcut::{CONS, Node, Origin, Receive, Special};

/// How many heads a `::` tries before it finds the classes of a large multiset. A seek needs only a few.
const FEW_HEADS: u8 = 8;

impl<M: Equates<C::Item>, C: Cursor> Classed<M, C> {
    /// Only a wide multiset has a use for the `heads` of its bag.
    #[inline(always)]
    fn sift<I>(self, heads: impl FnOnce(Bag<M, C, false>) -> I) -> Firsts<M, C, Sifted<I, M, C>> {
        let (matcher, few) = (self.matcher.clone(), Few { items: self.items.clone(), front: 0, bits: self.firsts });
        let wide = if self.wide_bag().is_some() { self.sift_wide(heads) } else { None };
        Firsts { matcher, few, wide: Spill(wide) }
    }

    #[inline(never)]
    fn sift_wide<I>(self, heads: impl FnOnce(Bag<M, C, false>) -> I) -> Option<Box<Sifted<I, M, C>>> {
        let (bag, is_unclassed) = (self.bag(), self.is_unclassed());
        let classes = if is_unclassed { &Classes::Compared(bag.view.clone()) } else { self.wide()?.1 };
        let sieve = Sieve::new(&bag, classes);
        Some(Box::new(Sifted { sieve, heads: heads(bag), whole: self, unclassed: is_unclassed.then_some(FEW_HEADS) }))
    }
}

#[diagnostic::do_not_recommend]
impl<M: Equates<C::Item>, C: Cursor> Cons for Classed<M, C> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = usize;

    #[inline(always)]
    fn cons(self) -> impl Iterator<Item = Turn<(M::Subject, usize)>> {
        self.heads().map(|turn| turn.map(|(head, Later(id))| (head, id)))
    }

    #[inline(always)]
    fn heads(self) -> impl Candidates<Item = Turn<(M::Subject, Later<usize>)>> {
        self.sift(Bag::heads)
    }

    #[inline(always)]
    fn tail(&self, id: usize) -> Self {
        self.without(id)
    }

    #[inline(always)]
    fn repeats(&self, id: &usize, counting: bool, tried: &mut u64) -> bool {
        counting && self.bag().repeats(id, true, tried)
    }
}

impl<M: Equates<C::Item>, C: Cursor, Parts, const RANK: usize> Special<Node<CONS, Parts>, RANK> for Classed<M, C>
where
    Bag<M, C, false>: Special<Node<CONS, Parts>, RANK, Parts = (M::Subject, Later<usize>)>,
{
    type Parts = (M::Subject, Later<usize>);
    type Input = <Bag<M, C, false> as Special<Node<CONS, Parts>, RANK>>::Input;
    const PATHS: &'static [u32] = Bag::<M, C, false>::PATHS;

    #[inline(always)]
    fn wants_values(&self) -> bool {
        self.wide_bag().is_some() && self.bag().wants_values()
    }

    #[inline(always)]
    fn special(self, input: Option<Self::Input>, split: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
        self.sift(|bag| bag.special(input, split))
    }

    #[inline(always)]
    fn is_exact(input: &Self::Input, fair: bool) -> bool {
        Bag::<M, C, false>::is_exact(input, fair)
    }
}

impl<M: Equates<C::Item>, C: Cursor, Parts, Values, const RANK: usize> Receive<Node<CONS, Parts>, Values, RANK>
    for Classed<M, C>
where
    Bag<M, C, false>: Receive<Node<CONS, Parts>, Values, RANK, Parts = (M::Subject, Later<usize>)>,
{
    #[inline(always)]
    fn receive(&self, values: Values) -> Option<Self::Input> {
        self.bag().receive(values)
    }
}

/// The first element that is left of each class. Where bits cannot say which those are, a `W` gives them.
pub(super) struct Firsts<M, C, W> {
    pub(super) matcher: M,
    pub(super) few: Few<C>,
    pub(super) wide: Spill<Box<W>>,
}

/// The heads that pass a sieve.
struct Sifted<I, M, C: Cursor> {
    heads: I,
    sieve: Sieve<M, C>,
    whole: Classed<M, C>,
    /// While the heads are compared as they come, how many more may come before the multiset is classed.
    unclassed: Option<u8>,
}

impl<H, I: Candidates<Item = Turn<(H, Later<usize>)>>, M: Equates<C::Item>, C: Cursor> Sifted<I, M, C> {
    #[inline(never)]
    fn next(&mut self) -> Option<I::Item> {
        let turn = self.heads.next()?;
        let Turn::Found((_, Later(id))) = &turn else { return Some(turn) };
        match &mut self.unclassed {
            Some(0) => (self.sieve, self.unclassed) = (Sieve::new(&self.whole.bag(), self.whole.wide()?.1), None),
            Some(left) => *left -= 1,
            None => {}
        }
        match self.sieve.judge(*id) {
            Sifting::First => return Some(turn),
            Sifting::SkipTo(position @ 1..) if self.heads.is_large() => self.heads.narrow(position..usize::MAX),
            Sifting::SkipTo(_) => {}
            Sifting::Finished => return None,
        }
        Some(Turn::Pending)
    }
}

impl<I: Candidates<Item = Turn<(M::Subject, Later<usize>)>>, M: Equates<C::Item>, C: Cursor> Iterator
    for Firsts<M, C, Sifted<I, M, C>>
{
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        let Some((position, item)) = self.few.next() else {
            return if let Some(wide) = &mut self.wide.0 { wide.next() } else { None };
        };
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), Later(id))))
    }
}

impl<I: Candidates<Item = Turn<(M::Subject, Later<usize>)>>, M: Equates<C::Item>, C: Cursor> Candidates
    for Firsts<M, C, Sifted<I, M, C>>
{
    type Element = M::Subject;

    #[inline(always)]
    fn slice(&self) -> Option<(usize, usize)> {
        Origin::slice::<M, C>(&self.few.items)
    }

    #[inline(always)]
    fn keep(&mut self, positions: u64) {
        self.few.bits &= positions;
    }

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        if let (Some(own), Some(earlier)) = (&mut self.wide.0, &mut earlier.wide.0) {
            own.heads.succeed(&mut earlier.heads);
        }
    }

    #[inline(always)]
    fn is_large(&self) -> bool {
        self.wide.get().is_some_and(|wide| wide.heads.is_large())
    }

    fn extent(&self) -> Option<Extent> {
        self.wide.get()?.heads.extent()
    }

    fn elements(&self, positions: core::ops::Range<usize>, mut visit: impl FnMut(usize, M::Subject)) {
        let bag = self.wide.get().map(|wide| wide.whole.bag());
        let (items, start) = bag.as_ref().map_or((&self.few.items, 0), |bag| bag.view.stretch());
        let mut rest = items.clone();
        rest.advance(positions.start - start);
        positions.zip(core::iter::from_fn(|| rest.pop())).for_each(|(at, item)| visit(at, self.matcher.subject(item)));
    }

    fn narrow(&mut self, positions: core::ops::Range<usize>) {
        if let Some(wide) = &mut self.wide.0 {
            wide.sieve.pass_to(positions.start);
            wide.heads.narrow(positions);
        }
    }

    fn scan_for(&mut self, fingerprint: u64, is_fixed: bool) -> usize {
        self.wide.0.as_mut().map_or(0, |wide| wide.heads.scan_for(fingerprint, is_fixed))
    }

    #[inline(always)]
    fn ascends(&self, place: Path) -> bool {
        self.wide.get().is_some_and(|wide| wide.heads.ascends(place))
    }
}
