//! `_ ++ #x :: q` on a list under `Eql`, which can be indexed where the type is known to be `Hash + Eq`.

use super::ListOf;
use super::splits::Splits;
use crate::collection::OrderedCursor;
use crate::matchers::hashed::{HasEql, Hashed, Hashes, Wanted};
use crate::protocol::{Candidates, Matcher, Split, Turn};
use crate::shortcut::{CONS, JOIN, Node, Passive, Receive, Special};

type Inside<Left, Head, Rest> = Node<JOIN, (Left, Node<CONS, (Head, Rest)>)>;

impl<M, C: OrderedCursor, Left: Passive, Head, Rest, const SORTED: bool> Special<Inside<Left, Head, Rest>, 2>
    for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item> + HasEql<Head, <M as Matcher<C::Item>>::Subject>,
{
    type Parts = (Self, Self);
    type Input = Wanted<M::Subject>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == M::value_path(0x21) && self.is_large()
    }

    #[inline(always)]
    fn special(self, wanted: Wanted<M::Subject>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Hashed::<_, M, Head>::new(Splits::new(self, split), wanted)
    }

    #[inline(always)]
    fn is_exact(_: &Self::Input, _: bool) -> bool {
        false
    }
}

impl<M, C: OrderedCursor, Left: Passive, Head, Rest, Values, A, B, const SORTED: bool>
    Receive<Inside<Left, Head, Rest>, (A, (Values, B)), 2> for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item> + Hashes<Head, <M as Matcher<C::Item>>::Subject, Values>,
{
    #[inline(always)]
    fn receive(&self, (_, (values, _)): (A, (Values, B))) -> Wanted<M::Subject> {
        M::wanted(values)
    }
}
