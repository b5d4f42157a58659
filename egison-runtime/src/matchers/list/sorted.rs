//! `_ ++ #x :: q` and `_ ++ low.. :: q` on a sorted slice, by binary search. The pattern still tests
//! each element that it finds, since an `Ord` may hold more things equal than `==` does.

use core::borrow::Borrow;
use core::ops::Range;

use super::ListOf;
use super::splits::Splits;
use crate::protocol::{Candidates, Matcher, Of, Ordered, Split, Subject, Turn, Unsought};
use crate::shortcut::{HeadAndTail, JOIN, KeyOf, Node, Passive, RANGE, Receive, Special, Val, path};

type SortedSlice<'a, M, E> = ListOf<M, &'a [E], true>;
type Inside<const BINDS: bool, Head, Rest> = Node<JOIN, (Passive<BINDS>, HeadAndTail<Head, Rest>)>;

impl<'a, M, E, Rest, const BINDS: bool, const ALONE: bool> Special<Inside<BINDS, Val<ALONE>, Rest>, 1>
    for SortedSlice<'a, M, E>
where
    M: Matcher<&'a E, Subject: KeyOf<Key: Ord>>,
    E: Borrow<<M::Subject as KeyOf>::Key>,
{
    type Parts = (Self, Self);
    /// The positions of the elements that are neither below the value nor above it.
    type Input = Range<usize>;
    const PATHS: &'static [u32] = &[path(&[1, 0])];

    #[inline(always)]
    fn wants_values(&self) -> bool {
        self.width() != 0
    }

    #[inline(always)]
    fn special(self, equal: Option<Range<usize>>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Unsought(Splits::new(self, split).within(equal.unwrap_or(0..usize::MAX), split.fair))
    }

    #[inline(always)]
    fn is_exact(_: &Range<usize>, fair: bool) -> bool {
        !fair
    }
}

impl<'a, M, E, Rest, Given, const BINDS: bool, const ALONE: bool>
    Receive<Inside<BINDS, Val<ALONE>, Rest>, ((), Given), 1> for SortedSlice<'a, M, E>
where
    M: Matcher<&'a E, Subject: KeyOf<Key: Ord> + KeyOf<Given, Key: Ord>>,
    E: Borrow<<M::Subject as KeyOf>::Key> + Borrow<<M::Subject as KeyOf<Given>>::Key>,
{
    #[inline]
    fn receive(&self, ((), given): ((), Given)) -> Option<Range<usize>> {
        let (key, items) = (<M::Subject as KeyOf<Given>>::key(&given)?, self.items());
        let order = |item: &E| Borrow::<<M::Subject as KeyOf<Given>>::Key>::borrow(item).cmp(key);
        let start = items.partition_point(|item| order(item).is_lt());
        let is_there = items.get(start).is_some_and(|item| order(item).is_eq());
        Some(start..if is_there { items.partition_point(|item| order(item).is_le()) } else { start })
    }
}

type FromLow<const BINDS: bool, Rest> = Inside<BINDS, Node<RANGE, (Val,)>, Rest>;

impl<'a, M: Matcher<&'a E>, E, Rest, const BINDS: bool> Special<FromLow<BINDS, Rest>, 1> for SortedSlice<'a, M, E> {
    type Parts = (Self, Self);
    /// How many elements are below the range.
    type Input = usize;
    const PATHS: &'static [u32] = &[path(&[1, 0, 0])];

    #[inline(always)]
    fn wants_values(&self) -> bool {
        Of::<&E, M>::FACTS.compares_natively && self.width() != 0
    }

    #[inline(always)]
    fn special(self, below: Option<usize>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Splits::new(self, split).within(below.unwrap_or(0)..usize::MAX, split.fair)
    }
}

impl<'a, M: Matcher<&'a E, Subject: Ordered<V>>, E, Rest, V, Others, const BINDS: bool>
    Receive<FromLow<BINDS, Rest>, ((), ((Option<&V>,), Others)), 1> for SortedSlice<'a, M, E>
{
    #[inline]
    fn receive(&self, ((), ((low,), _)): ((), ((Option<&V>,), Others))) -> Option<usize> {
        let low = low.filter(|_| Of::<&E, M>::FACTS.compares_natively)?;
        // `partition_point` would not lend an element for as long as the matcher needs it.
        let (mut start, mut end) = (0, self.width());
        while start < end {
            let middle = start.midpoint(end);
            let is_below = self.matcher.subject(&self.whole[middle]).compare(low).is_some_and(|order| order.is_lt());
            (start, end) = if is_below { (middle + 1, end) } else { (start, middle) };
        }
        Some(start)
    }
}
