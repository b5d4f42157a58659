//! Targets and results, without their Rust types.

use std::fmt;
use std::sync::Arc;

/// The name of a node that holds a collection's elements.
pub const ITEMS: &str = "";
/// The name of a lazy list that repeats its parts for ever.
pub const ENDLESS: &str = "Endless";
/// The name of a tuple, as a node and as a constructor.
pub const TUPLE: &str = "()";

/// Any target. It is ordered as the Rust value that it stands for, so both sides see a `BTreeSet` in one order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    /// An integer.
    Int(i32),
    /// A collection, a tuple or a variant, with its parts.
    Node(&'static str, Arc<[Value]>),
}

/// One result: the index of its clause, and the variables that the body reads.
pub type Row = (usize, Vec<Value>);

impl Value {
    /// A node with these parts.
    pub fn node(name: &'static str, parts: impl IntoIterator<Item = Self>) -> Self {
        Self::Node(name, parts.into_iter().collect())
    }

    /// The name of a node.
    pub fn name(&self) -> Option<&'static str> {
        if let Self::Node(name, _) = self { Some(name) } else { None }
    }

    /// The parts of a node. An integer has none.
    pub fn parts(&self) -> &[Self] {
        if let Self::Node(_, parts) = self { parts } else { &[] }
    }

    /// An integer itself, and a number for anything else, so that expressions can read a variable of any type.
    pub fn weight(&self) -> i32 {
        match self {
            Self::Int(number) => *number,
            Self::Node(_, parts) => parts.iter().map(|part| 1 + part.weight()).sum(),
        }
    }

    pub(crate) fn size(&self) -> usize {
        1 + self.parts().iter().map(Self::size).sum::<usize>()
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => number.fmt(formatter),
            Self::Node(ITEMS, parts) => parts.fmt(formatter),
            Self::Node(name, parts) => {
                let mut tuple = formatter.debug_tuple(name.trim_start_matches(TUPLE));
                parts.iter().fold(&mut tuple, |tuple, part| tuple.field(part)).finish()
            }
        }
    }
}
