//! `Multiset` and `Set`, which differ only in whether an element is used up.

use super::bag_equality::{same_multiset, same_set};
use crate::collection::{Candidate, Candidates, Cursor, Elements, Open, Positions, View, subsets};
use crate::handle::Handle;
use crate::route::{Receive, Special};
use crate::shape::{JOIN, Node, Val};
use crate::{Cons, Join, Lengths, Matcher, Nil, Of, Split, Subject, Turn, Value};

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

#[derive(Clone)]
pub struct Bag<M, C, const SET: bool> {
    pub(super) matcher: M,
    pub(super) view: View<C>,
}

/// In a target with fewer elements than this, looking for an identical one costs more than the search that it would save.
const WORTH_SKIPPING: usize = 6;

macro_rules! bag_matchers {
    ($($matcher:ident: $set:literal,)*) => {$(
        impl<M: Matcher<<T::Cursor as Cursor>::Item>, T: Open> Matcher<T> for $matcher<M> {
            type Subject = Bag<M, <T::Cursor as Cursor>::Base, $set>;

            #[inline(always)]
            fn subject(&self, target: T) -> Self::Subject {
                Bag { matcher: self.0.clone(), view: target.open().view() }
            }
        }
    )*};
}

bag_matchers! {
    Multiset: false,
    Set: true,
}

impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Bag<M, C, SET> {
    #[inline(always)]
    fn with(&self, view: View<C>) -> Self {
        Self { matcher: self.matcher.clone(), view }
    }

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

impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Subject for Bag<M, C, SET> {
    type Bound = View<C>;
    const LAZY: bool = C::LAZY || Of::<C::Item, M>::LAZY;
    const HAS_PLAIN_HEADS: bool = Of::<C::Item, M>::IS_PLAIN;

    #[inline(always)]
    fn has_length(&self, lengths: Lengths) -> bool {
        SET || self.view.may_have(lengths)
    }

    #[inline(always)]
    fn bind(&self) -> View<C> {
        self.view.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Nil for Bag<M, C, SET> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        self.view.is_empty()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Cons for Bag<M, C, SET> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = usize;

    #[inline(always)]
    fn cons(self) -> impl Iterator<Item = Turn<(M::Subject, usize)>> {
        Heads { matcher: self.matcher, positions: self.view.into_positions() }
    }

    #[inline(always)]
    fn tail(&self, id: usize) -> Self {
        self.with(if SET { self.view.clone() } else { self.view.without(id) })
    }

    #[inline(always)]
    fn repeats(&self, &position: &usize, counting: bool, tried: &mut u64) -> bool {
        if counting {
            return self.view.positions().next().is_some_and(|(at, first)| View::<C>::id(at, &first) != position);
        }
        let items = self.view.cursor();
        if !C::INDEXED || !(WORTH_SKIPPING..=64).contains(&items.len()) {
            return false;
        }
        // An identical head would have matched too, so only those that did need a look.
        let earlier = *tried & !(1 << position);
        let repeats = earlier != 0 && is_among(self.matcher.clone(), items.clone(), earlier, position);
        *tried |= u64::from(!repeats) << position;
        repeats
    }
}

/// Each element and its id. An adaptor of std's would do, but for leaving it to the optimiser whether to inline.
struct Heads<M, C> {
    matcher: M,
    positions: Positions<C>,
}

impl<M: Matcher<C::Item>, C: Cursor> Iterator for Heads<M, C> {
    type Item = Turn<(M::Subject, usize)>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (position, item) = self.positions.next()?;
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), id)))
    }
}

/// Takes its parts by value, so that the subject need not be in memory.
#[inline(never)]
fn is_among<M: Matcher<C::Item>, C: Cursor>(matcher: M, items: C, mut earlier: u64, position: usize) -> bool {
    let subject = |position| items.get(position).map(|item| matcher.subject(item));
    let Some(head) = subject(position) else { return false };
    // Nearest first: in a sorted target, that is where an identical one is.
    while let Some(last) = earlier.checked_ilog2() {
        if subject(last as usize).is_some_and(|other| head.is_identical(&other)) {
            return true;
        }
        earlier ^= 1 << last;
    }
    false
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Join for Bag<M, C, SET> {
    type Left = Self;
    type Right = Self;

    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        self.divide(split, None)
    }
}

#[diagnostic::do_not_recommend]
impl<M, C: Cursor, V: Elements + ?Sized, const SET: bool> Value<V> for Bag<M, C, SET>
where
    M: Matcher<C::Item, Subject: Value<V::Element>>,
{
    fn equals(&self, value: &V) -> bool {
        let targets = self.view.positions().map(|(_, item)| self.matcher.subject(item));
        if SET { same_set(&targets, &value.elements()) } else { same_multiset(&targets, &value.elements()) }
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

    fn special(self, (size, candidates): Self::Input, mut split: Split) -> impl Iterator<Item = Turn<(Self, Self)>> {
        split.left = size.map_or(split.left, |size| Lengths { min: size, max: size });
        self.divide(split, candidates.zip(size))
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
        (Some(part.elements().count()), (!C::LAZY).then(|| self.view.positions().filter_map(candidate).collect()))
    }
}
