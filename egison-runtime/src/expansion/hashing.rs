//! Finds out, where a pattern or a type is written, whether the targets of an `Eql` are `Hash + Eq`.
//!
//! Method lookup follows `Deref` from the answer that needs those traits to the one that does not.

use core::cell::Cell;
use core::hash::Hash;
use core::ops::Deref;

use super::fitting::{ONCE, Written, pairing};
use crate::matchers::{Counted, Eql, HashedEql, Multiset, Set};
use crate::protocol::{Matcher, fingerprint};

/// A field, or a target with its matcher.
pub struct Hashing<T>(Unhashed<T>);

/// The same, if it has no hash.
pub struct Unhashed<T>(Cell<Option<T>>);

impl<T> Hashing<T> {
    /// Looks at the type.
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(Unhashed(Cell::new(Some(value))))
    }
}

impl<T> Deref for Hashing<T> {
    type Target = Unhashed<T>;

    #[inline(always)]
    fn deref(&self) -> &Unhashed<T> {
        &self.0
    }
}

impl<T: Hash + Eq + ?Sized> Hashing<&T> {
    /// The hash of a field.
    #[inline(always)]
    pub fn __egison_hash(&self) -> Option<fn(&T) -> u64> {
        Some(fingerprint)
    }
}

impl<T: ?Sized> Unhashed<&T> {
    /// None.
    #[inline(always)]
    pub fn __egison_hash(&self) -> Option<fn(&T) -> u64> {
        None
    }
}

macro_rules! collections {
    ($($matcher:ident)*) => {$(
        impl<'m, T> Hashing<(T, &'m $matcher<Eql>)> where $matcher<HashedEql>: Matcher<T> {
            /// Gives the elements fingerprints. A call converts the subject back if a signature names `Eql`.
            #[inline(always)]
            pub fn __egison_pairing(&self) -> Written<'m, T, $matcher<HashedEql>> {
                pairing(self.0.0.take().expect(ONCE).0, &$matcher(HashedEql))
            }
        }
    )*};
}

collections!(Multiset Counted Set);

impl<'m, T, M> Unhashed<(T, &'m M)> {
    /// Keeps the matcher.
    #[inline(always)]
    pub fn __egison_pairing(&self) -> Written<'m, T, M> {
        let (target, matcher) = self.0.take().expect(ONCE);
        pairing(target, matcher)
    }
}
