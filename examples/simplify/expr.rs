//! Sums and products of numbers and variables.

use std::fmt::{self, Display};
use std::ops::{Add, Mul};

use egison::prelude::*;

/// The derive tells `rewrite!` where the children are.
#[derive(Clone, Matchable)]
pub enum Expr {
    Num(i64),
    Var(char),
    Add(Box<Expr>, Box<Expr>),
    Mul(Box<Expr>, Box<Expr>),
}

impl From<i64> for Expr {
    fn from(n: i64) -> Self {
        Self::Num(n)
    }
}

impl From<&Self> for Expr {
    fn from(expr: &Self) -> Self {
        expr.clone()
    }
}

impl<T: Into<Self>> Add<T> for Expr {
    type Output = Self;

    fn add(self, other: T) -> Self {
        Self::Add(self.into(), other.into().into())
    }
}

impl<T: Into<Self>> Mul<T> for Expr {
    type Output = Self;

    fn mul(self, other: T) -> Self {
        Self::Mul(self.into(), other.into().into())
    }
}

impl Display for Expr {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let factor = |expr: &Self| if let Self::Add(..) = expr { format!("({expr})") } else { expr.to_string() };
        match self {
            Self::Num(n) => write!(formatter, "{n}"),
            Self::Var(name) => write!(formatter, "{name}"),
            Self::Add(a, b) => write!(formatter, "{a} + {b}"),
            Self::Mul(a, b) => write!(formatter, "{} * {}", factor(a), factor(b)),
        }
    }
}
