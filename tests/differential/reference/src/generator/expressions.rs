//! Random expressions over the variables in scope.

use super::Generator;
use crate::matcher::{Kind, Matcher};
use crate::pattern::{Expr, Test};
use crate::{ITEMS, TUPLE};

impl Generator {
    pub(super) fn literal(&mut self) -> i32 {
        self.pick(&[-1, 0, 0, 1, 1, 1, 2, 2, 3])
    }

    /// An `i32`.
    pub(super) fn integer(&mut self) -> Expr {
        if !self.rules.knows_types {
            return Expr::Int(self.literal());
        }
        let integer = if self.scope.is_empty() || self.one_in(3) { Expr::Int(self.literal()) } else { self.reading() };
        if self.one_in(3) { Expr::Traced(self.name(), Box::new(integer)) } else { integer }
    }

    /// An `i32` that depends on a variable. The scope must have one.
    pub(super) fn reading(&mut self) -> Expr {
        let variable = super::pick(&mut self.rng, &self.scope);
        if variable.is_sequence {
            self.pick(&[Expr::Length, Expr::Last, Expr::Total])(variable.name)
        } else {
            Expr::Weight(variable.name, self.pick(&[-1, 0, 0, 1, 1]))
        }
    }

    pub(super) fn test(&mut self) -> Test {
        if self.one_in(4) { Test::Even } else { self.pick(&[Test::Below, Test::Above, Test::Unlike])(self.integer()) }
    }

    /// The expression of a value pattern, if one can be written here.
    pub(super) fn value(&mut self, matcher: &Matcher) -> Option<Expr> {
        if !matcher.has_values() || !self.sees(matcher) {
            return None;
        }
        let fits =
            |it: &&super::Variable| !it.is_sequence && it.matcher.as_ref().is_some_and(|it| matcher.compares_with(it));
        let names = Vec::from_iter(self.scope.iter().filter(fits).map(|variable| variable.name));
        if !names.is_empty() && !self.one_in(3) {
            return Some(Expr::Variable(self.pick(&names)));
        }
        (self.rules.knows_types || matcher.is_scalar()).then(|| self.built(matcher, 2))
    }

    fn built(&mut self, matcher: &Matcher, depth: usize) -> Expr {
        let (name, parts) = match matcher.kind {
            _ if matcher.is_scalar() => return self.integer(),
            Kind::Collection(..) => (ITEMS, vec![matcher.parts[0].clone(); self.pick(&[0, 1, 1, 1, 2, 2, 2, 3])]),
            Kind::UnorderedPair => (TUPLE, matcher.matchers_of("Pair")),
            Kind::Tree if depth == 0 => ("Tip", Vec::new()),
            _ => self.pick(&matcher.constructors()),
        };
        Expr::Node(matcher.clone(), name, parts.iter().map(|part| self.built(part, depth.saturating_sub(1))).collect())
    }
}
