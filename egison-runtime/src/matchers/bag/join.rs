//! `p ++ q` on a multiset or a set.

use super::subject::Bag;
use crate::collection::{Candidate, Candidates, Cursor, Elements, subsets};
use crate::protocol::{Handle, Join, Lengths, Matcher, Split, Turn, Unsought, Value};
use crate::shortcut::{JOIN, Node, Receive, Special, Val};

impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Bag<M, C, SET> {
    fn divide(self, mut split: Split, copies: Option<(Candidates, usize)>) -> impl Iterator<Item = Turn<(Self, Self)>> {
        if SET {
            // One element can match any number of `::`, and the right side never shrinks.
            split.left.min = 0;
            split.right = Lengths { min: 0, max: usize::MAX };
        }
        subsets(&self.view, split, copies).map(move |positions| {
            let left = self.view.only(if split.left_is_wildcard { &[] } else { &positions });
            let right = if SET { self.view.clone() } else { self.view.except(&positions) };
            Turn::Found((self.with(left), self.with(right)))
        })
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Join for Bag<M, C, SET> {
    type Left = Self;
    type Right = Self;

    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        self.divide(split, None)
    }
}

/// `#part ++ q` on a multiset tries only subsets of the right size, of elements that `part` has.
type ValueFirst<const ALONE: bool, Right> = Node<JOIN, (Val<ALONE>, Right)>;

impl<M: Matcher<C::Item>, C: Cursor, Right, const ALONE: bool> Special<ValueFirst<ALONE, Right>, 0>
    for Bag<M, C, false>
{
    type Parts = (Self, Self);
    type Input = (Option<usize>, Option<Candidates>);

    fn wants(&self, path: u32) -> bool {
        path == 0x1
    }

    fn special(
        self,
        (size, candidates): Self::Input,
        mut split: Split,
    ) -> impl crate::protocol::Candidates<Item = Turn<(Self, Self)>> {
        split.left = size.map_or(split.left, |size| Lengths { min: size, max: size });
        Unsought(self.divide(split, candidates.zip(size)))
    }
}

impl<M, C: Cursor, Right, V: Elements + ?Sized, Others, const ALONE: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for Bag<M, C, false>
where
    M: Matcher<C::Item, Subject: Value<V::Element>>,
{
    fn receive(&self, (part, _): (Option<&V>, Others)) -> Self::Input {
        let Some(part) = part.filter(|_| !V::LAZY) else { return (None, None) };
        let candidate = |(position, item)| {
            let element = self.matcher.subject(item);
            let equal = part.elements().enumerate().filter(|(_, value)| element.equals(value.get()));
            let equals = equal.fold(0, |bits, (index, _)| bits | 1 << (index % 64));
            (equals != 0).then_some(Candidate { position, equals })
        };
        (Some(part.elements().count()), (!C::LAZY).then(|| self.view.entries().filter_map(candidate).collect()))
    }
}
