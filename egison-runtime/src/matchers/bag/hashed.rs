//! `#x :: q` on a multiset or a set under `Eql`, which can be indexed where the type is known to be `Hash + Eq`.

use super::heads::Heads;
use super::subject::Bag;
use crate::collection::Cursor;
use crate::matchers::hashed::{HasEql, Hashed, Hashes, Wanted};
use crate::protocol::{Candidates, Later, Matcher, Split, Turn};
use crate::shortcut::{CONS, Node, Receive, Special};

impl<M, C: Cursor, Head, Rest, const SET: bool> Special<Node<CONS, (Head, Rest)>, 3> for Bag<M, C, SET>
where
    M: Matcher<C::Item> + HasEql<Head, <M as Matcher<C::Item>>::Subject>,
{
    type Parts = (M::Subject, Later<usize>);
    type Input = Wanted<M::Subject>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == M::value_path(0x1) && self.view.is_large() && !self.view.is_empty()
    }

    #[inline(always)]
    fn special(self, wanted: Wanted<M::Subject>, _: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
        Hashed::<_, M, Head>::new(Heads::new(self), wanted)
    }

    #[inline(always)]
    fn is_exact(_: &Self::Input, _: bool) -> bool {
        false
    }
}

impl<M, C: Cursor, Head, Rest, Values, Others, const SET: bool> Receive<Node<CONS, (Head, Rest)>, (Values, Others), 3>
    for Bag<M, C, SET>
where
    M: Matcher<C::Item> + Hashes<Head, <M as Matcher<C::Item>>::Subject, Values>,
{
    #[inline(always)]
    fn receive(&self, (values, _): (Values, Others)) -> Wanted<M::Subject> {
        M::wanted(values)
    }
}
