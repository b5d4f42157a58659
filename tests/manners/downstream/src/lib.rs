//! A library in edition 2024 that does not depend on egison, and reaches it through a re-export.
//!
//! `forbid` refuses an `allow` in an expansion as well as a warning. The clippy lints take effect under `cargo clippy`.

#![cfg(test)]
#![deny(warnings, clippy::pedantic, clippy::nursery)]
#![forbid(dead_code, non_camel_case_types, non_snake_case, unreachable_patterns, unused_parens, unused_variables)]
#![forbid(elided_lifetimes_in_paths, missing_docs, trivial_casts, unsafe_code, unused_lifetimes, unused_results)]
#![deny(single_use_lifetimes, unreachable_pub, unused_qualifications)]

/// Uses the prelude, which also tells the derive where egison is.
pub mod through_the_prelude {
    use manners_renamed::patterns::prelude::*;
    use manners_renamed::yields;

    include!("../../every_form.rs");

    #[test]
    fn every_form_works_through_a_re_export() {
        check_patterns();
        check_derive();
        check_definitions();
    }
}

#[cfg(test)]
mod with_no_import {
    use manners_renamed::patterns as lib;

    #[derive(lib::Matchable)]
    #[matchable(crate = manners_renamed::patterns)]
    struct Hour(#[matcher(lib::Mod(12))] u8, char);

    lib::pattern_fn! { fn one(p) = Hour(1, p); }
    lib::matcher! { struct Exact for &Hour { Hour(&u8 as lib::Integer, &char as lib::Eql); } }

    #[test]
    fn every_macro_works_by_its_path() {
        assert!(lib::has_match!(Hour(13, 'p') as lib::Auto with one('p')));
        assert_eq!(lib::match_all!(Hour(13, 'p') as Exact with one($half) => half).count(), 0);
        assert_eq!(lib::match_first!(Hour(13, 'p') as Exact with Hour($n, _) => n, _ => 0), 13);
    }

    #[test]
    fn another_crates_macro_can_wrap_a_match() {
        assert!(manners_renamed::has_twin!(["a", "b", "a"]));
        assert!(!manners_renamed::has_twin!([1, 2]));
    }
}
