//! `_ ++ #x :: q` on a list under `Eql`, which can be indexed where the type is known to be `Hash + Eq`.

use super::ListOf;
use super::splits::Splits;
use crate::collection::OrderedCursor;
use crate::matchers::hashed::{Hashed, Hashes, HashesValue};
use crate::protocol::{Candidates, Matcher, Split, Turn};
use crate::shortcut::{CONS, JOIN, Node, Passive, Receive, Special};

type Inside<Left, Head, Rest> = Node<JOIN, (Left, Node<CONS, (Head, Rest)>)>;

impl<M, C: OrderedCursor, Left: Passive, Head, Rest, const SORTED: bool> Special<Inside<Left, Head, Rest>, 2>
    for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item> + Hashes<Head, <M as Matcher<C::Item>>::Subject>,
{
    type Parts = (Self, Self);
    type Input = Option<u64>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == M::value_path(0x21) && self.is_large()
    }

    #[inline(always)]
    fn special(self, hash: Option<u64>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Hashed::<_, M, Head>::new(Splits::new(self, split), hash)
    }
}

impl<M, C: OrderedCursor, Left: Passive, Head, Rest, Values, A, B, const SORTED: bool>
    Receive<Inside<Left, Head, Rest>, (A, (Values, B)), 2> for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item> + HashesValue<Head, <M as Matcher<C::Item>>::Subject, Values>,
{
    #[inline(always)]
    fn receive(&self, (_, (values, _)): (A, (Values, B))) -> Option<u64> {
        M::hash_of(values)
    }
}
