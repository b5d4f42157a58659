//! `Multiset` and `Set`, which differ only in whether an element is used up.

use crate::collection::{Cursor, IntoCursor, View};
use crate::protocol::{Contents, Facts, Lengths, Matcher, Nil, Of, of_multiset, of_set};
use crate::shortcut::Origin;

/// Matches a collection in any order: `::` takes each position in turn, and `++` gives each subset of positions,
/// smaller first, with what remains. `$x` binds a [`View`].
///
/// ```
/// # use egison::prelude::*;
/// let picks = match_all!([1, 2, 3] as Multiset(Integer) with $x :: $rest => (x, rest.to_vec()));
/// assert_eq!(picks.collect::<Vec<_>>(), [(1, vec![2, 3]), (2, vec![1, 3]), (3, vec![1, 2])]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Multiset<M>(pub M);

/// As [`Multiset`], but the right side of `::` and `++` is always the whole target, and a value pattern ignores
/// repeats.
///
/// ```
/// # use egison::prelude::*;
/// let pairs = match_all!([1, 2] as Set(Integer) with $x :: $y :: _ => (x, y));
/// assert_eq!(pairs.collect::<Vec<_>>(), [(1, 1), (1, 2), (2, 1), (2, 2)]);
/// assert!(has_match!([1, 2] as Set(Integer) with #[2, 1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Set<M>(pub M);

impl Set<()> {
    /// An expansion calls this for `p :: []`. Stable Rust has no other warning that depends on a type.
    #[doc(hidden)]
    #[deprecated = "this never matches: `::` takes nothing out of a `Set`, which is what `Auto` makes of a set or a map; \
        for exactly these elements, write `[p, q] as Multiset(..)`"]
    #[inline(always)]
    pub fn exact_pattern(&self) {}
}

#[derive(Clone)]
pub struct Bag<M, C, const SET: bool> {
    pub(in crate::matchers) matcher: M,
    pub(in crate::matchers) view: View<C>,
    pub(in crate::matchers) origin: Origin,
}

macro_rules! bag_matchers {
    ($($matcher:ident: $set:literal,)*) => {$(
        impl<M: Matcher<<T::Cursor as Cursor>::Item>, T: IntoCursor> Matcher<T> for $matcher<M> {
            type Subject = Bag<M, <T::Cursor as Cursor>::Base, $set>;

            #[inline(always)]
            fn subject(&self, target: T) -> Self::Subject {
                let (container, view) = (IntoCursor::address(&target), target.into_cursor().view());
                Bag { matcher: self.0.clone(), origin: Origin::new::<M, _>(view.cursor(), container), view }
            }
        }
    )*};
}

bag_matchers! {
    Multiset: false,
    Set: true,
}

impl<M: Clone, C: Cursor, const SET: bool> Bag<M, C, SET> {
    #[inline(always)]
    pub(crate) fn with(&self, view: View<C>) -> Self {
        Self { matcher: self.matcher.clone(), view, origin: self.origin }
    }

    /// The same elements under another matcher.
    #[inline(always)]
    pub(in crate::matchers) fn under<N>(self, matcher: N) -> Bag<N, C, SET> {
        Bag { matcher, view: self.view, origin: self.origin }
    }
}

impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Bag<M, C, SET> {
    #[inline]
    pub(super) fn elements(&self) -> impl Iterator<Item = M::Subject> + Clone {
        self.view.entries().map(|(_, item)| self.matcher.subject(item))
    }

    /// The fingerprint of a collection with these elements.
    pub(super) fn combine(elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
        match () {
            () if C::LAZY => None,
            () if SET => of_set(elements),
            () => of_multiset(elements),
        }
    }
}

subject!([M: Matcher<C::Item>, C: Cursor, const SET: bool] Bag<M, C, SET> => View<C> {
    lazy: C::ENDLESS || Of::<C::Item, M>::LAZY,
    facts: Facts {
        shrinks: !SET,
        is_unordered: true,
        compares_contents: Of::<C::Item, M>::FACTS.compares_contents,
        has_plain_heads: Of::<C::Item, M>::FACTS.is_plain,
        ..Facts::NONE
    },
    bind: |self| self.view.clone(),
    has_length: |self, lengths| SET || self.view.may_have(lengths),
    contents: |self| {
        let items = self.view.cursor();
        let lengths = if SET || !items.is_counted() { Lengths::ANY } else { Lengths::exactly(self.view.len()) };
        let address = Origin::address::<M, C>(items).map(|(start, _)| start);
        Contents { lengths, rest: self.view.as_bits(), address }
    },
    fingerprint: #[inline] |self| Self::combine(self.elements().map(|element| element.fingerprint())),
});

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Nil for Bag<M, C, SET> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        self.view.is_empty()
    }
}
