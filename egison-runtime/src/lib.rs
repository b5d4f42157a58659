//! The matcher traits, standard matchers and search behind the `egison` crate. Depend on `egison`, which re-exports
//! what is stable; nothing else here is a promise.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod arity;

mod as_value;
mod collection;
mod function;
mod handle;
mod matchers;
mod mistakes;
mod ops;
mod root;
mod route;
mod search;
mod shape;
mod subject;

pub use collection::{Collection, Iter, Keyed, LazyList, Lookup, View, Walk};
pub use function::PatternFn;
pub use handle::Owned;
pub use matchers::{
    Auto, Eql, Integer, List, Matchable, Maybe, Mod, Multiset, Set, Something, SortedList, UnorderedPair,
};
pub use search::{DepthFirst, Fair};
pub use search::{MAX_CALL_DEPTH, MAX_LOOP_ROUNDS, Search};
pub use subject::{
    Cons, Constructor, Field, Join, Lengths, Matcher, Nil, Of, Ordered, Split, Subject, Turn, Value, name,
};

/// What only the expansion of the macros needs.
#[doc(hidden)]
pub mod __private {
    pub use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
    pub use core::assert;
    pub use core::clone::Clone;
    pub use core::cmp::PartialEq;
    pub use core::iter::{IntoIterator, Iterator};
    pub use core::marker::{Copy, PhantomData, Sized};
    pub use core::mem::{discriminant, size_of};
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, char, f64, str, u8, u32, usize};
    pub use core::result::Result::{Err, Ok};

    pub use crate::arity::{Arity, Subjects};
    pub use crate::as_value::AsValue;
    pub use crate::collection::{Eager, Laziness};
    pub use crate::function::{Args, Call, Code, Definition, Function, Is, PatternFn, Signature, Usage, Uses, code};
    pub use crate::handle::{Handle, Owned, Project};
    pub use crate::matchers::arms::*;
    pub use crate::matchers::data::{Data, Derived, Equality, FieldOf, Incomparable, Variant, VariantField};
    pub use crate::matchers::integer::Int;
    pub use crate::matchers::tuple::{Parts, Unpack};
    pub use crate::matchers::{Auto, Matchable, Something};
    pub use crate::mistakes::{By, Callee, Pairing, selector};
    pub use crate::ops::*;
    pub use crate::root::{Root, Temporary};
    pub use crate::route::{General, Probe, Ready, Receive, Special};
    pub use crate::search::plumbing::*;
    pub use crate::shape::*;
    pub use crate::subject::*;
}
