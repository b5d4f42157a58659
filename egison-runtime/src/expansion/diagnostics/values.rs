//! What a value, or a bound of a range, is compared as.
//!
//! The first candidate of each leaves a value that fits as it is. A type that is yet to be inferred stops there.

use core::marker::PhantomData;
use core::ops::Deref;

use super::constructors::{Described, IsElement};
use crate::expansion::lookup::{Before, Before2, Before3, Before4, Before5, To};
use crate::matchers::maybe::Optional;
use crate::matchers::native::{Place, Verdict};
use crate::protocol::{Handle, Ordered, Value};

/// A subject and a value.
pub struct Compared<'v, S, V: ?Sized> {
    subject: &'v S,
    value: &'v V,
}

checks! {
    /// `#value`, or a bound of a range.
    compared['v, S, V: ?Sized](subject: &'v S, value: &'v V) -> Before5<Compared<'v, S, V>>
        = Before(Before(Before(Before(Before(Compared { subject, value })))));
}

/// The outcome of a comparison, as a value that the `Place` is equal to or not.
#[inline(always)]
fn verdict<'v, T: ?Sized>(is_equal: bool) -> &'v Verdict<T> {
    if is_equal { &Some(PhantomData) } else { &None }
}

candidates! {
    // Under `Native`, any `==` will do, with a `Deref` on either side.
    __egison_value {
        ['v, S: Value<V>, V: ?Sized] Before5<Compared<'v, S, V>> => fn(&self) -> &'v V { self.value };
        ['v, T: PartialEq<V> + ?Sized, M, V: ?Sized] Before4<Compared<'v, Place<'v, T, M>, V>>
            => fn(&self) -> &'v Verdict<T> { verdict(T::eq(self.subject.0, self.value)) };
        ['v, T: PartialEq<To<V>> + ?Sized, M, V: Deref] Before3<Compared<'v, Place<'v, T, M>, V>>
            => fn(&self) -> &'v Verdict<T> { verdict(T::eq(self.subject.0, self.value)) };
        ['v, T: Deref<Target: PartialEq<V>>, M, V: ?Sized] Before2<Compared<'v, Place<'v, T, M>, V>>
            => fn(&self) -> &'v Verdict<T> { verdict(To::<T>::eq(self.subject.0, self.value)) };
        ['v, T: Deref<Target: PartialEq<To<V>>>, M, V: Deref] Before<Compared<'v, Place<'v, T, M>, V>>
            => fn(&self) -> &'v Verdict<T> { verdict(To::<T>::eq(self.subject.0, self.value)) };
        ['v, S, V: ?Sized] Compared<'v, S, V> => fn(&self) -> &'v V { self.value };
    }

    __egison_bound {
        ['v, S: Ordered<V>, V] Before5<Compared<'v, S, V>> => fn(&self) -> &'v V { self.value };
        ['v, T: PartialOrd<To<V>> + ?Sized, M, V: Deref] Before<Compared<'v, Place<'v, T, M>, V>>
            => fn(&self) -> &'v To<V> { self.value };
        ['v, S, V: ?Sized] Compared<'v, S, V> => fn(&self) -> &'v V { self.value };
    }

    // `Maybe` compares with an `Option` of whatever its matcher does, which leaves the type of `#None` open.
    __egison_none {
        ['v, H: Handle<Target = Option<T>>, S: Value<T>, T] Before5<Compared<'v, Optional<H, S>, Option<T>>>
            => fn(&self, (): &()) -> &'v Option<T> { self.value };
        ['v, S, V: ?Sized] Compared<'v, S, V> => fn(&self, (): &()) -> &'v V { self.value };
    }

    // A value that ends a chain of `::`, and may be meant for an element. The comparison reports any other mistake.
    __egison_rest {
        ['v, S: Value<V>, V: ?Sized] Before5<Compared<'v, S, V>> => fn(&self, (): &()) -> &'v V { self.value };
        [S: Described<0, Complaint = dyn IsElement>, V: ?Sized] Before<Compared<'_, S, V>> => refuse(&dyn IsElement);
        ['v, S, V: ?Sized] Compared<'v, S, V> => fn(&self, (): &()) -> &'v V { self.value };
    }
}
