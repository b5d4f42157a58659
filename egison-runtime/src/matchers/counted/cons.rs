//! `p :: q` on a `Counted`: the heads of its multiset, by whichever clause serves the pattern, less those passed over.

use alloc::boxed::Box;

use super::equates::Equates;
use super::sieve::{Sieve, Verdict};
use super::subject::Classed;
use crate::collection::Cursor;
use crate::matchers::bag::Bag;
use crate::protocol::{Candidates, Cons, Extent, Later, Path, Split, Turn};
use crate::shortcut::{CONS, Node, Receive, Special};

impl<M: Equates<C::Item>, C: Cursor> Classed<M, C> {
    /// A small multiset is cut down to the first of each class beforehand.
    #[inline(always)]
    fn sift<I>(self, heads: impl FnOnce(Bag<M, C, false>) -> I) -> Sifted<I, M, C> {
        let (mut bag, mut sieve) = (self.bag, None);
        match &self.classes.far {
            Some(far) => sieve = Some(Sieve::new(&bag, far)),
            None => bag.view = bag.view.among_bits(self.classes.firsts),
        }
        Sifted { heads: heads(bag), sieve }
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
        let bag = self.bag.tail(id);
        Self { classes: self.classes.without(id, &self.bag.view, &bag.view), bag }
    }

    #[inline(always)]
    fn repeats(&self, id: &usize, counting: bool, tried: &mut u64) -> bool {
        counting && self.bag.repeats(id, true, tried)
    }
}

impl<M: Equates<C::Item>, C: Cursor, Parts, const RANK: usize> Special<Node<CONS, Parts>, RANK> for Classed<M, C>
where
    Bag<M, C, false>: Special<Node<CONS, Parts>, RANK, Parts = (M::Subject, Later<usize>)>,
{
    type Parts = (M::Subject, Later<usize>);
    type Input = <Bag<M, C, false> as Special<Node<CONS, Parts>, RANK>>::Input;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Bag::<M, C, false>::unaided()
    }

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        self.bag.wants(path)
    }

    #[inline(always)]
    fn special(self, input: Self::Input, split: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
        self.sift(|bag| bag.special(input, split))
    }

    #[inline(always)]
    fn confirms(path: u32) -> bool {
        Bag::<M, C, false>::confirms(path)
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
    fn receive(&self, values: Values) -> Self::Input {
        self.bag.receive(values)
    }
}

/// The heads that pass a sieve.
struct Sifted<I, M, C: Cursor> {
    heads: I,
    sieve: Option<Box<Sieve<M, C>>>,
}

impl<H, I: Candidates<Item = Turn<(H, Later<usize>)>>, M: Equates<C::Item>, C: Cursor> Iterator for Sifted<I, M, C> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        let turn = self.heads.next()?;
        let (Some(sieve), Turn::Found((_, Later(id)))) = (&mut self.sieve, &turn) else { return Some(turn) };
        match sieve.judge(*id) {
            Verdict::First => return Some(turn),
            Verdict::SkipTo(position @ 1..) if self.heads.is_large() => self.heads.narrow(position..usize::MAX),
            Verdict::SkipTo(_) => {}
            Verdict::Finished => return None,
        }
        Some(Turn::Pending)
    }
}

impl<H, I: Candidates<Item = Turn<(H, Later<usize>)>>, M: Equates<C::Item>, C: Cursor> Candidates for Sifted<I, M, C> {
    type Element = I::Element;

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        self.heads.succeed(&mut earlier.heads);
    }

    #[inline(always)]
    fn is_large(&self) -> bool {
        self.heads.is_large()
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        self.heads.extent()
    }

    #[inline(always)]
    fn elements(&self, positions: core::ops::Range<usize>, visit: impl FnMut(usize, I::Element)) {
        self.heads.elements(positions, visit);
    }

    #[inline(always)]
    fn narrow(&mut self, positions: core::ops::Range<usize>) {
        self.sieve.iter_mut().for_each(|sieve| sieve.pass_to(positions.start));
        self.heads.narrow(positions);
    }

    #[inline(always)]
    fn scan_for(&mut self, fingerprint: u64, is_fixed: bool) -> usize {
        self.heads.scan_for(fingerprint, is_fixed)
    }

    #[inline(always)]
    fn ascends(&self, place: Path) -> bool {
        self.heads.ascends(place)
    }
}
