//! A field that names its own matcher.
//!
//! What can be done with one depends on traits that the derive cannot see. So it calls a method of [`FieldOf`], and
//! method lookup follows `Deref` down to the first type here whose bounds hold.

use core::marker::PhantomData;
use core::mem::discriminant;
use core::ops::Deref;

use super::matchable::{FieldNames, Visitor};
use crate::matchers::eql::Equal;
use crate::protocol::{Query, Subject, Value};

/// Two fields, and the function `F` that makes a subject `S` of either. Its own method is for `Eql`.
pub struct FieldOf<'a, T: ?Sized, S, F>(Comparable<'a, T, S, F>);

/// A field whose matcher has values.
pub struct Comparable<'a, T: ?Sized, S, F>(Incomparable<'a, T, S, F>);

/// Any field. The derive succeeds, and a value pattern on the type fails to build.
pub struct Incomparable<'a, T: ?Sized, S, F> {
    ours: &'a T,
    theirs: &'a T,
    subject: F,
    subject_type: PhantomData<S>,
}

/// The answer for a field, and whether its matcher `COMPARES`.
pub struct Equality<const COMPARES: bool>(pub bool);

macro_rules! falls_back {
    ($($first:ident => $next:ident,)*) => {$(
        impl<'a, T: ?Sized, S, F> Deref for $first<'a, T, S, F> {
            type Target = $next<'a, T, S, F>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}

falls_back! {
    FieldOf => Comparable,
    Comparable => Incomparable,
}

impl<'a, T: ?Sized, S, F: Fn(&'a T) -> S> FieldOf<'a, T, S, F> {
    /// Looks at the types.
    #[inline(always)]
    pub fn new(ours: &'a T, theirs: &'a T, subject: F) -> Self {
        Self(Comparable(Incomparable { ours, theirs, subject, subject_type: PhantomData }))
    }
}

impl<'a, T: PartialEq + ?Sized, F: Fn(&'a T) -> Equal<&'a T, T>> FieldOf<'a, T, Equal<&'a T, T>, F> {
    /// A field with no fingerprint is left out of that of the whole, which its other fields can then still give.
    #[inline(always)]
    pub fn __egison_visit(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<true> {
        visitor.recognised(|measure| (self.subject)(self.ours).measure(measure));
        Equality(self.__egison_reach(visitor, names) && visitor.opaque(|_| self.ours == self.theirs))
    }
}

impl<'a, T: ?Sized, S: Value<T>, F: Fn(&'a T) -> S> Comparable<'a, T, S, F> {
    /// Shows the field to a visitor.
    #[inline(always)]
    pub fn __egison_visit(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<true> {
        Equality(self.__egison_reach(visitor, names) && visitor.matched(self.ours, self.theirs, &self.subject))
    }

    /// Whether the two are equal.
    #[inline(always)]
    pub fn __egison_equal(&self) -> Equality<true> {
        Equality((self.subject)(self.ours).equals(self.theirs))
    }
}

impl<'a, T: ?Sized, S: Subject, F: Fn(&'a T) -> S> Incomparable<'a, T, S, F> {
    /// Shows a visitor all but equality.
    #[inline(always)]
    pub fn __egison_visit(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<false> {
        Equality(self.__egison_reach(visitor, names) && visitor.ignored())
    }

    /// Gives no answer.
    pub fn __egison_equal(&self) -> Equality<false> {
        Equality(false)
    }

    /// Offers the field's fingerprints to a path.
    #[inline(always)]
    pub fn __egison_reach(&self, visitor: &mut impl Visitor, names: FieldNames) -> bool {
        visitor.reach(names, |rest, has_twin| {
            (self.subject)(self.ours)
                .fingerprint_at(Query { path: rest, twin: has_twin.then(|| (self.subject)(self.theirs)).as_ref() })
        })
    }
}

impl<T: PartialEq + ?Sized, S, F> FieldOf<'_, T, S, F> {
    /// Compares two targets of variants for which a `matcher!` has no clause.
    #[inline(always)]
    pub fn __egison_unlisted(&self) -> bool {
        self.ours == self.theirs
    }
}

impl<T, S, F> Comparable<'_, &T, S, F> {
    /// As below, where an alias has hidden the reference from the macro.
    #[inline(always)]
    pub fn __egison_unlisted(&self) -> bool {
        discriminant(*self.ours) == discriminant(*self.theirs)
    }
}

impl<T, S, F> Incomparable<'_, T, S, F> {
    /// With no `==`, only the variants can be compared. `T` is an enum, since any clause fits every value of a struct.
    #[inline(always)]
    pub fn __egison_unlisted(&self) -> bool {
        discriminant(self.ours) == discriminant(self.theirs)
    }
}
