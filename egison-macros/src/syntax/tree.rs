//! The syntax tree of a pattern.

use proc_macro2::{Ident, Span, TokenStream};

use super::Expr;
use super::limits::MAX_PARTS;

#[derive(Clone)]
pub struct Pattern {
    /// The token that errors about this node point to.
    pub span: Span,
    pub kind: Kind,
}

#[derive(Clone)]
pub enum Kind {
    Wildcard,
    /// `$x`
    Variable(Ident),
    /// `$xs[]`
    Append(Ident),
    Value(Expr),
    Range {
        low: Option<Expr>,
        high: Option<Expr>,
        inclusive: bool,
    },
    Predicate(Expr),
    Nil,
    Cons(Box<[Pattern; 2]>),
    Join(Box<[Pattern; 2]>),
    Constructor(Ident, Vec<Pattern>),
    /// `Name { field: p }`, which is `open` if it ends in `..`.
    Record {
        name: Ident,
        fields: Vec<Ident>,
        patterns: Vec<Pattern>,
        open: bool,
    },
    Tuple(Vec<Pattern>),
    /// `Name(p, .., q)` or `(p, .., q)`, with the number of patterns before the `..`.
    Elided {
        name: Option<Ident>,
        patterns: Vec<Pattern>,
        front: usize,
    },
    /// Matches anything that has an order. It comes with each `[.., p]`.
    InOrder,
    Not(Box<Pattern>),
    Once(Box<Pattern>),
    And(Vec<Pattern>),
    Or(Vec<Pattern>),
    Let {
        name: Ident,
        ty: Option<TokenStream>,
        value: Expr,
        body: Box<Pattern>,
    },
    Loop(Box<Loop>),
    /// The `...` of a loop.
    NextRound,
    /// The `p` of `distinct { p } then q`.
    Distinct(Box<Pattern>),
    /// A `...` in that `p`, with a copy of `q`.
    Then(Box<Pattern>),
    /// `{ p, q }`
    Sequential(Vec<Pattern>),
    /// `@`
    Place,
    Call(Call),
    /// A parameter of the pattern function that is being defined.
    Parameter(usize),
}

#[derive(Clone)]
pub struct Loop {
    pub counter: Option<Ident>,
    pub count: Expr,
    pub greedy: bool,
    pub distinct: bool,
    /// The repeated part, and the `then` part.
    pub parts: [Pattern; 2],
}

#[derive(Clone)]
pub struct Call {
    pub path: Expr,
    pub values: Option<Expr>,
    pub arguments: Vec<Pattern>,
}

impl Pattern {
    pub fn children(&self) -> &[Pattern] {
        match &self.kind {
            Kind::Cons(sides) | Kind::Join(sides) => &sides[..],
            Kind::Constructor(_, parts)
            | Kind::Record { patterns: parts, .. }
            | Kind::Tuple(parts)
            | Kind::Elided { patterns: parts, .. }
            | Kind::And(parts)
            | Kind::Or(parts)
            | Kind::Sequential(parts)
            | Kind::Call(Call { arguments: parts, .. }) => parts,
            Kind::Not(inner)
            | Kind::Once(inner)
            | Kind::Distinct(inner)
            | Kind::Then(inner)
            | Kind::Let { body: inner, .. } => std::slice::from_ref(inner),
            Kind::Loop(repeat) => &repeat.parts,
            _ => &[],
        }
    }

    /// This node and all below it, from left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Pattern> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.children().iter().rev())))
    }

    /// How many parts the constructor must have, if this is one and says so.
    pub fn arity(&self) -> Option<usize> {
        let is_closed = matches!(self.kind, Kind::Constructor(..) | Kind::Record { open: false, .. });
        Some(self.children().len()).filter(|&count| is_closed && count <= MAX_PARTS)
    }

    /// The Rust expressions of this node alone.
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let expressions = match &self.kind {
            Kind::Value(expr) | Kind::Predicate(expr) | Kind::Let { value: expr, .. } => [Some(expr), None],
            Kind::Range { low, high, .. } => [low.as_ref(), high.as_ref()],
            Kind::Loop(repeat) => [Some(&repeat.count), None],
            Kind::Call(call) => [Some(&call.path), call.values.as_ref()],
            _ => [None, None],
        };
        expressions.into_iter().flatten()
    }

    pub fn is_dots(&self) -> bool {
        matches!(self.kind, Kind::NextRound | Kind::Then(_))
    }

    /// Whether it holds a `...` of the loop or the `distinct` that encloses it.
    pub fn goes_on(&self) -> bool {
        !self.dots().is_empty()
    }

    pub fn dots(&self) -> Vec<&Pattern> {
        if self.is_dots() { vec![self] } else { self.parts_outside_braces().into_iter().flat_map(Self::dots).collect() }
    }

    /// The children in which `...` means what it does here. Of a loop or a `distinct`, that is what follows `then`.
    pub fn parts_outside_braces(&self) -> Vec<&Pattern> {
        match &self.kind {
            Kind::Loop(repeat) => vec![&repeat.parts[1]],
            Kind::Distinct(body) => body.dots().into_iter().flat_map(Self::children).collect(),
            _ => self.children().iter().collect(),
        }
    }

    pub fn is_wildcard(&self) -> bool {
        matches!(self.kind, Kind::Wildcard)
    }

    pub fn has_parameter(&self) -> bool {
        self.nodes().any(|node| matches!(node.kind, Kind::Parameter(_)))
    }

    /// Whether it has a result under every matcher that it fits.
    pub fn is_irrefutable(&self) -> bool {
        match &self.kind {
            Kind::Wildcard | Kind::Variable(_) | Kind::Append(_) => true,
            Kind::And(_) | Kind::Tuple(_) | Kind::Elided { name: None, .. } | Kind::Once(_) | Kind::Let { .. } => {
                self.children().iter().all(Self::is_irrefutable)
            }
            Kind::Or(branches) => branches.iter().any(Self::is_irrefutable),
            _ => false,
        }
    }
}
