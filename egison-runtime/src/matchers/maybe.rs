//! `Maybe`.

use alloc::boxed::Box;

use crate::protocol::{
    Constructor, Facts, Fingerprint, Handle, Matcher, Owned, Query, Subject, Turn, Value, name, of_list, weight_of_all,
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

macro_rules! borrowed {
    ($($target:ty = |$this:ident| $whole:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T, M: Matcher<&'a T>> Matcher<$target> for Maybe<M> {
            type Subject = Optional<&'a Option<T>, M::Subject>;

            #[inline(always)]
            fn subject(&self, $this: $target) -> Self::Subject {
                let whole: &'a Option<T> = $whole;
                Optional { inner: whole.as_ref().map(|inner| self.0.subject(inner)), whole }
            }
        }
    )*};
}

borrowed! {
    &'a Option<T> = |target| target;
    &&'a Option<T> = |target| target;
    &'a Box<Option<T>> = |target| target;
    Owned<&'a Option<T>> = |target| target.0;
}

#[diagnostic::do_not_recommend]
impl<T: Clone, M: Matcher<Owned<T>>> Matcher<Owned<Option<T>>> for Maybe<M> {
    type Subject = Optional<Owned<Option<T>>, M::Subject>;

    #[inline(always)]
    fn subject(&self, whole: Owned<Option<T>>) -> Self::Subject {
        Optional { inner: whole.0.clone().map(|inner| self.0.subject(Owned(inner))), whole }
    }
}

impl<H: Handle, S: Subject> Subject for Optional<H, S> {
    type Bound = H::Bound;
    const LAZY: bool = S::LAZY;
    const FACTS: Facts = Facts { compares_contents: true, ..Facts::BORROWED }.with_part(S::FACTS);

    #[inline(always)]
    fn bind(&self) -> H::Bound {
        self.whole.clone().bound()
    }

    #[inline]
    fn is_identical(&self, other: &Self) -> bool {
        match (&self.inner, &other.inner) {
            (Some(ours), Some(theirs)) => ours.is_identical(theirs),
            (ours, theirs) => ours.is_none() && theirs.is_none(),
        }
    }

    #[inline]
    fn fingerprint(&self) -> Option<u64> {
        of_list(self.inner.iter().map(S::fingerprint))
    }

    /// Only `Some` has a part for a path to lead to.
    #[inline]
    fn fingerprint_at<'q>(&'q self, query: impl Into<Query<'q, Self>>) -> Fingerprint {
        let Query { path, twin } = query.into();
        match (path, &self.inner, twin.map(|twin| twin.inner.as_ref())) {
            ([_, _, rest @ ..], Some(inner), None | Some(Some(_))) => {
                inner.fingerprint_at(Query { path: rest, twin: twin.and_then(|twin| twin.inner.as_ref()) })
            }
            ([_, _, ..], None, None) | ([_], Some(_), Some(Some(_))) => Fingerprint::Absent,
            _ => Fingerprint::of_whole(self, path, twin),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle, S: Subject> Constructor<{ name("Some") }> for Optional<H, S> {
    type Parts = (S,);

    #[inline(always)]
    fn alternatives(self) -> impl Iterator<Item = Turn<(S,)>> {
        self.inner.map(|inner| Turn::Found((inner,))).into_iter()
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle, S: Subject> Constructor<{ name("None") }> for Optional<H, S> {
    type Parts = ();

    #[inline(always)]
    fn alternatives(self) -> impl Iterator<Item = Turn<()>> {
        self.inner.is_none().then_some(Turn::Found(())).into_iter()
    }
}

macro_rules! values {
    ($($value:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<H: Handle, S: Value<V>, V> Value<$value> for Optional<H, S> {
            #[inline]
            fn equals(&self, value: &$value) -> bool {
                let value: &Option<V> = value;
                match (&self.inner, value) {
                    (Some(inner), Some(value)) => inner.equals(value),
                    (inner, value) => inner.is_none() && value.is_none(),
                }
            }

            #[inline]
            fn fingerprint_of(&self, value: &$value) -> Option<u64> {
                of_list(Option::iter(value).map(|value| self.inner.as_ref()?.fingerprint_of(value)))
            }

            #[inline]
            fn weight_of(&self, value: &$value) -> usize {
                weight_of_all(Option::iter(value), self.inner.clone())
            }
        }
    )*};
}

values!(Option<V>, &Option<V>, &&Option<V>, Box<Option<V>>, &Box<Option<V>>);
