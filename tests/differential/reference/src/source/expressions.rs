//! Expressions and guards as Rust.

use std::fmt::{self, Display};

use super::{list, types};
use crate::matcher::{Container, Kind, Order};
use crate::pattern::{Capture, Expr, Link, Test};
use crate::scalar::{Scalar, letter, real};
use crate::{ITEMS, TUPLE};

impl Expr {
    /// The literal that can stand for it as a pattern.
    pub(super) fn literal(&self) -> Option<String> {
        match self {
            Self::Int(number) => Some(number.to_string()),
            Self::Cast(scalar, _) => self.constant().and_then(|number| match scalar {
                Scalar::I32 | Scalar::U8 => Some(number.to_string()),
                Scalar::Char => Some(format!("{:?}", letter(number))),
                Scalar::F64 => Some(format!("{:?}", real(number))),
                Scalar::Rough | Scalar::Picky => None,
            }),
            Self::Node(matcher, ITEMS, items) => {
                let numbers: Vec<_> = items.iter().map(Self::constant).collect::<Option<_>>()?;
                match (matcher.kind, matcher.parts[0].is_scalar().then_some(matcher.parts[0].scalar)?) {
                    (_, Scalar::Char) => Some(format!("{:?}", String::from_iter(numbers.into_iter().map(letter)))),
                    (Kind::Collection(Order::List, _), Scalar::U8) => {
                        Some(format!("b\"{}\"", String::from_iter(numbers.iter().map(|byte| format!("\\x{byte:02x}")))))
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn constant(&self) -> Option<i32> {
        match self {
            Self::Int(number) => Some(*number),
            Self::Cast(scalar, inner) => inner.constant().map(|number| scalar.wrap(number)),
            _ => None,
        }
    }
}

impl Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(out, "{number}"),
            Self::Variable(name) | Self::Sum(name, 0) => write!(out, "x{name}"),
            Self::Sum(name, offset) => write!(out, "(x{name} + {offset})"),
            Self::Printed(name) => write!(out, "parsed(format!(\"\\x7bx{name}}}\"))"),
            Self::Cast(Scalar::I32, inner) | Self::Exact(inner) => write!(out, "{inner}"),
            Self::Cast(Scalar::U8, inner) => write!(out, "byte({inner})"),
            Self::Cast(Scalar::Char, inner) => write!(out, "letter({inner})"),
            Self::Cast(Scalar::F64, inner) => write!(out, "real({inner})"),
            Self::Cast(Scalar::Rough, inner) => write!(out, "Rough({inner})"),
            Self::Cast(Scalar::Picky, inner) => write!(out, "Picky({inner})"),
            Self::Captured(Capture::Assigned | Capture::Lent) => write!(out, "turn"),
            Self::Captured(Capture::Set) => write!(out, "turn.get()"),
            Self::Noted(name, inner) => write!(out, "noted({name}, {inner})"),
            Self::Weight(name, 0) => write!(out, "weight(&x{name})"),
            Self::Weight(name, offset) => write!(out, "(weight(&x{name}) + {offset})"),
            Self::Length(name) => write!(out, "weight(&x{name}.len())"),
            Self::Last(name) => write!(out, "x{name}.last().map_or(0, |item| weight(&item))"),
            Self::Total(name) => write!(out, "x{name}.iter().map(|item| weight(&item)).sum::<i32>()"),
            Self::Traced(name, inner) => write!(out, "traced({name}, {inner})"),
            Self::Node(matcher, _, parts) if matcher.container() == Some(Container::String) => {
                write!(out, "text(&[{}])", list(parts))
            }
            Self::Node(matcher, name @ (ITEMS | "None"), parts) if parts.is_empty() => {
                write!(out, "<{}>::{}", types::target(matcher, true), if *name == ITEMS { "new()" } else { name })
            }
            Self::Node(_, ITEMS, parts) => write!(out, "vec![{}]", list(parts)),
            Self::Node(_, "Tip", _) => write!(out, "Tree::Tip"),
            Self::Node(_, "Leaf", parts) => write!(out, "Tree::Leaf({})", list(parts)),
            Self::Node(_, "Node", parts) => write!(out, "Tree::node({})", list(parts)),
            Self::Node(_, name, parts) => write!(out, "{}({})", name.trim_start_matches(TUPLE), list(parts)),
        }
    }
}

/// What follows the weight that is tested.
impl Display for Test {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Even => write!(out, "% 2 == 0"),
            Self::Below(limit) => write!(out, "< {limit}"),
            Self::Above(limit) => write!(out, "> {limit}"),
            Self::Unlike(value) => write!(out, "!= {value}"),
        }
    }
}

impl Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Test(value, test) => write!(out, "{value} {test}"),
            Self::Half(name, value) => write!(out, "let Some(x{name}) = half({value})"),
            Self::Advance(capture) => write!(out, "{{ {}; true }}", capture.change()),
        }
    }
}

impl Capture {
    pub(super) fn declaration(self) -> &'static str {
        match self {
            Self::Assigned | Self::Lent => " let mut turn = 0_i32;",
            Self::Set => " let turn = Cell::new(0_i32);",
        }
    }

    pub(super) fn change(self) -> &'static str {
        match self {
            Self::Assigned => "turn = (turn + 1) % 3",
            Self::Lent => "advance(&mut turn)",
            Self::Set => "turn.set((turn.get() + 1) % 3)",
        }
    }
}
