//! What a pattern reads and binds, how many elements it takes, and how it comes to its `...`, under any matcher.

use std::collections::BTreeSet;

use itertools::Itertools;
use syn::ext::IdentExt;
use syn::{Expr as Rust, ExprLit, Lit};

use super::{Expr, Kind, Loop, Pattern, limits};

/// The least and the greatest number of something, most often of elements.
#[derive(Clone, Copy, PartialEq)]
pub struct Lengths {
    pub min: usize,
    pub max: Option<usize>,
}

impl Lengths {
    pub const ANY: Self = Self { min: 0, max: None };
    pub const ZERO: Self = Self { min: 0, max: Some(0) };
    pub const ONE: Self = Self { min: 1, max: Some(1) };

    fn plus(self, other: Self) -> Self {
        Self { min: self.min + other.min, max: self.max.zip(other.max).map(|(a, b)| a + b) }
    }

    fn or(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.zip(other.max).map(|(a, b)| a.max(b)) }
    }

    fn and(self, other: Self) -> Self {
        Self { min: self.min.max(other.min), max: self.max.into_iter().chain(other.max).min() }
    }

    /// How many elements a pattern can match.
    pub fn of(pattern: &Pattern) -> Self {
        let parts = pattern.children().iter().map(Self::of);
        match &pattern.kind {
            Kind::Nil => Self::ZERO,
            Kind::Cons(sides) => Self::ONE.plus(Self::of(&sides[1])),
            Kind::Join(_) => parts.fold(Self::ZERO, Self::plus),
            Kind::Or(_) => parts.reduce(Self::or).unwrap_or(Self::ANY),
            _ if pattern.is_connective() => parts.fold(Self::ANY, Self::and),
            Kind::Distinct(inner) | Kind::Then(inner) => Self::of(inner),
            _ => Self::ANY,
        }
    }
}

impl Pattern {
    /// Whether this node, or one below it, is of such a kind.
    pub fn has(&self, is_wanted: impl Fn(&Kind) -> bool) -> bool {
        self.nodes().any(|node| is_wanted(&node.kind))
    }

    pub fn has_parameter(&self) -> bool {
        self.has(|kind| matches!(kind, Kind::Parameter(_)))
    }

    pub fn has_loop(&self) -> bool {
        self.has(|kind| matches!(kind, Kind::Loop(_)))
    }

    /// The Rust expressions of this node and of all below it.
    pub fn all_expressions(&self) -> impl Iterator<Item = &Expr> {
        self.nodes().flat_map(Self::expressions)
    }

    /// The names that its expressions may read.
    pub fn names_read(&self) -> BTreeSet<String> {
        self.all_expressions().flat_map(Expr::names).collect()
    }

    /// Whether it binds one of these names, or appends to it.
    pub fn binds_any(&self, names: &BTreeSet<String>) -> bool {
        self.nodes().any(|node| node.binds_one_of(names))
    }

    /// The same, of this node alone.
    pub fn binds_one_of(&self, names: &BTreeSet<String>) -> bool {
        let name = match &self.kind {
            Kind::Variable(name) | Kind::Append(name) | Kind::Let { name, .. } => Some(name),
            Kind::Loop(repeat) => repeat.counter.as_ref(),
            _ => None,
        };
        name.is_some_and(|name| names.contains(&name.unraw().to_string()))
    }

    /// The nodes to the left of one of its values or lower bounds.
    pub fn before(&self, value: &Expr) -> impl Iterator<Item = &Pattern> {
        self.nodes().take_while(move |node| !node.expressions().any(|own| std::ptr::eq(own, value)))
    }

    /// Whether that value reads nothing that is bound to its left.
    pub fn knows_early(&self, value: &Expr) -> bool {
        let names = value.names();
        !self.before(value).any(|node| node.binds_one_of(&names))
    }

    /// Whether this node is `_`, `$x` or `$xs[]`.
    pub fn is_blank(&self) -> bool {
        matches!(self.kind, Kind::Wildcard | Kind::Variable(_) | Kind::Append(_))
    }

    /// Whether it has a result under every matcher that it fits.
    pub fn is_irrefutable(&self) -> bool {
        use Kind::{And, Anywhere, As, Elided, Let, Once, Or, Tuple};
        match &self.kind {
            And(_) | Tuple(_) | Elided { name: None, .. } | Once(_) | Let { .. } | As(..) | Anywhere(..) => {
                self.children().iter().all(Self::is_irrefutable)
            }
            Or(branches) => branches.iter().any(Self::is_irrefutable),
            _ => self.is_blank(),
        }
    }

    pub fn has_one_result_at_most(&self) -> bool {
        match &self.kind {
            Kind::Value(_) | Kind::Range { .. } | Kind::Predicate(_) | Kind::Nil | Kind::Not(_) | Kind::Once(_) => true,
            Kind::And(parts) | Kind::Tuple(parts) => parts.iter().all(Self::has_one_result_at_most),
            _ => self.is_blank(),
        }
    }

    /// The most positions of a list, the end included, on which it depends whether it matches. `None` if unbounded.
    pub fn reach(&self) -> Option<usize> {
        match &self.kind {
            Kind::Nil => Some(1),
            Kind::Cons(sides) => sides[1].reach()?.checked_add(1),
            Kind::Join(sides) => sides[1].reach()?.checked_add(longest(&sides[0])?),
            Kind::Loop(it) => it.parts[0].reach()?.checked_mul(it.bounds()[1]?)?.checked_add(it.parts[1].reach()?),
            Kind::Wildcard | Kind::InOrder | Kind::NextRound => Some(0),
            _ if self.is_end() => Some(0),
            _ if self.is_connective() || matches!(self.kind, Kind::Not(_)) => {
                self.children().iter().try_fold(0, |most, child| Some(child.reach()?.max(most)))
            }
            _ => None,
        }
    }

    /// The `...` in it that belong to the loop or the `distinct` which encloses it.
    pub fn dots(&self) -> Vec<&Pattern> {
        if self.is_dots() { vec![self] } else { self.parts_outside_braces().into_iter().flat_map(Self::dots).collect() }
    }

    pub fn goes_on(&self) -> bool {
        !self.dots().is_empty()
    }

    /// How often a result passes a `...` of the enclosing loop, if every function matches its arguments once.
    pub fn next_rounds(&self) -> Lengths {
        let parts = Vec::from_iter(self.children().iter().map(Self::next_rounds));
        match (&self.kind, &parts[..]) {
            (Kind::NextRound, _) => Lengths::ONE,
            (Kind::Not(_) | Kind::Loop(_), [.., Lengths::ZERO]) => Lengths::ZERO,
            (Kind::Not(_), _) => Lengths::ANY,
            (Kind::Loop(_), &[Lengths::ONE, then]) => then,
            (Kind::Loop(_), [body, then]) => Lengths { min: body.min.min(then.min), max: None },
            (Kind::Or(_), _) => parts.into_iter().reduce(Lengths::or).unwrap_or(Lengths::ZERO),
            _ => parts.into_iter().fold(Lengths::ZERO, Lengths::plus),
        }
    }

    /// The fewest elements that are taken on the way to a `...`.
    pub fn least_taken(&self) -> usize {
        let onward = self.children().iter().filter(|child| self.is_connective() && child.goes_on());
        match &self.kind {
            Kind::Cons(sides) => 1 + sides[1].least_taken(),
            Kind::Join(sides) => Lengths::of(&sides[0]).min + sides[1].least_taken(),
            _ => onward.map(Self::least_taken).min().unwrap_or(0),
        }
    }

    /// Whether every `...` in it gets its whole subject.
    pub fn takes_nothing(&self) -> bool {
        self.is_dots() || !self.goes_on() || (self.is_connective() && self.children().iter().all(Self::takes_nothing))
    }

    /// Whether only `::` looks at the subject on the way to each `...`, if the same holds of the functions on the way.
    pub fn only_takes(&self) -> bool {
        match &self.kind {
            Kind::Cons(sides) => !sides[0].goes_on() && sides[1].only_takes(),
            Kind::Or(_) | Kind::Loop(_) => self.children().iter().all(Self::only_takes),
            Kind::Call(_) => self.children().iter().filter(|it| it.goes_on()).exactly_one().is_ok_and(Self::only_takes),
            kind => matches!(kind, Kind::NextRound),
        }
    }

    /// Whether each `...` stands where only `::` and `++` have taken from the subject.
    pub fn keeps_to_rests(&self) -> bool {
        let passes_on = self.is_connective() || matches!(self.kind, Kind::Loop(_) | Kind::NextRound);
        match self.sides() {
            _ if !self.goes_on() => true,
            Some([first, rest]) => !first.goes_on() && rest.keeps_to_rests(),
            None => passes_on && self.children().iter().all(Self::keeps_to_rests),
        }
    }
}

/// The most elements that the left side of a `++` matches.
fn longest(pattern: &Pattern) -> Option<usize> {
    let Kind::Value(value) = &pattern.kind else { return Lengths::of(pattern).max };
    match limits::parse(value.tokens.clone()).ok()? {
        Rust::Array(array) => Some(array.elems.len()),
        Rust::Lit(ExprLit { lit: Lit::ByteStr(bytes), .. }) => Some(bytes.value().len()),
        _ => None,
    }
}

impl Loop {
    /// The two ends of its count, each if it is a literal. One that is left out is 0 or `usize::MAX`.
    pub fn bounds(&self) -> [Option<usize>; 2] {
        let number = |it: &Rust| {
            if let Rust::Lit(ExprLit { lit: Lit::Int(it), .. }) = it { it.base10_parse().ok() } else { None }
        };
        let end = |end: Option<Box<Rust>>, open| end.as_deref().map_or(Some(open), number);
        match limits::parse(self.count.tokens.clone()) {
            Ok(Rust::Range(range)) => [end(range.start, 0), end(range.end, usize::MAX)],
            count => [count.ok().as_ref().and_then(number); 2],
        }
    }

    /// Whether this pattern reads the loop's counter.
    pub fn is_counted_by(&self, part: &Pattern) -> bool {
        self.counter.as_ref().is_some_and(|name| part.names_read().contains(&name.unraw().to_string()))
    }
}
