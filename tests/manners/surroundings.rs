//! Every form, beside items that would break an expansion that took any name for granted.

macro_rules! surrounded {
    ($(#[$attribute:meta])* mod $name:ident { $($item:item)* }) => {
        $(#[$attribute])*
        #[doc = stringify!($name)]
        pub mod $name {
            use crate::yields;
            use egison::prelude::*;

            $($item)*
            include!("every_form.rs");

            #[test]
            fn every_form_works() {
                check_patterns();
                check_derive();
                check_definitions();
            }
        }
    };
}

surrounded! {
    #[allow(dead_code, non_camel_case_types, unused_macros, reason = "the decoys are there to be left unused")]
    mod with_shadowed_names {
        mod core {}
        mod std {}
        mod alloc {}
        struct Some;
        struct None;
        struct Ok;
        struct Err;
        struct Option;
        struct Result;
        struct Vec;
        struct Box;
        struct String;
        struct usize;
        struct bool;
        struct u32;
        struct u64;
        trait Clone {}
        trait Copy {}
        trait Default {}
        trait Fn {}
        trait FnMut {}
        trait Iterator {}
        trait IntoIterator {}
        trait PartialEq {}
        trait Sized {}
        fn drop() {}
        macro_rules! assert { () => {}; }
        macro_rules! matches { () => {}; }
        macro_rules! panic { () => {}; }
        macro_rules! unreachable { () => {}; }
        macro_rules! vec { () => {}; }
    }
}

/// A method that takes `self` by value is found before any that takes a reference, even an inherent one.
macro_rules! greedy_trait {
    ($($method:ident)*) => {
        #[allow(dead_code, clippy::new_ret_no_self, clippy::wrong_self_convention, reason = "a call of any of these is the bug")]
        trait Greedy: Sized {
            $(fn $method(self) {})*
        }

        impl<T> Greedy for T {}
    };
}

surrounded! {
    mod with_clashing_methods {
        greedy_trait! {
            alternatives always as_ref at_most_once begin bind borrow call clone code collect cons count deref eq
            equals exactly_once field get into into_iter is_equal is_identical is_nil is_some iter join len map negate
            never_negated new next of or parts poll precedes project repeat same set spread subject tail take then
            unpack unwrap
        }
    }
}
