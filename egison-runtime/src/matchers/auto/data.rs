//! The subject of a type with `#[derive(Matchable)]`. The derive supplies a [`Variant`] for each constructor.

use core::cmp::Ordering;

use super::matchable::{Auto, Matchable, Visitor};
use super::visitors::{Digest, Equal, Identical, Part};
use crate::protocol::{
    AsValue, Constructor, Field, Fingerprint, Handle, Matcher, Ordered, Project, Reveals, Subject, Turn, Value, name,
};

/// Makes a [`Data`] of any handle.
#[derive(Clone, Copy, Default)]
pub struct Derived;

/// A struct or an enum.
#[derive(Clone)]
pub struct Data<H>(pub H);

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable>> Matcher<H> for Derived {
    type Subject = Data<H>;

    #[inline(always)]
    fn subject(&self, target: H) -> Data<H> {
        Data(target)
    }
}

impl<H: Handle<Target: Matchable>> Subject for Data<H> {
    type Bound = H::Bound;
    const LAZY: bool = H::Target::LAZY;
    const IS_PLAIN: bool = H::Target::IS_PLAIN;
    const REVEALS: Reveals = Reveals::ToExpressions;
    const COMPARES_CONTENTS: bool = true;

    #[inline(always)]
    fn bind(&self) -> H::Bound {
        self.0.clone().bound()
    }

    #[inline(always)]
    fn is_identical(&self, other: &Self) -> bool {
        Identical::test(self.0.get(), other.0.get())
    }

    #[inline(always)]
    fn fingerprint(&self) -> Option<u64> {
        Digest::of(self.0.get(), false)
    }

    #[inline]
    fn fingerprint_at(&self, path: &[u64]) -> Fingerprint {
        Part::of(self.0.get(), path)
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable>, V: AsValue<H::Target> + ?Sized> Value<V> for Data<H> {
    #[inline(always)]
    fn equals(&self, value: &V) -> bool {
        self.0.get().visit(value.as_value(), &mut Equal)
    }

    #[inline(always)]
    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        Digest::of(value.as_value(), true)
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable + PartialOrd>, V: AsValue<H::Target>> Ordered<V> for Data<H> {
    #[inline(always)]
    fn compare(&self, bound: &V) -> Option<Ordering> {
        self.0.get().partial_cmp(bound.as_value())
    }
}

/// One constructor of a type, for the handle `H`.
pub trait Variant<const NAME: u64, H> {
    /// A subject for each field.
    type Parts: Clone;

    /// The fields, if the target is this variant.
    fn parts(target: &H) -> Option<Self::Parts>;
}

/// A named field of a [`Variant`] whose parts are `P`.
pub trait VariantField<const NAME: u64, const FIELD: u64, P> {
    /// Its subject.
    type Part: Subject;

    /// Selects it.
    fn field(parts: &P) -> Self::Part;
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable + Variant<NAME, H>>, const NAME: u64> Constructor<NAME> for Data<H> {
    type Parts = <H::Target as Variant<NAME, H>>::Parts;

    #[inline(always)]
    fn alternatives(self) -> impl Iterator<Item = Turn<Self::Parts>> {
        H::Target::parts(&self.0).map(Turn::Found).into_iter()
    }
}

#[diagnostic::do_not_recommend]
impl<H, P: Clone, const NAME: u64, const FIELD: u64> Field<NAME, FIELD> for Data<H>
where
    H: Handle<Target: Matchable + Variant<NAME, H, Parts = P> + VariantField<NAME, FIELD, P>>,
{
    type Part = <H::Target as VariantField<NAME, FIELD, P>>::Part;

    #[inline(always)]
    fn field(parts: &Self::Parts) -> Self::Part {
        H::Target::field(parts)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Matchable, E: Matchable> Matchable for Result<T, E> {
    type Subject<'a>
        = Data<&'a Self>
    where
        Self: 'a;
    type ByValue = Derived;
    const LAZY: bool = T::LAZY || E::LAZY;

    #[inline(always)]
    fn to_subject(&self) -> Data<&Self> {
        Data(self)
    }

    #[inline]
    fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
        visitor.variants(self, other)
            && match (self, other) {
                (Ok(ours), Ok(theirs)) => visitor.field([const { name("Ok") }, 0, 0], ours, theirs),
                (Err(ours), Err(theirs)) => visitor.field([const { name("Err") }, 0, 0], ours, theirs),
                _ => true,
            }
    }
}

macro_rules! result_variants {
    ($($name:literal: $field:ident = $select:ident,)*) => {$(
        impl<T, E, H: Project<$field, Target = Self>> Variant<{ name($name) }, H> for Result<T, E>
        where
            Auto: Matcher<H::Out>,
        {
            type Parts = (<Auto as Matcher<H::Out>>::Subject,);

            #[inline(always)]
            fn parts(target: &H) -> Option<Self::Parts> {
                Some((Auto.subject(target.project(|result| result.as_ref().$select())?),))
            }
        }
    )*};
}

result_variants! {
    "Ok": T = ok,
    "Err": E = err,
}
