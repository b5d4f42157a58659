//! `List` and `SortedList`.

use core::borrow::Borrow;
use core::ops::Range;

use super::Auto;
use crate::collection::{Cursor, Elements, IntoCursor, OrderedCursor};
use crate::protocol::{
    Candidates, Cons, Handle, Join, Matcher, Nil, Of, Reveals, Split, Subject, Turn, Unsought, Value, fingerprint,
    fingerprints_of, of_list,
};
use crate::shortcut::{CONS, JOIN, KeyOf, NativeEquality, Node, Passive, Receive, Special, Val};

/// Matches a sequence in order: `::` takes the first element, and `++` gives each split, shortest prefix first.
/// `$x` binds `&[T]` of a slice and `&str` of a string.
///
/// ```
/// # use egison::prelude::*;
/// let splits = match_all!("a=b=c" as List(Auto) with $key ++ '=' :: $value => (key, value));
/// assert_eq!(splits.collect::<Vec<_>>(), [("a", "b=c"), ("a=b", "c")]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct List<M>(pub M);

/// As [`List`], for a slice in ascending order: `_ ++ #x :: _` is a binary search.
///
/// The order is not checked. On a slice that is out of order, that pattern may miss results.
///
/// ```
/// # use egison::prelude::*;
/// let next = match_all!([2, 3, 5, 7, 11] as SortedList(Integer) with _ ++ 7 :: $next :: _ => next);
/// assert_eq!(next.collect::<Vec<_>>(), [11]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct SortedList<M>(pub M);

#[derive(Clone)]
pub struct ListOf<M, C, const SORTED: bool = false> {
    matcher: M,
    items: C,
}

impl<M: Matcher<<T::Cursor as Cursor>::Item>, T: IntoCursor<Cursor: OrderedCursor>> Matcher<T> for List<M> {
    type Subject = ListOf<M, T::Cursor>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        ListOf { matcher: self.0.clone(), items: target.into_cursor() }
    }
}

impl<'a, E: 'a, M: Matcher<&'a E>, T: IntoCursor<Cursor = &'a [E]>> Matcher<T> for SortedList<M> {
    type Subject = ListOf<M, &'a [E], true>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        ListOf { matcher: self.0.clone(), items: target.into_cursor() }
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> ListOf<M, C, SORTED> {
    #[inline(always)]
    fn with(matcher: &M, items: C) -> Self {
        Self { matcher: matcher.clone(), items }
    }

    #[inline]
    fn elements(&self) -> impl Iterator<Item = M::Subject> {
        let mut rest = self.items.clone();
        core::iter::from_fn(move || rest.pop().map(|item| self.matcher.subject(item)))
    }

    /// The string, if the elements are `char`s under their own equality.
    #[inline(always)]
    fn plain_text(&self) -> Option<&str> {
        if Of::<C::Item, M>::IS_PLAIN { self.items.as_text() } else { None }
    }

    /// The same elements under another matcher.
    #[inline(always)]
    pub(super) fn under<N>(self, matcher: N) -> ListOf<N, C, SORTED> {
        ListOf { matcher, items: self.items }
    }

    /// The splits with a prefix of one of the `lengths` that `split` allows too.
    #[inline(always)]
    fn among(self, lengths: Range<usize>, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        let Self { matcher, items: mut rest } = self;
        // Counting may take a walk through the list, which pays only if it leaves a few splits to try.
        let allowed = if !C::LAZY && (C::INDEXED || split.right.max != usize::MAX) {
            split.left_within(rest.len())
        } else {
            split.left.min..split.left.max.saturating_add(1)
        };
        // A fair search orders results by position, so it must not jump ahead.
        let first = if split.fair { 0 } else { allowed.start.max(lengths.start) };
        let mut lengths = first..allowed.end.min(lengths.end);
        let mut whole = rest.clone();
        if C::LAZY && split.left_is_wildcard {
            // Nobody looks at this prefix, and holding it would keep all of the list alive.
            whole.clear();
        }
        let mut passed = 0;
        core::iter::from_fn(
            #[inline(always)]
            move || {
                let length = lengths.next()?;
                while !C::INDEXED && passed < length {
                    rest.pop()?;
                    passed += 1;
                }
                let mut right = if C::INDEXED { whole.clone() } else { rest.clone() };
                if C::INDEXED {
                    // This never holds, but it shows the optimiser that `advance` needs no test of its own.
                    if length > right.len() {
                        return None;
                    }
                    right.advance(length);
                }
                let left = if split.left_is_wildcard { right.before(&right, 0) } else { whole.before(&right, length) };
                Some(Turn::Found((Self::with(&matcher, left), Self::with(&matcher, right))))
            },
        )
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Subject for ListOf<M, C, SORTED> {
    type Bound = C::Bound;
    const LAZY: bool = C::LAZY || Of::<C::Item, M>::LAZY;
    const REVEALS: Reveals = if C::INDEXED || C::TEXT { Reveals::ToExpressions } else { Reveals::ToValues };
    const COMPARES_CONTENTS: bool = Of::<C::Item, M>::COMPARES_CONTENTS;

    #[inline(always)]
    fn bind(&self) -> C::Bound {
        self.items.clone().bound()
    }

    #[inline]
    fn is_identical(&self, other: &Self) -> bool {
        if let (Some(ours), Some(theirs)) = (self.plain_text(), other.plain_text()) {
            return ours == theirs;
        }
        !Self::LAZY
            && self.items.len() == other.items.len()
            && self.elements().zip(other.elements()).all(|(ours, theirs)| ours.is_identical(&theirs))
    }

    #[inline]
    fn fingerprint(&self) -> Option<u64> {
        match self.plain_text() {
            Some(text) => Some(fingerprint(text)),
            None if C::LAZY => None,
            None => of_list(self.elements().map(|element| element.fingerprint())),
        }
    }

    /// A pick is the whole rest, and holding the elements would keep all of a lazy list alive.
    #[inline(always)]
    fn for_tails(&self) -> Self {
        let mut items = self.items.clone();
        if C::LAZY {
            items.clear();
        }
        Self::with(&self.matcher, items)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Nil for ListOf<M, C, SORTED> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        self.items.is_empty()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Cons for ListOf<M, C, SORTED> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = C;

    #[inline(always)]
    fn cons(mut self) -> impl Iterator<Item = Turn<(M::Subject, C)>> {
        self.items.pop().map(|first| Turn::Found((self.matcher.subject(first), self.items))).into_iter()
    }

    #[inline(always)]
    fn tail(&self, rest: C) -> Self {
        Self::with(&self.matcher, rest)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Join for ListOf<M, C, SORTED> {
    type Left = Self;
    type Right = Self;

    #[inline(always)]
    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        self.among(0..usize::MAX, split)
    }
}

#[diagnostic::do_not_recommend]
impl<M, C: OrderedCursor, V: Elements + ?Sized, const SORTED: bool> Value<V> for ListOf<M, C, SORTED>
where
    M: Matcher<C::Item, Subject: Value<V::Element>>,
{
    #[inline]
    fn equals(&self, value: &V) -> bool {
        if let (Some(text), Some(value)) = (self.plain_text(), value.as_text()) {
            return text == value;
        }
        let mut rest = self.items.clone();
        value.elements().all(|value| rest.pop().is_some_and(|item| self.matcher.subject(item).equals(value.get())))
            && rest.is_empty()
    }

    #[inline]
    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        match self.plain_text() {
            Some(_) => value.as_text().map(fingerprint),
            None if C::LAZY || V::LAZY => None,
            None => of_list(fingerprints_of(value.elements(), self.elements())),
        }
    }
}

/// `#prefix ++ q` has one split to try.
type ValueFirst<const ALONE: bool, Right> = Node<JOIN, (Val<ALONE>, Right)>;

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, const ALONE: bool, const SORTED: bool>
    Special<ValueFirst<ALONE, Right>, 0> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = Range<usize>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == 0x1
    }

    #[inline(always)]
    fn special(self, lengths: Range<usize>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Unsought(self.among(lengths, split))
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, V: Elements + ?Sized, Others, const ALONE: bool, const SORTED: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for ListOf<M, C, SORTED>
{
    #[inline]
    fn receive(&self, (prefix, _): (Option<&V>, Others)) -> Range<usize> {
        let length = prefix.filter(|_| !V::LAZY).map(|prefix| prefix.elements().count());
        length.map_or(0..usize::MAX, |length| length..length + 1)
    }
}

/// `_ ++ #x :: q` on a sorted slice tries the splits before an equal element.
type ValueInside<Left, const ALONE: bool, Rest> = Node<JOIN, (Left, Node<CONS, (Val<ALONE>, Rest)>)>;

impl<'a, M, E, Left: Passive, Rest, const ALONE: bool> Special<ValueInside<Left, ALONE, Rest>, 1>
    for ListOf<M, &'a [E], true>
where
    M: Matcher<&'a E, Subject: NativeEquality<Key: Ord>>,
    E: Borrow<<M::Subject as NativeEquality>::Key>,
{
    type Parts = (Self, Self);
    type Input = Range<usize>;

    #[inline(always)]
    fn wants(&self, path: u32) -> bool {
        path == 0x21 && !self.items.is_empty()
    }

    #[inline(always)]
    fn special(self, lengths: Range<usize>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        Unsought(self.among(lengths, split))
    }
}

impl<'a, M, E, Left: Passive, Rest, V: ?Sized, A, B, const ALONE: bool>
    Receive<ValueInside<Left, ALONE, Rest>, (A, (Option<&V>, B)), 1> for ListOf<M, &'a [E], true>
where
    M: Matcher<&'a E, Subject: NativeEquality<Key: Ord> + KeyOf<V, Key: Ord>>,
    E: Borrow<<M::Subject as NativeEquality>::Key> + Borrow<<M::Subject as KeyOf<V>>::Key>,
{
    #[inline]
    fn receive(&self, (_, (value, _)): (A, (Option<&V>, B))) -> Range<usize> {
        let Some(key) = value.and_then(M::Subject::key) else { return 0..usize::MAX };
        let order = |item: &E| Borrow::<<M::Subject as KeyOf<V>>::Key>::borrow(item).cmp(key);
        self.items.partition_point(|item| order(item).is_lt())..self.items.partition_point(|item| order(item).is_le())
    }
}

/// A string under `Auto`.
impl NativeEquality for ListOf<Auto, &str> {
    type Key = str;
}

impl<V: Elements + ?Sized> KeyOf<V> for ListOf<Auto, &str> {
    type Key = str;

    #[inline]
    fn key(value: &V) -> Option<&str> {
        value.as_text()
    }
}
