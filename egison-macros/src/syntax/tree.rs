//! The syntax tree of a pattern.

use std::fmt;
use std::slice::from_ref;

use proc_macro2::{Ident, Span, TokenStream};

use super::limits::MAX_PARTS;
use super::{Expr, same_variable};

#[derive(Clone)]
pub struct Pattern {
    /// The token that errors about this node point to.
    pub span: Span,
    pub kind: Kind,
}

#[derive(Clone)]
pub enum Kind {
    /// `_`
    Wildcard,
    /// `$x`
    Variable(Ident),
    /// `$xs[]`
    Append(Ident),
    /// `#value`, or a literal.
    Value(Expr),
    /// `low..high` or `low..=high`
    Range { low: Option<Expr>, high: Option<Expr>, inclusive: bool },
    /// `?test`
    Predicate(Expr),
    /// `[]`
    Nil,
    /// `p :: q`
    Cons(Box<[Pattern; 2]>),
    /// `p ++ q`
    Join(Box<[Pattern; 2]>),
    /// `Name` or `Name(p, q)`
    Constructor(Name, Vec<Pattern>),
    /// `Name { field: p }`, which is `open` if it ends in `..`.
    Record { name: Name, fields: Vec<Ident>, patterns: Vec<Pattern>, open: bool },
    /// `(p, q)`
    Tuple(Vec<Pattern>),
    /// `Name(p, .., q)` or `(p, .., q)`, with the number of patterns before the `..`.
    Elided { name: Option<Name>, patterns: Vec<Pattern>, front: usize },
    /// Matches anything that has an order. It comes with each `[.., p]`.
    InOrder,
    /// `!p`
    Not(Box<Pattern>),
    /// `once { p }`
    Once(Box<Pattern>),
    /// `p as MATCHER`
    As(Box<Pattern>, Expr),
    /// `anywhere { p }`, or `anywhere(children) { p }`.
    Anywhere(Box<Pattern>, Option<Expr>),
    /// `p & q`
    And(Vec<Pattern>),
    /// `p | q`
    Or(Vec<Pattern>),
    /// `let name: ty = value in body`
    Let { name: Ident, ty: Option<TokenStream>, value: Expr, body: Box<Pattern> },
    /// `loop $i for COUNT { p } then q`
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
    /// `f(p, q)`
    Call(Call),
    /// A parameter of the pattern function that is being defined.
    Parameter(usize),
}

/// The name of a constructor.
#[derive(Clone)]
pub struct Name {
    pub last: Ident,
    /// All of it, if it is written with a path.
    pub path: Option<Expr>,
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.path.as_ref().map_or_else(|| self.last.to_string(), Expr::unspaced))
    }
}

#[derive(Clone)]
pub struct Loop {
    pub counter: Option<Ident>,
    pub count: Expr,
    pub greedy: bool,
    pub distinct: bool,
    /// Whether it follows a `|` in the `then` of another, with no parentheses to say that this is meant.
    pub is_swallowed: bool,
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
            Kind::Constructor(_, parts) | Kind::Tuple(parts) => parts,
            Kind::Record { patterns, .. } | Kind::Elided { patterns, .. } => patterns,
            Kind::And(operands) | Kind::Or(operands) | Kind::Sequential(operands) => operands,
            Kind::Call(call) => &call.arguments,
            Kind::Not(inner) | Kind::Once(inner) | Kind::Distinct(inner) | Kind::Then(inner) => from_ref(inner),
            Kind::As(inner, _) | Kind::Anywhere(inner, _) | Kind::Let { body: inner, .. } => from_ref(inner),
            Kind::Loop(repeat) => &repeat.parts,
            _ => &[],
        }
    }

    /// This node and all below it, from left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Pattern> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.children().iter().rev())))
    }

    /// The name, if this is a constructor.
    pub fn name(&self) -> Option<&Name> {
        match &self.kind {
            Kind::Constructor(name, _) | Kind::Record { name, .. } => Some(name),
            Kind::Elided { name, .. } => name.as_ref(),
            _ => None,
        }
    }

    /// The path, if this is a constructor with one.
    pub fn path(&self) -> Option<&Expr> {
        self.name()?.path.as_ref()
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
            Kind::As(_, matcher) => [Some(matcher), None],
            Kind::Anywhere(_, children) => [children.as_ref(), None],
            _ => [self.path(), None],
        };
        expressions.into_iter().flatten()
    }

    /// The two sides, if this is `::` or `++`.
    pub fn sides(&self) -> Option<&[Pattern; 2]> {
        if let Kind::Cons(sides) | Kind::Join(sides) = &self.kind { Some(sides) } else { None }
    }

    /// Each `::` and `++` of the chain that starts here, and last what follows them.
    pub fn links(&self) -> impl Iterator<Item = &Pattern> {
        std::iter::successors(Some(self), |link| Some(&link.sides()?[1]))
    }

    /// The heads of the `::` in a row that start here, and the tail of the last.
    pub fn heads(&self) -> (Vec<&Pattern>, &Pattern) {
        let (mut heads, mut rest) = (Vec::new(), self);
        while let Kind::Cons(sides) = &rest.kind {
            heads.push(&sides[0]);
            rest = &sides[1];
        }
        (heads, rest)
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

    pub fn is_dots(&self) -> bool {
        matches!(self.kind, Kind::NextRound | Kind::Then(_))
    }

    /// Whether this is the variable [`end`].
    pub fn is_end(&self) -> bool {
        matches!(&self.kind, Kind::Variable(name) if same_variable(name, &end(name.span())))
    }

    /// Whether its results are results of its children, on its own subject.
    pub fn is_connective(&self) -> bool {
        matches!(self.kind, Kind::And(_) | Kind::Or(_) | Kind::Let { .. } | Kind::Once(_))
    }
}

/// The variable that stands for the `...` at which a match of `match_scan!` or `rewrite!` ends.
pub fn end(span: Span) -> Ident {
    Ident::new("__end", Span::call_site().located_at(span))
}
