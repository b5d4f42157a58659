//! The value patterns that need more than a comparison: `#None`, and one that ends a chain of `::`.

use core::marker::PhantomData;
use core::ops::Deref;

use super::Check;
use super::constructors::{Described, IsElement};
use crate::expansion::stand_in::{Otherwise, otherwise};
use crate::matchers::maybe::Optional;
use crate::protocol::{Handle, Value};

/// A value for the subject `S`.
pub struct Given<'v, S, V: ?Sized>(AsItIs<'v, S, V>);

/// The same, where there is nothing to add.
pub struct AsItIs<'v, S, V: ?Sized>(&'v V, PhantomData<fn(S)>);

impl Check {
    /// `#value`.
    #[inline(always)]
    pub fn value<'v, S, V: ?Sized>(_: &S, value: &'v V) -> Given<'v, S, V> {
        Given(AsItIs(value, PhantomData))
    }
}

impl<'v, S, V: ?Sized> Deref for Given<'v, S, V> {
    type Target = AsItIs<'v, S, V>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// `Maybe` compares with an `Option` of whatever its matcher does, which leaves the type of a `None` open.
impl<'v, H: Handle<Target = Option<T>>, S: Value<T>, T> Given<'v, Optional<H, S>, Option<T>> {
    #[inline(always)]
    pub fn __egison_none(&self, (): &()) -> &'v Option<T> {
        self.0.0
    }
}

impl<'v, S: Value<V>, V: ?Sized> Given<'v, S, V> {
    #[inline(always)]
    pub fn __egison_rest(&self, (): &()) -> &'v V {
        self.0.0
    }
}

impl<'v, S, V: ?Sized> AsItIs<'v, S, V> {
    #[inline(always)]
    pub fn __egison_none(&self, (): &()) -> &'v V {
        self.0
    }
}

impl<S: Described<0, Complaint = dyn IsElement>, V: ?Sized> AsItIs<'_, S, V> {
    pub fn __egison_rest<Unknown>(&self, _: &dyn IsElement) -> Unknown {
        unreachable!()
    }
}

otherwise!([S, V: ?Sized] AsItIs<'_, S, V>;);

impl<'v, S, V: ?Sized> Otherwise<AsItIs<'v, S, V>> {
    /// The comparison that follows reports the value.
    pub fn __egison_rest(&self, (): &()) -> &'v V {
        unreachable!()
    }
}
