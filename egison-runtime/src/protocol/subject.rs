//! Matchers, their subjects, and how a subject is compared with a value.

use core::cmp::Ordering;

use super::{Contents, Facts, Fingerprint, Handle, Lengths};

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

matchers!([T, M: Matcher<T>] T as &M => M::Subject = |self, target| M::subject(self, target););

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

    /// What the shortcuts may assume of every subject of this type.
    #[doc(hidden)]
    const FACTS: Facts = Facts::NONE;

    /// Gives what `$x` binds.
    fn bind(&self) -> Self::Bound;

    /// Whether the target can match a chain of `::` that ends in `[]` and so has one of these lengths.
    #[inline]
    fn has_length(&self, _lengths: Lengths) -> bool {
        true
    }

    /// What the shortcuts may assume of this subject's elements.
    #[doc(hidden)]
    #[inline(always)]
    fn contents(&self) -> Contents {
        Contents { lengths: Lengths::ANY, rest: None, address: None }
    }

    /// Vouches that no pattern can tell the two apart, so that a search for one result need not try both.
    ///
    /// This is stronger than equality: `Mod(13)` holds 1 and 14 equal, yet `$x` tells them apart.
    #[inline]
    fn is_identical(&self, _other: &Self) -> bool {
        false
    }

    /// A hash of the target that agrees with the matcher's equality, or `None` if the target may equal any value.
    ///
    /// With [`Value::fingerprint_of`], it lets a search look elements up in an index. Whenever a subject equals a
    /// value and both have fingerprints, the two must be the same. Unequal ones may share a fingerprint.
    /// Among all that have one, equality must be transitive, so a joker has none.
    #[inline]
    fn fingerprint(&self) -> Option<u64> {
        None
    }

    /// The fingerprint of a part. Each step of the `path` is two numbers: the name of a constructor, or zero for a
    /// tuple, and then the position of a part or the name of a field. Only a constructor that runs none of the user's
    /// code may be followed. A lone number at the end is no step, and a subject that makes nothing of it says `Unknown`.
    #[doc(hidden)]
    #[inline]
    fn fingerprint_at<'q>(&'q self, query: impl Into<Query<'q, Self>>) -> Fingerprint {
        let Query(path, twin) = query.into();
        Fingerprint::of_whole(self, path, twin)
    }
}

/// What [`Subject::fingerprint_at`] is asked: a path, and perhaps a twin. A twin asks instead for a difference from that
/// subject there, and the answer is `Absent` if there is none. Released programs give a path alone.
pub struct Query<'q, S>(pub(crate) &'q [u64], pub(crate) Option<&'q S>);

impl<'q, S> From<&'q [u64]> for Query<'q, S> {
    #[inline(always)]
    fn from(path: &'q [u64]) -> Self {
        Self(path, None)
    }
}

impl Fingerprint {
    /// [`Subject::fingerprint_at`], for a subject that does not follow the path.
    #[inline(always)]
    pub(crate) fn of_whole<S: Subject>(subject: &S, path: &[u64], twin: Option<&S>) -> Self {
        match twin {
            Some(twin) if subject.is_identical(twin) => Self::Absent,
            None if path.is_empty() => subject.fingerprint().into(),
            _ => Self::Unknown,
        }
    }
}

subject!([] () => () { bind: |self| () });

/// Value patterns: `#x` and literals.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert!(Mod(13).subject(&14).equals(&1));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher cannot compare its target with a value of type `{V}`",
    label = "give the type that it stands for, under a matcher that compares; for one element of a collection, write `p :: _`"
)]
pub trait Value<V: ?Sized>: Subject {
    /// Whether the matcher holds its target equal to the value.
    fn equals(&self, value: &V) -> bool;

    /// The [fingerprint](Subject::fingerprint) of any target that equals the value, or `None` if only a scan can
    /// tell. It may depend on the matcher's parameters. This subject's own target may decide only whether there is one:
    /// an empty list has no element whose matcher it could ask.
    #[inline]
    fn fingerprint_of(&self, _value: &V) -> Option<u64> {
        None
    }

    /// About how many words [`Self::fingerprint_of`] would read, found without reading them.
    #[doc(hidden)]
    #[inline(always)]
    fn weight_of(&self, _value: &V) -> usize {
        1
    }
}

/// The weight of the elements of a value, going by the first.
#[inline]
pub(crate) fn weight_of_all<H: Handle>(
    mut values: impl Iterator<Item = H>,
    subject: Option<impl Value<H::Target>>,
) -> usize {
    let each = values.next().zip(subject).map_or(1, |(value, subject)| subject.weight_of(value.get()));
    each.saturating_mul(values.size_hint().0.saturating_add(1))
}

/// The fingerprints of the elements of a value. A subject that lacks a part, as `None` does, cannot speak for a value
/// that has it, so each of the `subjects` is asked until it fails.
#[inline]
pub(crate) fn fingerprints_of<H: Handle>(
    values: impl Iterator<Item = H>,
    subjects: impl Iterator<Item: Value<H::Target>>,
) -> impl Iterator<Item = Option<u64>> {
    let mut subjects = subjects.peekable();
    values.map(move |value| {
        loop {
            if let Some(fingerprint) = subjects.peek()?.fingerprint_of(value.get()) {
                return Some(fingerprint);
            }
            subjects.next();
        }
    })
}

/// Range patterns: `1..=9`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert_eq!(Integer.subject(&3).compare(&9), Some(std::cmp::Ordering::Less));
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no ranges, or none with bounds of this type",
    label = "ranges need `Integer`, `Eql` or `Auto`, and bounds of the target's type"
)]
pub trait Ordered<V>: Subject {
    /// How the target stands to the bound of a range.
    fn compare(&self, bound: &V) -> Option<Ordering>;
}
