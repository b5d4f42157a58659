//! Patterns and expressions as the macros read them.

use std::fmt::{self, Display};

use super::{list, types};
use crate::matcher::{CONS, JOIN, NIL, NODE_FIELDS};
use crate::pattern::{Bounds, Count, Expr, Loop, Pattern, Test};
use crate::{ITEMS, TUPLE};

/// Loosest first. Parentheses are written only where this asks for them, which puts the parser to the test too.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Open,
    Or,
    And,
    Chain,
    Tight,
}

impl Pattern {
    fn precedence(&self) -> Precedence {
        match self {
            Self::Let(..) | Self::Loop(_) => Precedence::Open,
            Self::Or(_) => Precedence::Or,
            Self::And(_) => Precedence::And,
            Self::Constructor(CONS | JOIN, _) if self.elements().is_none() => Precedence::Chain,
            _ => Precedence::Tight,
        }
    }

    fn within(&self, least: Precedence) -> String {
        if self.precedence() < least { format!("({self})") } else { self.to_string() }
    }

    /// The `p` and `q` of `[p, q]`. A chain that ends in `_ :: []` stays a chain, so that both spellings occur.
    fn elements(&self) -> Option<Vec<&Self>> {
        match self {
            Self::Constructor(NIL, _) => Some(Vec::new()),
            Self::Constructor(CONS, sides) if !matches!(sides[..], [Self::Wildcard, Self::Constructor(NIL, _)]) => {
                Some([vec![&sides[0]], sides[1].elements()?].concat())
            }
            _ => None,
        }
    }

    fn steps(&self) -> Vec<&Self> {
        if let Self::Sequential(steps, _) = self { [vec![&steps[0]], steps[1].steps()].concat() } else { vec![self] }
    }
}

impl Display for Pattern {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined = |all: &[Self], least, between| Vec::from_iter(all.iter().map(|it| it.within(least))).join(between);
        if let Some(elements) = self.elements() {
            return write!(out, "[{}]", list(elements));
        }
        match self {
            Self::Wildcard => write!(out, "_"),
            Self::Variable(name) => write!(out, "$x{name}"),
            Self::At(name, inner) => write!(out, "x{name} @ {}", inner.within(Precedence::Tight)),
            Self::Append(name) => write!(out, "$x{name}[]"),
            Self::Value(Expr::Int(number)) if *number != 1 => write!(out, "{number}"),
            Self::Value(Expr::Node(_, ITEMS, items)) if !items.is_empty() => write!(out, "#[{}]", list(items)),
            Self::Value(value @ (Expr::Int(_) | Expr::Variable(_))) => write!(out, "#{value}"),
            Self::Value(value) => write!(out, "#({value})"),
            Self::Range(bounds) => write!(out, "{bounds}"),
            Self::Predicate(Test::Even) => write!(out, "?is_even"),
            Self::Predicate(test) => write!(out, "?(|it| weight(&it) {test})"),
            Self::Constructor(name @ (CONS | JOIN), sides) => {
                write!(out, "{} {name} {}", sides[0].within(Precedence::Tight), sides[1].within(Precedence::Chain))
            }
            Self::Constructor(name, parts) if parts.is_empty() => write!(out, "{name}"),
            Self::Constructor(name, parts) => write!(out, "{}({})", name.trim_start_matches(TUPLE), list(parts)),
            Self::Record(fields) => {
                let named = fields.iter().map(|(index, part)| format!("{}: {part}", NODE_FIELDS[*index]));
                write!(out, "Node {{ {} }}", list(named.chain((fields.len() < NODE_FIELDS.len()).then(|| "..".into()))))
            }
            Self::Not(inner) => write!(out, "!{}", inner.within(Precedence::Tight)),
            Self::And(all) => write!(out, "{}", joined(all, Precedence::Chain, " & ")),
            Self::Or(branches) => write!(out, "{}", joined(branches, Precedence::And, " | ")),
            Self::Let(name, value, body) => write!(out, "let x{name} = {value} in {body}"),
            Self::Loop(repeat) => {
                let Loop { counter, count, body, then } = &**repeat;
                let counter = counter.map_or("_".into(), |name| format!("$x{name}"));
                write!(out, "loop {counter} for {count} {{ {body} }} then {then}")
            }
            Self::NextRound => write!(out, "..."),
            Self::Sequential(..) => write!(out, "{{ {} }}", list(self.steps())),
            Self::Place(_) => write!(out, "@"),
            Self::Call { function, values, arguments } if values.is_empty() => {
                write!(out, "f{function}({})", list(arguments))
            }
            Self::Call { function, values, arguments } => {
                write!(out, "f{function}({})({})", list(values), list(arguments))
            }
            Self::Parameter(index) => write!(out, "p{index}"),
        }
    }
}

impl<T: Display> Display for Bounds<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}..{}{}", list(&self.low), if self.inclusive { "=" } else { "" }, list(&self.high))
    }
}

impl Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exactly(count) => write!(out, "{count}"),
            Self::Computed(count) => write!(out, "rounds({count})"),
            Self::Within(bounds) => write!(out, "{bounds}"),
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

impl Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(out, "{number}"),
            Self::Variable(name) => write!(out, "x{name}"),
            Self::Weight(name, 0) => write!(out, "weight(&x{name})"),
            Self::Weight(name, offset) => write!(out, "(weight(&x{name}) + {offset})"),
            Self::Length(name) => write!(out, "weight(&x{name}.len())"),
            Self::Last(name) => write!(out, "x{name}.last().map_or(0, |item| weight(&item))"),
            Self::Total(name) => write!(out, "x{name}.iter().map(|item| weight(&item)).sum::<i32>()"),
            Self::Traced(name, inner) => write!(out, "traced({name}, {inner})"),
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
