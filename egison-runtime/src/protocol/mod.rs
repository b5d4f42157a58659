//! What a matcher's author implements. A matcher joins a target to make a subject, and each form of pattern is a trait
//! of the subject.

#[macro_use]
mod arity;
#[macro_use]
mod tables;

mod as_value;
mod candidates;
mod constructor;
mod facts;
mod fingerprint;
mod handle;
mod places;
mod sequence;
mod subject;
mod tree;
mod turn;

pub use arity::{Arity, Subjects};
pub use as_value::AsValue;
pub(crate) use candidates::Single;
pub use candidates::{Candidates, Extent, SCAN_LIMIT, Unsought};
pub use constructor::{Constructor, Field, Outline, Unpack, name};
pub use facts::{Contents, Facts, Reveals};
pub use fingerprint::{Fingerprint, Measure, fingerprint, mix};
pub(crate) use fingerprint::{LONGEST_RUN, ends, ends_of, of_list, of_multiset, of_set};
pub use handle::{Handle, Owned};
pub(crate) use places::EITHER;
pub use places::{Path, Places};
pub use sequence::{CollectionOf, Cons, Join, Later, Lengths, Nil, Split};
pub use subject::{Matcher, Of, Ordered, Query, Subject, Value};
pub(crate) use subject::{fingerprints_of, weight_of_all};
pub use tree::Tree;
pub use turn::Turn;
