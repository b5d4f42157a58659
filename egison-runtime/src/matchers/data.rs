//! The subject of a type with `#[derive(Matchable)]`. The derive supplies a [`Variant`] for each constructor.

use core::ops::Deref;

use super::{Auto, Matchable};
use crate::protocol::{AsValue, Constructor, Field, Handle, Matcher, Project, Reveals, Subject, Turn, Value, name};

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

    #[inline(always)]
    fn bind(&self) -> H::Bound {
        self.0.clone().bound()
    }

    #[inline(always)]
    fn is_identical(&self, other: &Self) -> bool {
        self.0.get().is_identical(other.0.get())
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable>, V: AsValue<H::Target> + ?Sized> Value<V> for Data<H> {
    #[inline(always)]
    fn equals(&self, value: &V) -> bool {
        self.0.get().is_equal::<()>(value.as_value())
    }
}

/// One constructor of a type, for the handle `H`.
pub trait Variant<const NAME: u64, H> {
    /// A subject for each field.
    type Parts: Clone;

    /// The fields, if the target is this variant.
    fn parts(target: &H) -> Option<Self::Parts>;
}

/// A named field of a [`Variant`].
pub trait VariantField<const NAME: u64, const FIELD: u64, H>: Variant<NAME, H> {
    /// Its subject.
    type Part: Subject;

    /// Selects it.
    fn field(parts: &Self::Parts) -> Self::Part;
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
impl<H, const NAME: u64, const FIELD: u64> Field<NAME, FIELD> for Data<H>
where
    H: Handle<Target: Matchable + VariantField<NAME, FIELD, H>>,
{
    type Part = <H::Target as VariantField<NAME, FIELD, H>>::Part;

    #[inline(always)]
    fn field(parts: &Self::Parts) -> Self::Part {
        H::Target::field(parts)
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

/// Compares a field under its `#[matcher]`, or derefs to [`Incomparable`] if that matcher has no values.
pub struct FieldOf<'a, S, T: ?Sized>(S, &'a T, Incomparable);

impl<'a, S, T: ?Sized> FieldOf<'a, S, T> {
    /// One side's subject, and the other side's field.
    #[inline(always)]
    pub fn new(subject: S, value: &'a T) -> Self {
        Self(subject, value, Incomparable)
    }
}

impl<S: Value<T>, T: ?Sized> FieldOf<'_, S, T> {
    /// Whether they are equal.
    #[inline(always)]
    pub fn __egison_equal(&self) -> Equality<true> {
        Equality(self.0.equals(self.1))
    }
}

impl<S, T: ?Sized> Deref for FieldOf<'_, S, T> {
    type Target = Incomparable;

    fn deref(&self) -> &Incomparable {
        &self.2
    }
}

/// A field that cannot be compared. The derive succeeds, and a value pattern on the type fails to build.
pub struct Incomparable;

impl Incomparable {
    /// Gives no answer.
    pub fn __egison_equal(&self) -> Equality<false> {
        Equality(false)
    }
}

/// Whether two fields are equal, if their matcher `COMPARES`.
pub struct Equality<const COMPARES: bool>(pub bool);
