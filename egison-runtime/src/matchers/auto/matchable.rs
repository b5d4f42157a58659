//! `Auto`, and what it asks of a type.

use core::hash::Hash;
use core::mem::discriminant;

use crate::matchers::integer::Primitive;
use crate::protocol::{Fingerprint, Matcher, Measure, Of, Owned, Value};

/// The target type's own matcher: its derived constructors, `List(Auto)` for sequences and strings, `Set(Auto)` for
/// sets and maps. It sees through references, `Box`, `Rc` and `Arc`.
///
/// `$x` binds a primitive by value, a string as `&str`, a collection as its matcher does, and else `&T`.
///
/// ```
/// # use egison::prelude::*;
/// let rows = vec![("ada", Some(36)), ("alan", None)];
/// let known = match_all!(rows as Auto with _ ++ ($name, Some($age)) :: _ => (name, age));
/// assert_eq!(known.collect::<Vec<_>>(), [("ada", 36)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Auto;

/// A type that [`Auto`] can match. Derive it: its items are not for writing by hand.
///
/// ```
/// # use egison::prelude::*;
/// fn is_triple<T: Matchable>(items: &[T]) -> bool {
///     has_match!(items as List(Auto) with [_, _, _])
/// }
/// assert!(is_triple(&[Some('a'), None, None]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Matchable`, so `Auto` cannot match it",
    label = "no matcher of its own",
    note = "add `#[derive(Matchable)]` to it, or name a matcher such as `Native` or `Eql`; on a field, write `#[matcher(Native)]`, `#[matcher(Eql)]` or `#[matchable(ignore)]`"
)]
pub trait Matchable {
    /// The matcher that `Auto` stands for. An associated subject with a lifetime would need `Self: 'a`, which rustc
    /// cannot prove of a search that is held across `.await`.
    #[doc(hidden)]
    type Matcher: Default + for<'a> Matcher<&'a Self>;

    #[doc(hidden)]
    const LAZY: bool = false;

    #[doc(hidden)]
    const IS_PLAIN: bool = false;

    /// Shows the visitor each part of the two values, for as long as it goes on.
    #[doc(hidden)]
    fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool;

    /// The derive names a field's type only through this trait, so that a missing impl gives one error.
    #[doc(hidden)]
    #[inline(always)]
    fn visit_field<V: Visitor>(&self, other: &Self, visitor: &mut V, names: FieldNames) -> bool {
        visitor.field(names, self, other)
    }
}

impl<'a, T: Matchable + ?Sized> Matcher<&'a T> for Auto {
    type Subject = Of<&'a T, T::Matcher>;

    #[inline(always)]
    fn subject(&self, target: &'a T) -> Self::Subject {
        T::Matcher::default().subject(target)
    }
}

impl<T: Matchable<Matcher: Matcher<Owned<T>>>> Matcher<Owned<T>> for Auto {
    type Subject = Of<Owned<T>, T::Matcher>;

    #[inline(always)]
    fn subject(&self, target: Owned<T>) -> Self::Subject {
        T::Matcher::default().subject(target)
    }
}

/// The names by which a path may reach a field: its variant's, its position, and its own name or its position again.
pub type FieldNames = [u64; 3];

/// One question about two values of a type, answered by going through them in step: are they equal, are they identical,
/// or, given one value twice, what is its fingerprint. A type describes itself once for all of them, in
/// [`Matchable::visit`]. Each method says whether to go on.
pub trait Visitor: Sized {
    /// Two primitives.
    fn primitive<P: Primitive>(&mut self, ours: P, theirs: P) -> bool;

    /// Two things that are identical if they are equal.
    fn exact<T: Hash + Eq + ?Sized>(&mut self, ours: &T, theirs: &T) -> bool;

    /// Two things that may differ even if they are equal.
    #[inline(always)]
    fn hashed<T: Hash + Eq + ?Sized>(&mut self, ours: &T, theirs: &T) -> bool {
        self.exact(ours, theirs)
    }

    /// Two things of which only equality is known.
    #[inline(always)]
    fn opaque(&mut self, _are_equal: impl FnOnce(&mut Self) -> bool) -> bool {
        true
    }

    /// The fingerprint of the thing that [`Self::opaque`] is about to be shown, if it has one.
    #[inline(always)]
    fn recognised(&mut self, _measure: impl FnOnce(Measure) -> Option<u64>) {}

    /// The elements of two sequences.
    #[inline]
    fn in_order<'a, T: Matchable + 'a, I: ExactSizeIterator<Item = &'a T> + Clone>(&mut self, a: I, b: I) -> bool {
        self.primitive(a.len(), b.len()) && a.zip(b).all(|(ours, theirs)| ours.visit(theirs, self))
    }

    /// The elements of two sets, in which repeats do not count.
    fn set<I: ExactSizeIterator<Item: Matchable> + Clone>(&mut self, ours: I, theirs: I) -> bool;

    /// The elements of two multisets.
    fn multiset<I: ExactSizeIterator<Item: Matchable> + Clone>(&mut self, ours: I, theirs: I) -> bool {
        self.set(ours, theirs)
    }

    /// Two fields under `Auto`.
    fn field<T: Matchable + ?Sized>(&mut self, names: FieldNames, ours: &T, theirs: &T) -> bool;

    /// Two fields under a matcher of their own. [`Self::reach`] comes first.
    fn matched<'a, T: ?Sized, S: Value<T>>(&mut self, ours: &'a T, theirs: &'a T, under: impl Fn(&'a T) -> S) -> bool;

    /// Offers the fingerprints of a field to a path that leads there. The flag asks for a difference instead.
    #[inline(always)]
    fn reach(&mut self, _names: FieldNames, _at: impl FnOnce(&[u64], bool) -> Fingerprint) -> bool {
        true
    }

    /// The variants of two values of an enum, before their fields.
    #[inline(always)]
    fn variants<T>(&mut self, ours: &T, theirs: &T) -> bool {
        self.exact(&discriminant(ours), &discriminant(theirs))
    }

    /// A field that values are compared without.
    #[inline(always)]
    fn ignored(&mut self) -> bool {
        self.opaque(|_| true)
    }
}
