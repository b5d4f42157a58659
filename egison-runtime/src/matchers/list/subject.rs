//! `List` and `SortedList`.

use crate::collection::{Cursor, Elements, IntoCursor, OrderedCursor};
use crate::matchers::Auto;
use crate::protocol::{
    Candidates, Cons, Contents, Facts, Handle, LONGEST_RUN, Later, Lengths, Matcher, Measure, Nil, Of, Reveals,
    SCAN_LIMIT, Single, Subject, Turn, Value, ends, ends_of, fingerprint, fingerprints_of, of_list, weight_of_all,
};
use crate::shortcut::{KeyOf, Origin};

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

/// The size of a cursor that is kept twice.
const SMALL: usize = size_of::<&str>();

pub struct ListOf<M, C, const SORTED: bool = false> {
    pub(super) matcher: M,
    /// The elements, and then [`Self::after`] more of its [width](Cursor::width).
    pub(super) whole: C,
    /// Of the left side of a `++`, the width of what follows it. All such sides can then share one index.
    pub(super) cut: usize,
    /// What a slice or a string was cut from. Any other cursor is too large to keep twice, and is left whole instead.
    pub(super) source: Option<C>,
    pub(super) origin: Origin,
}

impl<M: Clone, C: Clone, const SORTED: bool> Clone for ListOf<M, C, SORTED> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.with(self.whole.clone())
    }
}

impl<M: Clone, C: Clone, const SORTED: bool> ListOf<M, C, SORTED> {
    #[inline(always)]
    pub(crate) fn cursor(&self) -> &C {
        &self.whole
    }

    /// A list that ends where this one does.
    #[inline(always)]
    pub(super) fn with(&self, whole: C) -> Self {
        let source = if let Some(source) = &self.source
            && size_of::<C>() <= SMALL
        {
            Some(source.clone())
        } else {
            None
        };
        Self { matcher: self.matcher.clone(), whole, cut: self.cut, source, origin: self.origin }
    }
}

impl<M: Matcher<<T::Cursor as Cursor>::Item>, T: IntoCursor<Cursor: OrderedCursor>> Matcher<T> for List<M> {
    type Subject = ListOf<M, T::Cursor>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        ListOf::new(self.0.clone(), target)
    }
}

impl<'a, E: 'a, M: Matcher<&'a E>, T: IntoCursor<Cursor = &'a [E]>> Matcher<T> for SortedList<M> {
    type Subject = ListOf<M, &'a [E], true>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        ListOf::new(self.0.clone(), target)
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> ListOf<M, C, SORTED> {
    #[inline(always)]
    fn new(matcher: M, target: impl IntoCursor<Cursor = C>) -> Self {
        let (container, whole) = (target.address(), target.into_cursor());
        Self { matcher, origin: Origin::new::<M, C>(&whole, container), whole, cut: 0, source: None }
    }

    const KEEPS_SOURCE: bool = (C::INDEXED || C::TEXT) && size_of::<C>() <= SMALL;

    /// How much of the cursor is no part of the list.
    #[inline(always)]
    pub(super) fn after(&self) -> usize {
        if Self::KEEPS_SOURCE { 0 } else { self.cut }
    }

    #[inline(always)]
    pub(super) fn width(&self) -> usize {
        self.whole.width().saturating_sub(self.after())
    }

    /// The list's own elements.
    #[inline(always)]
    pub(super) fn items(&self) -> C {
        let mut items = self.whole.clone();
        if self.after() != 0 {
            items.truncate(self.width());
        }
        items
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> Option<M::Subject> {
        if self.after() != 0 && self.whole.width() <= self.after() {
            return None;
        }
        Some(self.matcher.subject(self.whole.pop()?))
    }

    /// Whether seeking may pay.
    #[inline(always)]
    pub(super) fn is_large(&self) -> bool {
        match self.whole.made() {
            Some(made) => made.len() > SCAN_LIMIT + self.after(),
            None => self.whole.is_counted() && self.width() > SCAN_LIMIT,
        }
    }

    /// The first `length` elements, which are those before `right`.
    #[inline(always)]
    pub(super) fn left_of(&self, right: &C, length: usize) -> Self {
        let mut left = self.clone();
        match self.whole.cut_before(right, length) {
            Some(whole) => (left.whole, left.cut, left.origin) = (whole, 0, Origin::NONE),
            None if Self::KEEPS_SOURCE => {
                left.source.get_or_insert_with(|| self.whole.clone());
                left.whole.truncate(self.whole.width().wrapping_sub(right.width()));
                left.cut += right.width();
            }
            None => left.cut = right.width(),
        }
        left
    }

    #[inline]
    pub(super) fn elements(&self) -> impl Iterator<Item = M::Subject> {
        let mut rest = self.items();
        core::iter::from_fn(move || rest.pop().map(|item| self.matcher.subject(item)))
    }

    #[inline(always)]
    pub(super) fn text(&self) -> Option<&str> {
        let text = self.whole.as_text()?;
        Some(if self.after() == 0 { text } else { text.get(..self.width()).unwrap_or_default() })
    }

    /// The string, if the elements are `char`s under their own equality.
    #[inline(always)]
    pub(super) fn plain_text(&self) -> Option<&str> {
        if Of::<C::Item, M>::FACTS.is_plain { self.text() } else { None }
    }

    /// The same elements under another matcher.
    #[inline(always)]
    pub(in crate::matchers) fn under<N>(self, matcher: N) -> ListOf<N, C, SORTED> {
        ListOf { matcher, whole: self.whole, cut: self.cut, source: self.source, origin: self.origin }
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Subject for ListOf<M, C, SORTED> {
    type Bound = C::Bound;
    const LAZY: bool = C::ENDLESS || Of::<C::Item, M>::LAZY;
    const FACTS: Facts = Facts {
        shrinks: true,
        reveals: if C::INDEXED || C::TEXT { Reveals::ToExpressions } else { Reveals::ToValues },
        compares_natively: C::TEXT && Of::<C::Item, M>::FACTS.is_plain,
        compares_contents: Of::<C::Item, M>::FACTS.compares_contents,
        ..Facts::NONE
    };

    #[inline(always)]
    fn bind(&self) -> C::Bound {
        self.items().bound()
    }

    #[inline(always)]
    fn contents(&self) -> Contents {
        let lengths = match C::TEXT {
            true => Lengths { min: self.width().div_ceil(size_of::<char>()), max: self.width() },
            false if self.whole.is_counted() => Lengths::exactly(self.width()),
            false => Lengths::ANY,
        };
        let address = Origin::address::<M, C>(&self.whole).and_then(|_| self.items().addresses()).map(|(_, end)| end);
        let rest = (!C::ENDLESS).then(|| if C::LAZY { self.whole.place() } else { lengths.max } as u64);
        Contents { lengths, rest, address }
    }

    #[inline]
    fn is_identical(&self, other: &Self) -> bool {
        if let (Some(ours), Some(theirs)) = (self.plain_text(), other.plain_text()) {
            return ours == theirs;
        }
        !Self::LAZY
            && self.items().len() == other.items().len()
            && self.elements().zip(other.elements()).all(|(ours, theirs)| ours.is_identical(&theirs))
    }

    #[inline]
    fn fingerprint(&self) -> Option<u64> {
        match self.plain_text() {
            Some(text) => Some(fingerprint(text)),
            None if C::LAZY => None,
            None => {
                let items = ends(self.items(), C::pop, |rest, kept| rest.advance(rest.len().saturating_sub(kept)));
                of_list(items.map(|item| self.matcher.subject(item).fingerprint()))
            }
        }
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Nil for ListOf<M, C, SORTED> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        if self.after() == 0 { self.whole.is_empty() } else { self.width() == 0 }
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Cons for ListOf<M, C, SORTED> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = C;

    #[inline(always)]
    fn cons(mut self) -> impl Iterator<Item = Turn<(M::Subject, C)>> {
        self.pop().map(|first| Turn::Found((first, self.whole))).into_iter()
    }

    /// Spelled out, since a debug build pays for each adaptor.
    #[inline(always)]
    fn heads(mut self) -> impl Candidates<Item = Turn<(M::Subject, Later<C>)>> {
        let Some(first) = self.pop() else { return Single(None) };
        Single(Some(Turn::Found((first, Later(self.whole)))))
    }

    #[inline(always)]
    fn tail(&self, rest: C) -> Self {
        self.with(rest)
    }

    /// A pick is the whole rest, and holding the elements would keep all of a lazy list alive.
    #[inline(always)]
    fn for_tails(&self) -> Self {
        self.with(self.whole.placeholder())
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
        let mut rest = self.clone();
        value.elements().all(|value| rest.pop().is_some_and(|element| element.equals(value.get()))) && rest.is_nil()
    }

    #[inline]
    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        match self.plain_text() {
            Some(_) => value.as_text().map(fingerprint),
            None if C::LAZY || V::LAZY => None,
            None => of_list(fingerprints_of(ends_of(value.elements()), self.elements())),
        }
    }

    #[inline]
    fn weight_of(&self, value: &V) -> usize {
        match self.plain_text() {
            Some(_) => value.as_text().map_or(1, |text| Measure::Weight.of(text) as usize),
            None if C::LAZY || V::LAZY => 1,
            None => weight_of_all(value.elements().take(LONGEST_RUN), self.elements().next()),
        }
    }
}

/// A string under `Auto`.
impl KeyOf for ListOf<Auto, &str> {
    type Key = str;
}

impl<V: Elements + ?Sized> KeyOf<Option<&V>> for ListOf<Auto, &str> {
    type Key = str;

    #[inline]
    fn key<'v>(value: &'v Option<&V>) -> Option<&'v str> {
        value.and_then(V::as_text)
    }
}
