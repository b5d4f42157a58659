//! The machine's operations. Its arithmetic wraps.

use std::fmt::{self, Display};

use egison::prelude::*;

#[derive(Clone, Copy, PartialEq, Matchable)]
pub enum Op {
    Push(i64),
    Add,
    Mul,
    Neg,
    Dup,
    Drop,
    Swap,
}

const NAMES: [(&str, Op); 6] =
    [("+", Op::Add), ("*", Op::Mul), ("neg", Op::Neg), ("dup", Op::Dup), ("drop", Op::Drop), ("swap", Op::Swap)];

impl Op {
    /// The error is the word itself.
    pub fn named(word: &str) -> Result<Self, &str> {
        let named = NAMES.iter().find(|(name, _)| *name == word).map(|&(_, op)| op);
        named.or(word.parse().ok().map(Self::Push)).ok_or(word)
    }
}

impl Display for Op {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Push(number) => write!(formatter, "{number}"),
            _ => NAMES.iter().filter(|(_, op)| op == self).try_for_each(|(name, _)| formatter.write_str(name)),
        }
    }
}
