//! `#prefix ++ q` and `$x ++ #suffix` on a list, which have one split to try.

use super::ListOf;
use super::splits::Splits;
use crate::collection::{Elements, OrderedCursor};
use crate::protocol::{Candidates, Lengths, Matcher, Split, Subject, Turn, Unsought, Value};
use crate::shortcut::{Either, JOIN, Node, Passive, Receive, Special, Val, ValueFirst, path};

/// What is known of a prefix that has an end.
pub struct KnownPrefix<C> {
    length: usize,
    /// If it has been compared, what follows it in a list that starts with it.
    compared: Option<Option<C>>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, const ALONE: bool, const SORTED: bool>
    Special<ValueFirst<ALONE, Right>, 0> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = KnownPrefix<C>;
    const PATHS: &'static [u32] = &[path(&[0])];
    const CONFIRMS: bool = true;

    #[inline(always)]
    fn special(self, prefix: Option<Self::Input>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let lengths = match prefix {
            Some(KnownPrefix { compared: Some(right), length }) if !split.fair => {
                let sides = right.map(|right| Turn::Found((self.left_of(&right, length), self.with(right))));
                return Unsought(Either::Left(sides.into_iter()));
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
    fn receive(&self, (prefix, _): (Option<&V>, Others)) -> Option<KnownPrefix<C>> {
        let prefix = prefix.filter(|_| !V::LAZY)?;
        let (length, mut right) = (prefix.elements().count(), self.clone());
        let compared = if let (Some(text), Some(prefix)) = (self.plain_text(), prefix.as_text()) {
            Some(text.starts_with(prefix).then(|| right.whole.advance_bytes(prefix.len())).is_some())
        } else if Self::FACTS.compares_contents && !Self::LAZY {
            right.whole.advance(length.saturating_sub(1));
            Some((length == 0 || right.pop().is_some()) && self.left_of(&right.whole, length).equals(prefix))
        } else {
            None
        };
        Some(KnownPrefix { length, compared: compared.map(|is_equal| is_equal.then_some(right.whole)) })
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
