//! A `no_std` library in edition 2021, which knows egison as `patterns` and passes it on to its own users.

#![no_std]
#![deny(warnings, missing_docs, clippy::pedantic, clippy::nursery)]

extern crate alloc;

use alloc::vec::Vec;

pub use patterns;
use patterns::prelude::*;

include!("every_form.rs");

/// # Panics
/// If the results are not those expected.
#[track_caller]
pub fn yields<T: PartialEq + core::fmt::Debug>(results: impl IntoIterator<Item = T>, expected: &[T]) {
    assert_eq!(Vec::from_iter(results), expected);
}

/// Whether an element is there twice, for users who have never heard of egison.
#[macro_export]
macro_rules! has_twin {
    ($target:expr) => {
        $crate::patterns::has_match!($target as $crate::patterns::Multiset($crate::patterns::Eql) with $crate::twin(_, _))
    };
}

#[test]
fn every_form_works_renamed_in_edition_2021_without_std() {
    check_patterns();
    check_derive();
    check_definitions();
}
