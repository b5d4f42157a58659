//! `#x :: q` on a multiset or a set under `Eql`, which can be indexed where the type is known to be `Hash + Eq`.

use super::heads::Heads;
use super::subject::Bag;
use crate::collection::Cursor;
use crate::matchers::hashed::{Hashed, Hashes, HashesValue};
use crate::protocol::{Candidates, Later, Matcher, Split, Turn};
use crate::shortcut::{CONS, Node, Receive, Special};

impl<M, C: Cursor, Head, Rest, const SET: bool> Special<Node<CONS, (Head, Rest)>, 3> for Bag<M, C, SET>
where
    M: Matcher<C::Item> + Hashes<Head, <M as Matcher<C::Item>>::Subject>,
{
    type Parts = (M::Subject, Later<usize>);
    type Input = Option<u64>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == M::value_path(0x1) && self.view.is_large() && !self.view.is_empty()
    }

    #[inline(always)]
    fn special(self, hash: Option<u64>, _: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
        Hashed::<_, M, Head>::new(Heads::new(self), hash)
    }
}

impl<M, C: Cursor, Head, Rest, Values, Others, const SET: bool> Receive<Node<CONS, (Head, Rest)>, (Values, Others), 3>
    for Bag<M, C, SET>
where
    M: Matcher<C::Item> + HashesValue<Head, <M as Matcher<C::Item>>::Subject, Values>,
{
    #[inline(always)]
    fn receive(&self, (values, _): (Values, Others)) -> Option<u64> {
        M::hash_of(values)
    }
}
