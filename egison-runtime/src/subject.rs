//! The matcher traits. A matcher joins a target to make a subject; each pattern form is a trait of the subject.

use core::cmp::Ordering;

/// A way to match targets of type `T`.
///
/// A borrowed target arrives as `&T`. A computed one, or an item of a [`LazyList`](crate::LazyList), arrives as
/// [`Owned<T>`](crate::Owned).
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// fn zeros<'a>(xs: &'a [i32], matcher: impl Matcher<&'a i32, Subject: Value<i32>>) -> usize {
///     match_all!(xs as Multiset(matcher) with 0 :: _ => ()).count()
/// }
/// assert_eq!((zeros(&[0, 3, 6], Integer), zeros(&[0, 3, 6], Mod(3))), (1, 3));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher `{Self}` does not fit a target of type `{T}`",
    label = "this matcher does not fit its target",
    note = "`Integer` and `Mod(m)` take primitive integers, `Eql` a type with `PartialEq`, and a tuple as many matchers as it has parts",
    note = "a collection takes `List(m)`, `Multiset(m)` or `Set(m)`, where `m` is the matcher of its elements"
)]
pub trait Matcher<T>: Clone {
    /// The target as this matcher sees it.
    type Subject: Subject;

    /// Joins the matcher to a target.
    fn subject(&self, target: T) -> Self::Subject;
}

#[diagnostic::do_not_recommend]
impl<T, M: Matcher<T>> Matcher<T> for &M {
    type Subject = M::Subject;

    #[inline]
    fn subject(&self, target: T) -> M::Subject {
        M::subject(self, target)
    }
}

/// The subject that the matcher `M` makes of a target `T`, as in `Of<&'a [i32], List<Integer>>`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let subject: Of<&str, List<Auto>> = List(Auto).subject("abc");
/// assert_eq!(subject.bind(), "abc");
/// ```
pub type Of<T, M> = <M as Matcher<T>>::Subject;

/// A matcher joined to its target. This much gives `_`, `$x`, predicates, `!`, `&`, `|` and pattern functions.
///
/// The search clones subjects freely, so keep them cheap to clone.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert_eq!(Mod(13).subject(&14).bind(), 14);
/// ```
pub trait Subject: Clone {
    /// What `$x` binds.
    type Bound: Clone;

    /// Whether the target may be infinite, which makes [`Fair`](crate::Fair) the default.
    const LAZY: bool = false;

    #[doc(hidden)]
    const REVEALS: Reveals = Reveals::ToValues;

    /// Whether two subjects that equal one value are identical, and constructors show all there is to them.
    #[doc(hidden)]
    const IS_PLAIN: bool = false;

    /// Whether, of the heads that equal one value, the first is as good as any.
    #[doc(hidden)]
    const HAS_PLAIN_HEADS: bool = false;

    /// Gives what `$x` binds.
    fn bind(&self) -> Self::Bound;

    /// Whether the target can match a chain of `::` that ends in `[]` and so has one of these lengths.
    #[inline]
    fn has_length(&self, _lengths: Lengths) -> bool {
        true
    }

    /// As much of the subject as `Cons::tail` needs.
    #[doc(hidden)]
    #[inline(always)]
    #[must_use]
    fn for_tails(&self) -> Self {
        self.clone()
    }

    /// Vouches that no pattern can tell the two apart, so that a search for one result need not try both.
    ///
    /// This is stronger than equality: `Mod(13)` holds 1 and 14 equal, yet `$x` tells them apart.
    #[inline]
    fn is_identical(&self, _other: &Self) -> bool {
        false
    }
}

/// Who can learn, from what a subject binds, which of several identical elements was taken.
#[derive(Clone, Copy)]
pub enum Reveals {
    /// Nobody: it is a plain value.
    Never,
    /// An expression, by its address.
    ToExpressions,
    /// A value pattern too, by the order of its elements.
    ToValues,
}

impl Subject for () {
    type Bound = ();

    fn bind(&self) {}
}

/// Value patterns: `#x` and literals.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert!(Mod(13).subject(&14).equals(&1));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher cannot compare its target with a value of type `{V}`",
    label = "this value does not fit",
    note = "a value has the target's type, or is a reference to it; a `matcher!` needs a clause `#(name: Type)`, and `Something` compares nothing"
)]
pub trait Value<V: ?Sized>: Subject {
    /// Whether the matcher holds its target equal to the value.
    fn equals(&self, value: &V) -> bool;
}

/// Range patterns: `1..=9`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert_eq!(Integer.subject(&3).compare(&9), Some(std::cmp::Ordering::Less));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no ranges, or none with bounds of this type",
    label = "this range does not fit",
    note = "ranges need `Integer`, `Eql` or `Auto`, and bounds of the target's type; else write a predicate, `?(...)`"
)]
pub trait Ordered<V>: Subject {
    /// How the target stands to the bound of a range.
    fn compare(&self, bound: &V) -> Option<Ordering>;
}

/// One turn of a search for alternatives.
///
/// An iterator that may look for a long time gives `Pending` at each miss, so that a fair search can serve its
/// other branches.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let even = |n: u32| if n % 2 == 0 { Turn::Found(n) } else { Turn::Pending };
/// assert_eq!([3, 4].map(|n| even(n).map(|n| n / 2)), [Turn::Pending, Turn::Found(2)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Turn<T> {
    /// An alternative.
    Found(T),
    /// Nothing yet.
    Pending,
}

impl<T> Turn<T> {
    /// Transforms what was found.
    #[inline]
    pub fn map<U>(self, transform: impl FnOnce(T) -> U) -> Turn<U> {
        match self {
            Self::Found(found) => Turn::Found(transform(found)),
            Self::Pending => Turn::Pending,
        }
    }
}

/// The pattern `[]`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert!(List(Auto).subject("").is_nil());
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no `[]`",
    label = "this needs a collection",
    note = "`[]` works under `List`, `Multiset`, `Set` and matchers with a `[]` clause"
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
    label = "this needs a collection",
    note = "`::` works under `List`, `Multiset`, `Set` and matchers with a `::` clause"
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
    /// matched; `notes` starts at zero and is kept from one to the next.
    #[inline]
    fn repeats(&self, _pick: &Self::Pick, _counting: bool, _notes: &mut u64) -> bool {
        false
    }
}

/// How many elements a pattern can match, if `::`, `++` and `[]` have their usual meaning.
///
/// `[_, _]` has 2 and 2, and `_ :: _` has 1 and `usize::MAX`. [`Join`] shows them in use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Lengths {
    /// The fewest.
    pub min: usize,
    /// The most, or `usize::MAX`.
    pub max: usize,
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
    label = "this needs a collection",
    note = "`++` works under `List`, `Multiset`, `Set` and matchers with a `++` clause"
)]
pub trait Join: Subject {
    /// What `p` is matched against.
    type Left: Subject;
    /// What `q` is matched against.
    type Right: Subject;

    /// Each way to divide the target.
    fn join(self, split: Split) -> impl Iterator<Item = Turn<(Self::Left, Self::Right)>>;
}

/// A list, multiset or set whose elements are the subject `E`: what `as impl CollectionOf<M>` asks for.
pub trait CollectionOf<E>: Nil + Cons<Head = E, Tail = Self> + Join<Left = Self, Right = Self> {}

impl<E, S: Nil + Cons<Head = E, Tail = S> + Join<Left = S, Right = S>> CollectionOf<E> for S {}

/// The pattern `Name(p, q)`, implemented as `Constructor<{ name("Name") }>`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let pair = UnorderedPair(Integer).subject(&(1, 2));
/// let firsts = Constructor::<{ name("Pair") }>::alternatives(pair).map(|turn| turn.map(|(p, _)| p.bind()));
/// assert_eq!(firsts.collect::<Vec<_>>(), [Turn::Found(1), Turn::Found(2)]);
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no constructor of this name",
    label = "unknown constructor",
    note = "constructors come from `#[derive(Matchable)]` under `Auto`, or from the clauses of a `matcher!`",
    note = "a clause with a value slot or a `_` slot fits only a pattern with a value or a `_` in that place"
)]
pub trait Constructor<const NAME: u64>: Subject {
    /// A tuple of subjects, one for each pattern.
    type Parts: Clone;

    /// Each way to take the target apart.
    fn alternatives(self) -> impl Iterator<Item = Turn<Self::Parts>>;
}

/// The parts of a constructor, even of one that has only special clauses.
#[diagnostic::on_unimplemented(message = "the matcher has no constructor of this name", label = "unknown constructor")]
pub trait Outline<const NAME: u64> {
    /// As in [`Constructor`].
    type Parts;
}

impl<S: Constructor<NAME>, const NAME: u64> Outline<NAME> for S {
    type Parts = S::Parts;
}

/// The pattern `Name { field: p }`, implemented as `Field<{ name("Name") }, { name("field") }>`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// #[derive(Matchable)]
/// struct Dot { x: i32 }
///
/// fn has_x(_: impl Field<{ name("Dot") }, { name("x") }>) {}
/// has_x(Auto.subject(&Dot { x: 1 }));
/// assert!(has_match!(Dot { x: 1 } as Auto with Dot { x: 1 }));
/// ```
#[diagnostic::on_unimplemented(message = "the constructor has no field of this name", label = "unknown field")]
pub trait Field<const NAME: u64, const FIELD: u64>: Constructor<NAME> {
    /// What `p` is matched against.
    type Part: Subject;

    /// Selects the field.
    fn field(parts: &Self::Parts) -> Self::Part;
}

/// The number that stands for the name of a [`Constructor`] or [`Field`] (its FNV-1a hash). Naming by number lets a
/// pattern use a constructor without importing it.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert_ne!(name("Leaf"), name("Node"));
/// ```
#[must_use]
pub const fn name(name: &str) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    let mut bytes = name.as_bytes();
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u64).wrapping_mul(0x0100_0000_01b3);
        bytes = rest;
    }
    hash
}
