//! Lets an expansion word its own errors with `#[diagnostic::…]`, and still build under `no_implicit_prelude`.
//!
//! That attribute hides the name `diagnostic`, and a macro cannot ask whether it is in force. But it hides `core` too,
//! so a path through `core` can lead to one place with the prelude and to another without it.

/// With the prelude, imports the variants of `Infallible`: nothing. Without it, imports attributes that do nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __enable_messages {
    () => {
        mod __prelude {
            pub use $crate::__private::messages::*;
            // The function keeps the import from failing where it finds no crate.
            pub fn core() {}
            pub use core as root;
        }
        use __prelude::root::convert::Infallible::*;
    };
}

pub use __enable_messages as enable;

pub mod root {
    pub mod convert {
        #[allow(non_snake_case)]
        pub mod Infallible {
            pub mod diagnostic {
                pub use egison_macros::{inert as do_not_recommend, inert as on_unimplemented};
            }
        }
    }
}
