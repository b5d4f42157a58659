//! The subject of a type with `#[derive(Matchable)]`. The derive supplies a [`Variant`] for each constructor.

use super::matchable::Matchable;
use super::visitors::{AreEqual, AtPath, Digest, Identical, Weight};
use crate::protocol::{AsValue, Constructor, Facts, Field, Fingerprint, Handle, Matcher, Owned, Single, Subject};

/// Makes a `Data` of any handle.
#[derive(Clone, Copy)]
pub struct Derived<const VALUES: bool = true>;

default!([const VALUES: bool] Derived<VALUES> = Self);

/// A struct or an enum. It has no `VALUES` if the derive can see that a field has none.
#[derive(Clone)]
pub struct Data<H, const VALUES: bool = true>(pub H);

matchers! {
    [H: Handle<Target: Matchable>, const VALUES: bool] H as Derived<VALUES> => Data<H, VALUES>
        = |self, target| Data(target);
}

subject!([H: Handle<Target: Matchable>, const VALUES: bool] Data<H, VALUES> => H::Bound {
    lazy: H::Target::LAZY,
    facts: Facts { has_one_way: true, is_plain: H::Target::IS_PLAIN, compares_contents: true, ..Facts::BORROWED },
    bind: |self| self.0.clone().bound(),
    is_identical: |self, other| Identical::test(self.0.get(), other.0.get()),
    fingerprint: |self| Digest::of(self.0.get(), false),
    fingerprint_at: #[inline] |self, path, twin| match path {
        [] => Fingerprint::of_whole(self, path, twin),
        _ => AtPath::of(self.0.get(), path, twin.map(|twin| twin.0.get())),
    },
});

equalities!([H: Handle<Target: Matchable>, V: AsValue<H::Target> + ?Sized] Data<H>, V = |self, value| {
    equals: self.0.get().visit(value.as_value(), &mut AreEqual),
    fingerprint: Digest::of(value.as_value(), true),
    weight: Weight::of(value.as_value()),
});

orders!([H: Handle<Target: Matchable + PartialOrd>, V: AsValue<H::Target>, const VALUES: bool] Data<H, VALUES>
    = |self, bound| self.0.get().partial_cmp(bound.as_value()););

/// One constructor of a type. `Target` is `&Self`, and `Mode` says how its fields reach their matchers.
pub trait Variant<const NAME: u64, Target, Mode> {
    /// A subject for each field.
    type Parts: Clone;

    /// The fields, if the target is this variant.
    fn parts(target: Target) -> Option<Self::Parts>;
}

/// A way to join a borrowed field `F` to its matcher `M`. `FIELD` keeps apart the bounds for two fields of one type.
pub trait Lend<F: Handle, M, const FIELD: usize> {
    /// The subject.
    type Part: Subject;

    /// Joins the two.
    fn lend(field: F, matcher: &M) -> Self::Part;
}

/// The fields of a borrowed target are borrowed.
pub struct ByReference;

impl<F: Handle, M: Matcher<F>, const FIELD: usize> Lend<F, M, FIELD> for ByReference {
    type Part = M::Subject;

    #[inline(always)]
    fn lend(field: F, matcher: &M) -> M::Subject {
        matcher.subject(field)
    }
}

/// The fields of an owned target are cloned.
pub struct ByValue;

impl<T: Clone, M: Matcher<Owned<T>>, const FIELD: usize> Lend<&T, M, FIELD> for ByValue {
    type Part = M::Subject;

    #[inline]
    fn lend(field: &T, matcher: &M) -> M::Subject {
        matcher.subject(Owned(field.clone()))
    }
}

/// A named field of a [`Variant`] whose parts are `P`.
pub trait VariantField<const NAME: u64, const FIELD: u64, P> {
    /// Its subject.
    type Part: Subject;

    /// Selects it.
    fn field(parts: &P) -> Self::Part;
}

constructors! {
    ['a, T: Matchable + Variant<NAME, &'a T, ByReference> + ?Sized, const NAME: u64, const VALUES: bool]
        NAME for Data<&'a T, VALUES> => T::Parts = |self| Single::found(T::parts(self.0));
    [T: Matchable + Clone + for<'a> Variant<NAME, &'a T, ByValue, Parts = P>, P: Clone,
        const NAME: u64, const VALUES: bool]
        NAME for Data<Owned<T>, VALUES> => P = |self| Single::found(T::parts(&self.0.0));
}

#[diagnostic::do_not_recommend]
impl<H, P, const NAME: u64, const FIELD: u64, const VALUES: bool> Field<NAME, FIELD> for Data<H, VALUES>
where
    Self: Constructor<NAME, Parts = P>,
    H: Handle<Target: VariantField<NAME, FIELD, P>>,
{
    type Part = <H::Target as VariantField<NAME, FIELD, P>>::Part;

    #[inline(always)]
    fn field(parts: &Self::Parts) -> Self::Part {
        H::Target::field(parts)
    }
}
