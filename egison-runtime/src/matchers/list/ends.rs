//! `#prefix ++ q` and `$x ++ #suffix` on a list, which have one split to try.

use super::ListOf;
use super::splits::Splits;
use crate::collection::{Elements, OrderedCursor};
use crate::protocol::{Candidates, Lengths, Matcher, Split, Subject, Turn, Unsought, Value};
use crate::shortcut::{Either, JOIN, Node, Passive, Receive, Special, Val, path};

type ValueFirst<const ALONE: bool, Right> = Node<JOIN, (Val<ALONE>, Right)>;

/// What is known of a prefix.
pub struct Prefix<L> {
    /// `None` if it may have no end.
    length: Option<usize>,
    /// If it has been compared, the split at which it is the left side.
    compared: Option<Option<(L, L)>>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, const ALONE: bool, const SORTED: bool>
    Special<ValueFirst<ALONE, Right>, 0> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = Prefix<Self>;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Some(Prefix { length: None, compared: None })
    }

    #[inline(always)]
    fn wants(&self, at: u32) -> bool {
        at == const { path(&[0]) }
    }

    #[inline(always)]
    fn special(self, prefix: Prefix<Self>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Unsought(match prefix.compared {
            Some(sides) if !split.fair => Either::Left(sides.map(Turn::Found).into_iter()),
            _ => {
                let lengths = prefix.length.map_or(0..usize::MAX, |length| length..length + 1);
                // A string's splits must be counted from its start.
                let split = if split.fair { split } else { Split { right: Lengths::ANY, ..split } };
                Either::Right(Splits::new(self, split).within(lengths, split.fair))
            }
        })
    }

    #[inline(always)]
    fn confirms(at: u32) -> bool {
        at == const { path(&[0]) }
    }

    #[inline(always)]
    fn is_exact(prefix: &Prefix<Self>, fair: bool) -> bool {
        prefix.compared.is_some() && !fair
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, V: Elements + ?Sized, Others, const ALONE: bool, const SORTED: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for ListOf<M, C, SORTED>
where
    Self: Value<V>,
{
    #[inline(always)]
    fn receive(&self, (prefix, _): (Option<&V>, Others)) -> Prefix<Self> {
        let Some(prefix) = prefix.filter(|_| !V::LAZY) else { return Prefix { length: None, compared: None } };
        let length = prefix.elements().count();
        let sides = |right: C| (self.left_of(&right, length), self.with(right));
        let compared = if let (Some(text), Some(prefix)) = (self.plain_text(), prefix.as_text()) {
            Some(text.starts_with(prefix).then(|| {
                let mut right = self.items.clone();
                right.advance_bytes(prefix.len());
                sides(right)
            }))
        } else if Self::FACTS.compares_contents && !Self::LAZY {
            let mut right = self.items.clone();
            right.advance(length.saturating_sub(1));
            Some((length == 0 || right.pop().is_some()).then(|| sides(right)).filter(|(left, _)| left.equals(prefix)))
        } else {
            None
        };
        Prefix { length: Some(length), compared }
    }
}

type ValueLast<Left, const ALONE: bool> = Node<JOIN, (Left, Val<ALONE>)>;

impl<M: Matcher<C::Item>, C: OrderedCursor, Left: Passive, const ALONE: bool, const SORTED: bool>
    Special<ValueLast<Left, ALONE>, 1> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    /// The length of the suffix, if it has an end.
    type Input = Option<usize>;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Some(None)
    }

    #[inline(always)]
    fn wants(&self, at: u32) -> bool {
        at == const { path(&[1]) }
    }

    #[inline(always)]
    fn special(self, length: Option<usize>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let right = length.filter(|_| !split.fair).map_or(split.right, Lengths::exactly);
        Unsought(Splits::new(self, Split { right, ..split }))
    }
}

impl<
    M: Matcher<C::Item>,
    C: OrderedCursor,
    Left: Passive,
    V: Elements + ?Sized,
    A,
    const ALONE: bool,
    const SORTED: bool,
> Receive<ValueLast<Left, ALONE>, (A, Option<&V>), 1> for ListOf<M, C, SORTED>
{
    #[inline(always)]
    fn receive(&self, (_, suffix): (A, Option<&V>)) -> Option<usize> {
        suffix.filter(|_| !V::LAZY).map(|suffix| suffix.elements().count())
    }
}
