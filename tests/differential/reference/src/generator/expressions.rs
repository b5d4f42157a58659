//! Random expressions over the variables in scope.

use super::{Generator, Variable};
use crate::matcher::{Held, Kind, Matcher};
use crate::pattern::{Expr, Name, Test};
use crate::scalar::Scalar;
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
        if let Some(capture) = self.capture.filter(|_| self.rules.captures && !self.one_in(3)) {
            return Expr::Captured(capture);
        }
        let integer = if self.scope.is_empty() || self.one_in(3) { Expr::Int(self.literal()) } else { self.reading() };
        let record = if self.is_in_guard { Expr::Noted } else { Expr::Traced };
        if self.traces && self.one_in(3) { record(self.name(), Box::new(integer)) } else { integer }
    }

    /// An `i32` that depends on a variable. The scope must have one.
    pub(super) fn reading(&mut self) -> Expr {
        let Variable { name, matcher, is_sequence } = self.recent(&self.scope.clone());
        let offset = self.pick(&[-1, 0, 0, 1, 1]);
        if is_sequence {
            self.total(name)
        } else if matcher.is_some_and(|it| it.binds_i32()) && self.rng.bool() {
            Expr::Sum(name, offset)
        } else {
            Expr::Weight(name, offset)
        }
    }

    /// An `i32` that depends on a sequence.
    pub(super) fn total(&mut self, sequence: Name) -> Expr {
        self.reads_sequences = true;
        self.pick(&[Expr::Length, Expr::Last, Expr::Total])(sequence)
    }

    /// Favours the last: a value is most easily read too early if its variable has just been bound.
    fn recent<T: Clone>(&mut self, options: &[T]) -> T {
        let start = if self.one_in(3) { options.len() - 1 } else { 0 };
        self.pick(&options[start..])
    }

    /// The variables that hold an `i32` by value.
    pub(super) fn integers(&self) -> Vec<Name> {
        self.variables(Matcher::binds_i32)
    }

    fn variables(&self, fits: impl Fn(&Matcher) -> bool) -> Vec<Name> {
        self.scope
            .iter()
            .filter(|it| !it.is_sequence && it.matcher.as_ref().is_some_and(&fits))
            .map(|it| it.name)
            .collect()
    }

    pub(super) fn sum(&mut self) -> Option<Expr> {
        let name = self.rng.choice(self.integers())?;
        Some(Expr::Sum(name, self.pick(&[0, 0, 0, 1])))
    }

    pub(super) fn test(&mut self) -> Test {
        if self.one_in(4) { Test::Even } else { self.pick(&[Test::Below, Test::Above, Test::Unlike])(self.integer()) }
    }

    /// The expression of a value pattern, if one can be written here.
    pub(super) fn value(&mut self, matcher: &Matcher) -> Option<Expr> {
        if !matcher.has_values() || !self.sees(matcher) {
            return None;
        }
        let names = self.variables(|other| matcher.compares_with(other));
        if !names.is_empty() && !self.one_in(3) {
            return Some(Expr::Variable(self.recent(&names)));
        }
        if self.rules.knows_types || matcher.has_literals() {
            return Some(self.built(matcher, 2));
        }
        (matcher.is_text() && matcher.parts[0].scalar == Scalar::Char).then(|| self.text(matcher))
    }

    /// The end of a range, if the matcher has ranges.
    pub(super) fn limit(&mut self, matcher: &Matcher) -> Option<Expr> {
        let is_ordered = match matcher.kind {
            Kind::Integer | Kind::Eql => matches!(matcher.scalar, Scalar::I32 | Scalar::U8 | Scalar::Char),
            Kind::Whole(_) => self.rules.knows_types,
            Kind::Card => self.rules.knows_types,
            _ => false,
        };
        let names = self.variables(|other| other == matcher && other.held == Held::Borrowed);
        match () {
            () if !is_ordered || !self.sees(matcher) => None,
            () if self.rules.knows_types && !names.is_empty() && self.rng.bool() => {
                Some(Expr::Variable(self.recent(&names)))
            }
            () => Some(self.built(matcher, 1)),
        }
    }

    pub(super) fn built(&mut self, matcher: &Matcher, depth: usize) -> Expr {
        let (name, parts) = match matcher.kind {
            _ if matcher.is_scalar() => return self.primitive(matcher),
            // Any other type would do as a value, but not as the end of a range.
            Kind::Whole(_) => return Expr::Exact(Box::new(self.built(&matcher.parts[0], depth))),
            Kind::Same => return self.built(&Matcher::new(Kind::Card, matcher.held, []), depth),
            Kind::Collection(..) if matcher.is_text() && !self.one_in(3) => return self.text(matcher),
            Kind::Collection(..) => (ITEMS, vec![matcher.parts[0].clone(); self.pick(&[0, 1, 1, 1, 2, 2, 2, 3])]),
            Kind::UnorderedPair => (TUPLE, matcher.matchers_of("Pair")),
            Kind::Tree if depth == 0 => ("Tip", Vec::new()),
            _ => self.pick(&matcher.constructors()),
        };
        Expr::Node(matcher.clone(), name, parts.iter().map(|part| self.built(part, depth.saturating_sub(1))).collect())
    }

    /// One that is written as a literal. With few letters, its matches often overlap.
    fn text(&mut self, matcher: &Matcher) -> Expr {
        let length = self.pick(&[0, 1, 1, 2, 2, 2, 2, 3, 3]);
        let letter = |_| Expr::Cast(matcher.parts[0].scalar, Box::new(Expr::Int(self.pick(&[0, 1, 1, 1, 2, 3]))));
        Expr::Node(matcher.clone(), ITEMS, (0..length).map(letter).collect())
    }

    fn primitive(&mut self, matcher: &Matcher) -> Expr {
        // With no signature, a literal is written before its type is known. One that does not fit must not wrap round:
        // it equals nothing, except under `Mod`, which refuses it.
        let may_overflow = !self.rules.knows_types && !matches!(matcher.kind, Kind::Mod(_));
        match matcher.scalar {
            Scalar::I32 => self.integer(),
            Scalar::U8 if may_overflow && !self.one_in(6) => Expr::Int(self.pick(&[-1, -1, -255, 256, 257])),
            scalar => Expr::Cast(scalar, Box::new(self.integer())),
        }
    }
}
