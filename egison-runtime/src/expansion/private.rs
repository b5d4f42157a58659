//! The names that an expansion uses.

pub use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
pub use core::assert;
pub use core::clone::Clone;
pub use core::cmp::PartialEq;
pub use core::iter::{IntoIterator, Iterator};
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::mem::size_of;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, char, f64, str, u8, u32, u64, usize};
pub use core::result::Result::{Err, Ok};

pub use super::arms::*;
pub use super::diagnostics::{Check, Compares, Described, Ends, Equals};
pub use super::fitting::pairing;
pub use super::literal::*;
pub use super::ops::*;
pub use super::route::{General, Probe};
pub use super::staged::*;
pub use super::target::{Root, Temporary};
pub use crate::collection::{Eager, Laziness};
pub use crate::function::{Args, Call, Code, Definition, Function, Is, PatternFn, Signature, Usage, Uses, code};
pub use crate::matchers::auto::{Derived, Equality, FieldOf, Lend, Variant, VariantField, Visitor};
pub use crate::matchers::integer::Int;
pub use crate::matchers::tuple::Parts;
pub use crate::matchers::{Auto, Distinct, Matchable, Something};
pub use crate::protocol::*;
pub use crate::search::plumbing::*;
pub use crate::shortcut::*;
