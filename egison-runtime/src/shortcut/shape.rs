//! The shape of a pattern as a type, by which a matcher's special clauses are chosen.

use core::marker::PhantomData;

use crate::protocol::name;

/// The name of `::` in a shape.
pub const CONS: u64 = name("::");
/// The name of `++` in a shape.
pub const JOIN: u64 = name("++");
/// The name of `[]` in a shape.
pub const NIL: u64 = name("[]");
/// The name of a tuple in a shape.
pub const TUPLE: u64 = name("()");
/// The name of a range in a shape. Its one part is its lower bound.
pub const RANGE: u64 = name("..");

/// The number by which the macros name a place in a shape, given the index of the part to take at each level.
pub(crate) const fn path(mut indexes: &[u32]) -> u32 {
    let mut number = 0;
    while let [index, rest @ ..] = indexes {
        (number, indexes) = (number << 4 | (*index + 1), rest);
    }
    number
}

/// A constructor and the shapes of its patterns. A pattern that has none of the shapes below is `()`.
pub struct Node<const NAME: u64, Parts>(PhantomData<Parts>);
/// `p :: q`.
pub type HeadAndTail<Head, Tail> = Node<CONS, (Head, Tail)>;
/// A pattern that cannot fail and evaluates nothing.
pub struct Passive<const BINDS: bool>;
/// `_`.
pub type Wild = Passive<false>;
/// `$x`.
pub type Free = Passive<true>;
/// A value that is known before the constructor runs: `ALONE`, or with more patterns joined by `&`.
pub struct Val<const ALONE: bool = true>;
/// `#x ++ q`.
pub(crate) type ValueFirst<const ALONE: bool, Right> = Node<JOIN, (Val<ALONE>, Right)>;
