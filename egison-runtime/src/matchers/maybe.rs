//! `Maybe`.

use alloc::boxed::Box;

use crate::protocol::{
    Facts, Fingerprint, Handle, Matcher, Of, Owned, Query, Subject, Turn, Value, name, of_list, weight_of_all,
};

/// Matches an `Option` with `Some(p)` and `None`. `$x` binds `&Option<T>`.
///
/// ```
/// # use egison::prelude::*;
/// assert!(has_match!(Some([2, 1]) as Maybe(Multiset(Integer)) with Some([1, 2])));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Maybe<M>(pub M);

#[derive(Clone)]
pub struct Optional<H, S> {
    whole: H,
    inner: Option<S>,
}

type OfOption<'a, T, M> = Optional<&'a Option<T>, Of<&'a T, M>>;

matchers! {
    ['a, T, M: Matcher<&'a T>] &'a Option<T> as Maybe<M> => OfOption<'a, T, M>
        = |self, whole| Optional { inner: whole.as_ref().map(|inner| self.0.subject(inner)), whole };
    ['a, T, M: Matcher<&'a T>] &&'a Option<T> as Maybe<M> => OfOption<'a, T, M> = |self, whole| self.subject(*whole);
    ['a, T, M: Matcher<&'a T>] &'a Box<Option<T>> as Maybe<M> => OfOption<'a, T, M>
        = |self, whole| self.subject(&**whole);
    ['a, T, M: Matcher<&'a T>] Owned<&'a Option<T>> as Maybe<M> => OfOption<'a, T, M>
        = |self, whole| self.subject(whole.0);
    [T: Clone, M: Matcher<Owned<T>>] Owned<Option<T>> as Maybe<M> => Optional<Owned<Option<T>>, M::Subject>
        = |self, whole| Optional { inner: whole.0.clone().map(|inner| self.0.subject(Owned(inner))), whole };
}

subject!([H: Handle, S: Subject] Optional<H, S> => H::Bound {
    lazy: S::LAZY,
    facts: Facts { compares_contents: true, ..Facts::BORROWED }.with_part(S::FACTS),
    bind: |self| self.whole.clone().bound(),
    is_identical: #[inline] |self, other| match (&self.inner, &other.inner) {
        (Some(ours), Some(theirs)) => ours.is_identical(theirs),
        (ours, theirs) => ours.is_none() && theirs.is_none(),
    },
    fingerprint: #[inline] |self| of_list(self.inner.iter().map(S::fingerprint)),
    // Only `Some` has a part for a path to lead to.
    fingerprint_at: #[inline] |self, path, twin| match (path, &self.inner, twin.map(|twin| twin.inner.as_ref())) {
        ([_, _, rest @ ..], Some(inner), twin @ (None | Some(Some(_)))) => inner.fingerprint_at(Query(rest, twin.flatten())),
        ([_, _, ..], None, None) | ([_], Some(_), Some(Some(_))) => Fingerprint::Absent,
        _ => Fingerprint::of_whole(self, path, twin),
    },
});

constructors! {
    [H: Handle, S: Subject] { name("Some") } for Optional<H, S> => (S,)
        = |self| self.inner.map(|inner| Turn::Found((inner,))).into_iter();
    [H: Handle, S: Subject] { name("None") } for Optional<H, S> => ()
        = |self| self.inner.is_none().then_some(Turn::Found(())).into_iter();
}

macro_rules! values {
    ($($value:ty),*) => {$(
        equalities!(#[inline] [H: Handle, S: Value<V>, V] Optional<H, S>, $value = |self, value| {
            equals: match (&self.inner, value as &Option<V>) {
                (Some(inner), Some(value)) => inner.equals(value),
                (inner, value) => inner.is_none() && value.is_none(),
            },
            fingerprint: of_list(Option::iter(value).map(|value| self.inner.as_ref()?.fingerprint_of(value))),
            weight: weight_of_all(Option::iter(value), self.inner.clone()),
        });
    )*};
}

values!(Option<V>, &Option<V>, &&Option<V>, Box<Option<V>>, &Box<Option<V>>);
