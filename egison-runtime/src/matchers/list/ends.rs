//! `#prefix ++ q` and `$x ++ #suffix` on a list, which have one split to try.

use super::ListOf;
use super::splits::Splits;
use crate::collection::{Elements, OrderedCursor};
use crate::protocol::{Candidates, Lengths, Matcher, Split, Subject, Turn, Unsought, Value};
use crate::shortcut::{Either, JOIN, Node, Passive, Receive, Special, Val, ValueFirst, path};

/// What is known of a prefix that has an end.
pub struct KnownPrefix<L> {
    length: usize,
    /// If it has been compared, the split at which it is the left side.
    compared: Option<Option<(L, L)>>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, const ALONE: bool, const SORTED: bool>
    Special<ValueFirst<ALONE, Right>, 0> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = KnownPrefix<Self>;
    const PATHS: &'static [u32] = &[path(&[0])];
    const CONFIRMS: bool = true;

    #[inline(always)]
    fn special(self, prefix: Option<Self::Input>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let lengths = match prefix {
            Some(KnownPrefix { compared: Some(sides), .. }) if !split.fair => {
                return Unsought(Either::Left(sides.map(Turn::Found).into_iter()));
            }
            Some(KnownPrefix { length, .. }) => length..length + 1,
            None => 0..usize::MAX,
        };
        // A string's splits must be counted from its start.
        let split = if split.fair { split } else { Split { right: Lengths::ANY, ..split } };
        Unsought(Either::Right(Splits::new(self, split).within(lengths, split.fair)))
    }

    #[inline(always)]
    fn is_exact(prefix: &Self::Input, fair: bool) -> bool {
        prefix.compared.is_some() && !fair
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, V: Elements + ?Sized, Others, const ALONE: bool, const SORTED: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for ListOf<M, C, SORTED>
where
    Self: Value<V>,
{
    #[inline(always)]
    fn receive(&self, (prefix, _): (Option<&V>, Others)) -> Option<KnownPrefix<Self>> {
        let prefix = prefix.filter(|_| !V::LAZY)?;
        let length = prefix.elements().count();
        let sides = |right: C| (self.left_of(&right, length), self.with(right));
        let compared = if let (Some(text), Some(prefix)) = (self.plain_text(), prefix.as_text()) {
            Some(text.starts_with(prefix).then(|| {
                let mut right = self.whole.clone();
                right.advance_bytes(prefix.len());
                sides(right)
            }))
        } else if Self::FACTS.compares_contents && !Self::LAZY {
            let mut right = self.clone();
            right.whole.advance(length.saturating_sub(1));
            Some(
                (length == 0 || right.pop().is_some())
                    .then(|| sides(right.whole))
                    .filter(|(left, _)| left.equals(prefix)),
            )
        } else {
            None
        };
        Some(KnownPrefix { length, compared })
    }
}

type ValueLast<const BINDS: bool, const ALONE: bool> = Node<JOIN, (Passive<BINDS>, Val<ALONE>)>;

impl<M: Matcher<C::Item>, C: OrderedCursor, const BINDS: bool, const ALONE: bool, const SORTED: bool>
    Special<ValueLast<BINDS, ALONE>, 1> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    /// The length of the suffix.
    type Input = usize;
    const PATHS: &'static [u32] = &[path(&[1])];

    #[inline(always)]
    fn special(self, length: Option<usize>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let right = length.filter(|_| !split.fair).map_or(split.right, Lengths::exactly);
        Unsought(Splits::new(self, Split { right, ..split }))
    }
}

impl<M, C: OrderedCursor, V: Elements + ?Sized, const BINDS: bool, const ALONE: bool, const SORTED: bool>
    Receive<ValueLast<BINDS, ALONE>, ((), Option<&V>), 1> for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item>,
{
    #[inline(always)]
    fn receive(&self, ((), suffix): ((), Option<&V>)) -> Option<usize> {
        suffix.filter(|_| !V::LAZY).map(|suffix| suffix.elements().count())
    }
}
