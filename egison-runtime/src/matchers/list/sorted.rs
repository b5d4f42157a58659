//! `_ ++ #x :: q` and `_ ++ low.. :: q` on a sorted slice, by binary search. The pattern still tests
//! each element that it finds, since an `Ord` may hold more things equal than `==` does.

use core::borrow::Borrow;
use core::ops::Range;

use super::ListOf;
use super::splits::Splits;
use crate::protocol::{Candidates, Matcher, Of, Ordered, Split, Subject, Turn, Unsought};
use crate::shortcut::{CONS, JOIN, KeyOf, NativeEquality, Node, Passive, RANGE, Receive, Special, Val, path};

type Ascending<'a, M, E> = ListOf<M, &'a [E], true>;
type Inside<Left, Head, Rest> = Node<JOIN, (Left, Node<CONS, (Head, Rest)>)>;

impl<'a, M, E, Left: Passive, Rest, const ALONE: bool> Special<Inside<Left, Val<ALONE>, Rest>, 1>
    for Ascending<'a, M, E>
where
    M: Matcher<&'a E, Subject: NativeEquality<Key: Ord>>,
    E: Borrow<<M::Subject as NativeEquality>::Key>,
{
    type Parts = (Self, Self);
    /// The positions of the elements that are neither below the value nor above it, if the value is a key.
    type Input = Option<Range<usize>>;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Some(None)
    }

    #[inline(always)]
    fn wants(&self, at: u32) -> bool {
        at == const { path(&[1, 0]) } && !self.items.is_empty()
    }

    #[inline(always)]
    fn special(self, equal: Option<Range<usize>>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Unsought(Splits::new(self, split).within(equal.unwrap_or(0..usize::MAX), split.fair))
    }

    #[inline(always)]
    fn is_exact(equal: &Option<Range<usize>>, fair: bool) -> bool {
        equal.is_some() && !fair
    }
}

impl<'a, M, E, Left: Passive, Rest, V: ?Sized, A, B, const ALONE: bool>
    Receive<Inside<Left, Val<ALONE>, Rest>, (A, (Option<&V>, B)), 1> for Ascending<'a, M, E>
where
    M: Matcher<&'a E, Subject: NativeEquality<Key: Ord> + KeyOf<V, Key: Ord>>,
    E: Borrow<<M::Subject as NativeEquality>::Key> + Borrow<<M::Subject as KeyOf<V>>::Key>,
{
    #[inline]
    fn receive(&self, (_, (value, _)): (A, (Option<&V>, B))) -> Option<Range<usize>> {
        let key = value.and_then(M::Subject::key)?;
        let order = |item: &E| Borrow::<<M::Subject as KeyOf<V>>::Key>::borrow(item).cmp(key);
        let start = self.items.partition_point(|item| order(item).is_lt());
        let is_there = self.items.get(start).is_some_and(|item| order(item).is_eq());
        Some(start..if is_there { self.items.partition_point(|item| order(item).is_le()) } else { start })
    }
}

type FromLow<Left, Rest> = Inside<Left, Node<RANGE, (Val,)>, Rest>;

impl<'a, M: Matcher<&'a E>, E, Left: Passive, Rest> Special<FromLow<Left, Rest>, 1> for Ascending<'a, M, E> {
    type Parts = (Self, Self);
    /// How many elements are below the range.
    type Input = usize;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Some(0)
    }

    #[inline(always)]
    fn wants(&self, at: u32) -> bool {
        at == const { path(&[1, 0, 0]) } && const { Of::<&E, M>::FACTS.compares_natively } && !self.items.is_empty()
    }

    #[inline(always)]
    fn special(self, below: usize, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Splits::new(self, split).within(below..usize::MAX, split.fair)
    }
}

impl<'a, M, E, Left: Passive, Rest, V, A, B> Receive<FromLow<Left, Rest>, (A, ((Option<&V>,), B)), 1>
    for Ascending<'a, M, E>
where
    M: Matcher<&'a E, Subject: Ordered<V>>,
{
    #[inline]
    fn receive(&self, (_, ((low,), _)): (A, ((Option<&V>,), B))) -> usize {
        let Some(low) = low.filter(|_| Of::<&E, M>::FACTS.compares_natively) else { return 0 };
        // `partition_point` would not lend an element for as long as the matcher needs it.
        let (mut start, mut end) = (0, self.items.len());
        while start < end {
            let middle = start.midpoint(end);
            let is_below = self.matcher.subject(&self.items[middle]).compare(low).is_some_and(|order| order.is_lt());
            (start, end) = if is_below { (middle + 1, end) } else { (start, middle) };
        }
        start
    }
}
