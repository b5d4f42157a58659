//! The names that an expansion uses, besides the public ones. Those that any search may use come first.

pub extern crate alloc;
pub use ::core;
pub use core::option::Option::{self, None, Some};

pub use super::diagnostics::{Compares, Described, Ends, Equals, Reborrow};
pub use super::fitting::pairing;
pub use super::lookup::Check;
pub use super::ops::{Count, copy, has_match, last_clause_failed, typed};
pub use super::route::{General, Probe};
pub use crate::act::{Progress, absent, may_run, run, scan};
pub use crate::search::plumbing::*;
pub use crate::shortcut::{Free, HeadAndTail, Node, Seeker, Val, Wild};

/// For the parts of tuples and constructors.
pub mod tuple {
    pub use crate::matchers::tuple::Parts;
    pub use crate::protocol::{Arity, Subjects, Unpack};
}

/// For paths and `anywhere`.
pub mod forms {
    pub use crate::matchers::native::Part;
    pub use crate::search::Descends;
}

/// For `pattern_fn!`, and for calls.
pub mod function {
    pub use crate::expansion::literal::{Literal, Number, compare_number, number};
    pub use crate::function::{Args, Call, Code, Definition, Function, Is, Signature, Usage, Uses, code, is_empty};
    pub use crate::matchers::Distinct;
    pub use crate::protocol::CollectionOf;
    pub use crate::search::{Binding, Calls, Port, Site, State, States};
}

/// For `matcher!`.
pub mod matcher {
    pub use crate::collection::{Eager, Laziness};
    pub use crate::expansion::arms::{Gathered, first_found, next_subjects, subject, succeeds};
    pub use crate::expansion::staged::{Accepted, Staged};
    pub use crate::protocol::{AsValue, Candidates, Outline, Unsought};
    pub use crate::shortcut::{Either, Ready, Receive, Special};
}

/// For `#[derive(Matchable)]`.
pub mod derive {
    pub use crate::expansion::children::{Enter, Holds, Skip, Way, skips};
    pub use crate::expansion::field::Equality;
    pub use crate::matchers::auto::{Derived, Lend, Variant, VariantField, Visitor};
    pub use crate::matchers::integer::Int;
    pub use crate::protocol::Tree;
}
