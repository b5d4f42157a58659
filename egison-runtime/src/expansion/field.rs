//! A field that names its own matcher. What can be done with one depends on traits that the derive cannot see.

use core::marker::PhantomData;
use core::mem::discriminant;

use super::lookup::{Before, Before2};
use crate::matchers::auto::{FieldNames, Visitor};
use crate::matchers::eql::Equal;
use crate::protocol::{Query, Subject, Value};

/// One field of two values, and the function `F` that makes a subject `S` of either.
pub struct Fields<'a, T: ?Sized, S, F> {
    ours: &'a T,
    theirs: &'a T,
    subject: F,
    subject_type: PhantomData<S>,
}

/// The answer for a field, and whether its matcher `COMPARES`. If it does not, the derive succeeds, and a value pattern
/// on the type fails to build.
pub struct Equality<const COMPARES: bool>(pub bool);

checks! {
    /// Takes one field of two values.
    fields['a, T: ?Sized, S, F: Fn(&'a T) -> S](ours: &'a T, theirs: &'a T, subject: F) -> Before2<Fields<'a, T, S, F>>
        = Before(Before(Fields { ours, theirs, subject, subject_type: PhantomData }));
}

candidates! {
    // Shows the field to a visitor.
    __egison_visit {
        // Under `Eql`, a field with no fingerprint is left out, so that the other fields can still give the whole one.
        ['a, T: PartialEq + ?Sized, F: Fn(&'a T) -> Equal<&'a T, T>] Before2<Fields<'a, T, Equal<&'a T, T>, F>>
            => fn(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<true> {
                visitor.recognised(|measure| (self.subject)(self.ours).measure(measure));
                Equality(self.__egison_reach(visitor, names) && visitor.opaque(|_| self.ours == self.theirs))
            };
        ['a, T: ?Sized, S: Value<T>, F: Fn(&'a T) -> S] Before<Fields<'a, T, S, F>>
            => fn(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<true> {
                Equality(self.__egison_reach(visitor, names) && visitor.matched(self.ours, self.theirs, &self.subject))
            };
        ['a, T: ?Sized, S: Subject, F: Fn(&'a T) -> S] Fields<'a, T, S, F>
            => fn(&self, visitor: &mut impl Visitor, names: FieldNames) -> Equality<false> {
                Equality(self.__egison_reach(visitor, names) && visitor.ignored())
            };
    }

    // Offers the field's fingerprints to a path.
    __egison_reach {
        ['a, T: ?Sized, S: Subject, F: Fn(&'a T) -> S] Fields<'a, T, S, F>
            => fn(&self, visitor: &mut impl Visitor, names: FieldNames) -> bool {
                visitor.reach(names, |path, has_twin| {
                    let ours = (self.subject)(self.ours);
                    ours.fingerprint_at(Query(path, has_twin.then(|| (self.subject)(self.theirs)).as_ref()))
                })
            };
    }

    __egison_equal {
        ['a, T: ?Sized, S: Value<T>, F: Fn(&'a T) -> S] Before<Fields<'a, T, S, F>>
            => fn(&self) -> Equality<true> { Equality((self.subject)(self.ours).equals(self.theirs)) };
        [T: ?Sized, S: Subject, F] Fields<'_, T, S, F> => fn(&self) -> Equality<false> { Equality(false) };
    }

    // Compares two targets of variants for which a `matcher!` has no clause. With no `==`, only the variants can be
    // compared. `T` is an enum, since any clause fits every value of a struct.
    __egison_unlisted {
        [T: PartialEq + ?Sized, S, F] Before2<Fields<'_, T, S, F>> => fn(&self) -> bool { self.ours == self.theirs };
        // An alias has hidden the reference from the macro.
        [T, S, F] Before<Fields<'_, &T, S, F>>
            => fn(&self) -> bool { discriminant(*self.ours) == discriminant(*self.theirs) };
        [T, S, F] Fields<'_, T, S, F> => fn(&self) -> bool { discriminant(self.ours) == discriminant(self.theirs) };
    }
}
