//! The patterns of collections: `[]`, `::` and `++`.

use super::{Candidates, Subject, Turn, Unsought};

/// The pattern `[]`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert!(List(Auto).subject("").is_nil());
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no `[]`",
    label = "this needs `List`, `Multiset`, `Set` or a matcher with a `[]` clause"
)]
pub trait Nil: Subject {
    /// Whether the target is empty.
    fn is_nil(&self) -> bool;
}

/// The pattern `p :: q`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let word = List(Auto).subject("abc");
/// let Some(Turn::Found((head, pick))) = word.clone().cons().next() else { panic!("no head") };
/// assert_eq!((head.bind(), word.tail(pick).bind()), ('a', "bc"));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no `::`",
    label = "this needs `List`, `Multiset`, `Set` or a matcher with a `::` clause"
)]
pub trait Cons: Subject {
    /// What `p` is matched against.
    type Head: Subject;
    /// What `q` is matched against.
    type Tail: Subject;
    /// Enough to build a tail from: a position, say, or the tail itself.
    type Pick: Clone;

    /// Each way to take a head.
    fn cons(self) -> impl Iterator<Item = Turn<(Self::Head, Self::Pick)>>;

    /// Builds a tail. The search asks only when the head has matched and `q` is more than `_`.
    fn tail(&self, pick: Self::Pick) -> Self::Tail;

    /// Whether an earlier pick gave an identical head and a tail with the same elements. With `counting`, the
    /// pattern looks at the number of elements only. Asked where one result is enough, for each pick whose head has
    /// matched; `tried` starts at zero and is kept from one to the next.
    #[inline]
    fn repeats(&self, _pick: &Self::Pick, _counting: bool, _tried: &mut u64) -> bool {
        false
    }

    /// [`Self::repeats`], for a pattern that `reads` only some parts of the elements. Unless it `looks`, it may
    /// just note the pick.
    #[doc(hidden)]
    #[inline(always)]
    fn repeats_in(&self, pick: &Self::Pick, _reads: &'static [super::Path], _looks: bool, tried: &mut u64) -> bool {
        self.repeats(pick, false, tried)
    }

    /// [`Self::cons`], as alternatives that may seek.
    #[doc(hidden)]
    #[inline(always)]
    fn heads(self) -> impl Candidates<Item = Turn<(Self::Head, Later<Self::Pick>)>> {
        Unsought(self.cons().map(|turn| turn.map(|(head, pick)| (head, Later(pick)))))
    }

    /// As much of the subject as [`Self::tail`] needs.
    #[doc(hidden)]
    #[inline(always)]
    #[must_use]
    fn for_tails(&self) -> Self {
        self.clone()
    }

    /// Where a head lies in the extent of [`Self::heads`], if it may be identical to another.
    #[doc(hidden)]
    fn position(&self, _pick: &Self::Pick) -> Option<usize> {
        None
    }

    /// Whether the element at a position of that extent is a head.
    #[doc(hidden)]
    fn has_head_at(&self, _position: usize) -> bool {
        false
    }
}

/// A tail that waits until its head has matched.
#[derive(Clone)]
pub struct Later<Pick>(pub(crate) Pick);

/// How many elements a pattern can match, if `::`, `++` and `[]` have their usual meaning.
///
/// `[_, _]` has 2 and 2, and `_ :: _` has 1 and `usize::MAX`. [`Join`](crate::Join) shows them in use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Lengths {
    /// The fewest.
    pub min: usize,
    /// The most, or `usize::MAX`.
    pub max: usize,
}

impl Lengths {
    pub(crate) const ANY: Self = Self { min: 0, max: usize::MAX };

    #[inline(always)]
    pub(crate) const fn exactly(length: usize) -> Self {
        Self { min: length, max: length }
    }
}

/// What is known about the sides of a `++`. A matcher may use it to leave out splits that cannot match.
///
/// [`Join`] shows it in use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Split {
    /// The lengths that the left pattern can match.
    pub left: Lengths,
    /// The lengths that the right pattern can match.
    pub right: Lengths,
    /// Whether the left pattern is `_`, so that any left subject will do.
    pub left_is_wildcard: bool,
    /// Whether the search is fair.
    pub fair: bool,
}

impl Split {
    pub(crate) const ANY: Self = Self { left: Lengths::ANY, right: Lengths::ANY, left_is_wildcard: false, fair: false };

    /// The lengths that the left side can have when both sides together have `total`.
    #[inline(always)]
    pub(crate) fn left_within(&self, total: usize) -> core::ops::Range<usize> {
        let most = total.checked_sub(self.right.min).map_or(0, |most| most.min(self.left.max) + 1);
        self.left.min.max(total.saturating_sub(self.right.max))..most
    }
}

/// The pattern `p ++ q`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// #[derive(Clone)]
/// struct Tally(usize);
/// # #[derive(Clone)]
/// # struct Tallies;
/// # impl Matcher<&usize> for Tallies {
/// #     type Subject = Tally;
/// #     fn subject(&self, target: &usize) -> Tally { Tally(*target) }
/// # }
/// # impl Subject for Tally {
/// #     type Bound = usize;
/// #     fn bind(&self) -> usize { self.0 }
/// # }
///
/// impl Join for Tally {
///     type Left = Tally;
///     type Right = Tally;
///
///     fn join(self, split: Split) -> impl Iterator<Item = Turn<(Tally, Tally)>> {
///         let lengths = split.left.min..=split.left.max.min(self.0);
///         lengths.map(move |left| Turn::Found((Tally(left), Tally(self.0 - left))))
///     }
/// }
///
/// let sums = match_all!(2_usize as Tallies with $a ++ $b => (a, b));
/// assert_eq!(sums.collect::<Vec<_>>(), [(0, 2), (1, 1), (2, 0)]);
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no `++`",
    label = "this needs `List`, `Multiset`, `Set` or a matcher with a `++` clause"
)]
pub trait Join: Subject {
    /// What `p` is matched against.
    type Left: Subject;
    /// What `q` is matched against.
    type Right: Subject;

    /// Each way to divide the target.
    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self::Left, Self::Right)>>;

    /// The same, as alternatives that may seek by the first element of the right side.
    #[doc(hidden)]
    #[inline(always)]
    fn splits(self, split: Split) -> impl Candidates<Item = Turn<(Self::Left, Self::Right)>> {
        Unsought(self.join(split))
    }
}

/// A list, multiset or set whose elements are the subject `E`: what `as impl CollectionOf<M>` asks for.
pub trait CollectionOf<E>: Nil + Cons<Head = E, Tail = Self> + Join<Left = Self, Right = Self> {}

impl<E, S: Nil + Cons<Head = E, Tail = S> + Join<Left = S, Right = S>> CollectionOf<E> for S {}
