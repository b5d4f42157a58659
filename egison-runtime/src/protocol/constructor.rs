//! The patterns of data: constructors, their fields, and tuples.

use super::{Subject, Subjects, Turn};

/// The pattern `(p, q)`.
#[diagnostic::on_unimplemented(
    message = "the matcher has no tuples of {N}",
    label = "a tuple of {N} patterns",
    note = "a tuple pattern needs a tuple of as many matchers, or `Auto` on a tuple of as many parts"
)]
pub trait Unpack<const N: usize>: Subject {
    /// A subject for each pattern.
    type Parts: Subjects;

    /// Takes the tuple apart.
    fn unpack(self) -> Self::Parts;
}

/// The pattern `Name(p, q)`, implemented as `Constructor<{ name("Name") }>`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let pair = UnorderedPair(Integer).subject(&(1, 2));
/// let firsts = Constructor::<{ name("Pair") }>::alternatives(pair).map(|turn| turn.map(|(p, _)| p.bind()));
/// assert_eq!(firsts.collect::<Vec<_>>(), [Turn::Found(1), Turn::Found(2)]);
/// ```
#[diagnostic::on_unimplemented(
    message = "the matcher has no constructor of this name",
    label = "check its spelling, and that any `#value` or `_` that its clause asks for is there; a constant is written `#NAME`"
)]
pub trait Constructor<const NAME: u64>: Subject {
    /// A tuple of subjects, one for each pattern.
    type Parts: Clone;

    /// Each way to take the target apart.
    fn alternatives(self) -> impl Iterator<Item = Turn<Self::Parts>>;
}

/// The parts of a constructor, even of one that has only special clauses.
#[diagnostic::on_unimplemented(message = "the matcher has no constructor of this name", label = "unknown constructor")]
pub trait Outline<const NAME: u64> {
    /// As in [`Constructor`].
    type Parts;
}

impl<S: Constructor<NAME>, const NAME: u64> Outline<NAME> for S {
    type Parts = S::Parts;
}

/// The pattern `Name { field: p }`, implemented as `Field<{ name("Name") }, { name("field") }>`.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// #[derive(Matchable)]
/// struct Dot { x: i32 }
///
/// fn has_x(_: impl Field<{ name("Dot") }, { name("x") }>) {}
/// has_x(Auto.subject(&Dot { x: 1 }));
/// assert!(has_match!(Dot { x: 1 } as Auto with Dot { x: 1 }));
/// ```
#[diagnostic::on_unimplemented(message = "the constructor has no field of this name", label = "unknown field")]
pub trait Field<const NAME: u64, const FIELD: u64>: Constructor<NAME> {
    /// What `p` is matched against.
    type Part: Subject;

    /// Selects the field.
    fn field(parts: &Self::Parts) -> Self::Part;
}

/// The number that stands for the name of a [`Constructor`] or [`Field`] (its FNV-1a hash). Naming by number lets a
/// pattern use a constructor without importing it.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// assert_ne!(name("Leaf"), name("Node"));
/// ```
#[must_use]
pub const fn name(name: &str) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    let mut bytes = name.as_bytes();
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u64).wrapping_mul(0x0100_0000_01b3);
        bytes = rest;
    }
    hash
}
