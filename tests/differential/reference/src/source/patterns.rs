//! Patterns as the macros read them.

use std::fmt::{self, Display};

use super::{list, types};
use crate::matcher::{CONS, JOIN, NIL, NODE_FIELDS, Order};
use crate::pattern::{Bounds, Count, Expr, FIELD_NAMES, Loop, Pattern, Test};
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
            Self::Value(value) => match (value, value.literal()) {
                (Expr::Int(1) | Expr::Variable(_), _) => write!(out, "#{value}"),
                (_, Some(literal)) => write!(out, "{literal}"),
                (Expr::Node(matcher, ITEMS, items), _)
                    if !items.is_empty() && matcher.order().is_some_and(Order::is_standard) =>
                {
                    write!(out, "#[{}]", list(items))
                }
                _ => write!(out, "#({value})"),
            },
            Self::Range(Bounds { low, high, inclusive }) => {
                let end = |end: &Expr| match end {
                    Expr::Variable(_) => end.to_string(),
                    _ => end.literal().unwrap_or_else(|| format!("({end})")),
                };
                write!(
                    out,
                    "{}",
                    Bounds { low: low.as_ref().map(end), high: high.as_ref().map(end), inclusive: *inclusive }
                )
            }
            Self::Predicate(Test::Even) => write!(out, "?is_even"),
            Self::Predicate(test) => write!(out, "?(|it| weight(&it) {test})"),
            Self::Constructor(name @ (CONS | JOIN), sides) => {
                write!(out, "{} {name} {}", sides[0].within(Precedence::Tight), sides[1].within(Precedence::Chain))
            }
            Self::Constructor(name, parts) if parts.is_empty() => write!(out, "{name}"),
            Self::Constructor(name, parts) => write!(out, "{}({})", name.trim_start_matches(TUPLE), list(parts)),
            Self::Record(fields) => {
                let named = fields.iter().map(|(index, part)| match part {
                    Self::Variable(FIELD_NAMES..) => NODE_FIELDS[*index].into(),
                    _ => format!("{}: {part}", NODE_FIELDS[*index]),
                });
                write!(out, "Node {{ {} }}", list(named.chain((fields.len() < NODE_FIELDS.len()).then(|| "..".into()))))
            }
            Self::Not(inner) => write!(out, "!{}", inner.within(Precedence::Tight)),
            Self::And(all) => write!(out, "{}", joined(all, Precedence::Chain, " & ")),
            Self::Or(branches) => write!(out, "{}", joined(branches, Precedence::And, " | ")),
            Self::Let(name, value, body) => write!(out, "let x{name} = {value} in {body}"),
            Self::Loop(repeat) => {
                let Loop { counter, count, is_distinct, is_greedy, body, then } = &**repeat;
                let mut words = [(*is_distinct, "distinct "), (*is_greedy, "greedy ")];
                words.rotate_left(counter.map_or(0, |_| 1));
                words.iter().filter(|(applies, _)| *applies).try_for_each(|(_, word)| out.write_str(word))?;
                let counter = counter.map_or("_".into(), |name| format!("$x{name}"));
                match count {
                    Count::Single => Ok(()),
                    Count::Exactly(count) => write!(out, "loop {counter} for {count} "),
                    Count::Computed(count) => write!(out, "loop {counter} for rounds({count}) "),
                    Count::Within(bounds) => write!(out, "loop {counter} for {bounds} "),
                }?;
                write!(out, "{{ {body} }} then {then}")
            }
            Self::Once(inner) => write!(out, "once {{ {inner} }}"),
            Self::Respelled(inner) => write!(out, "{}", inner.in_rust(true).expect("it has another spelling")),
            Self::As(inner, matcher) => write!(out, "({inner} as {})", types::matcher(matcher, false)),
            Self::Anywhere(inner, false) => write!(out, "anywhere {{ {inner} }}"),
            Self::Anywhere(inner, true) => write!(out, "anywhere(Tree::subtrees) {{ {inner} }}"),
            Self::Path(start, inner) => write!(out, "{start}::{inner}"),
            Self::NextRound => write!(out, "..."),
            Self::Sequential(..) => write!(out, "{{ {} }}", list(self.steps())),
            Self::Place(_) => write!(out, "@"),
            Self::Call { function, values, arguments } if values.is_empty() => {
                write!(out, "f{function}({})", list(arguments))
            }
            Self::Call { function, values, arguments } => {
                write!(out, "f{function}({})({})", list(values), list(arguments))
            }
            Self::Indirect(call) => write!(out, "held_{call}"),
            Self::Parameter(index) => write!(out, "p{index}"),
        }
    }
}

impl<T: Display> Display for Bounds<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}..{}{}", list(&self.low), if self.inclusive { "=" } else { "" }, list(&self.high))
    }
}
