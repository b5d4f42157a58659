//! Heads that fix an element, wholly or in part, so that a search can seek it.

use super::collections::{cons, join};
use super::{Duty, Generator};
use crate::TUPLE;
use crate::matcher::{Kind, Matcher, Order};
use crate::pattern::{Expr, Pattern};

impl Generator {
    /// A value or a range, at the top or in some parts. It may read a variable that an earlier part has bound.
    pub(super) fn key(&mut self, element: &Matcher) -> Pattern {
        if let Some(parts) =
            self.in_parts(element, |this, part| if this.one_in(3) { this.leaf(part) } else { this.key(part) })
        {
            return parts;
        }
        let range = if self.one_in(4) { self.range(element) } else { None };
        range.unwrap_or_else(|| self.leading_value(element))
    }

    /// A head that binds the element, or its parts.
    pub(super) fn binder(&mut self, element: &Matcher) -> Pattern {
        match self.in_parts(element, Self::binder) {
            Some(parts) => parts,
            None => self.variable(element),
        }
    }

    /// Mostly a constructor of the element, if it has one.
    fn in_parts(&mut self, element: &Matcher, make: fn(&mut Self, &Matcher) -> Pattern) -> Option<Pattern> {
        let constructors =
            element.constructors().into_iter().filter(|(name, parts)| !parts.is_empty() && *name != "Node");
        let (name, parts) =
            self.rng.choice(Vec::from_iter(constructors)).filter(|_| !element.is_collection() && !self.one_in(4))?;
        Some(Pattern::Constructor(name, parts.iter().map(|part| make(self, part)).collect()))
    }

    /// `#v`, alone or on either side of `&`.
    pub(super) fn leading_value(&mut self, matcher: &Matcher) -> Pattern {
        let before = self.one_in(6).then(|| self.leaf(matcher));
        let value = self.equal_to(matcher);
        let after = self.one_in(6).then(|| self.leaf(matcher));
        match (before, after) {
            (None, None) => value,
            (before, after) => Pattern::And(before.into_iter().chain([value]).chain(after).collect()),
        }
    }

    /// Any one element, then the rest: `p :: q`, or on a list `_ ++ p :: q`.
    pub(super) fn anywhere(matcher: &Matcher, head: Pattern, tail: Pattern) -> Pattern {
        let step = cons(head, tail);
        if matcher.order().is_some_and(Order::is_list) { join(Pattern::Wildcard, step) } else { step }
    }

    /// Looks for a key: in line, under `!`, or through a function's parameter.
    pub(super) fn seek(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Pattern {
        let element = &matcher.parts[0];
        let rest = |this: &mut Self| match this.rng.u8(..4) {
            0 if size > 0 => this.seek(matcher, size - 1, duties),
            _ => this.pattern(matcher, size / 2, duties.to_vec()),
        };
        if self.one_in(4) {
            let absent = self.negated(|this| Self::anywhere(matcher, this.key(element), Pattern::Wildcard));
            return if duties.is_empty() && self.rng.bool() { absent } else { Pattern::And(vec![absent, rest(self)]) };
        }
        if self.one_in(8)
            && let Some(Pattern::Call { function, values, .. }) =
                self.through_function(matcher, |_, _| Pattern::Wildcard, &|_| Pattern::Wildcard)
        {
            // Calls within calls come to one rest by several ways.
            let call =
                |rest, _| Pattern::Call { function, values: values.clone(), arguments: vec![Pattern::Wildcard, rest] };
            return (0..self.rng.u8(3..5)).fold(rest(self), call);
        }
        if self.one_in(4)
            && let Some(call) = self.through_function(matcher, Self::key, &rest)
        {
            return call;
        }
        Self::anywhere(matcher, self.key(element), rest(self))
    }

    /// `($x :: _, #x :: _)`: an element of one collection is looked for in another.
    pub(super) fn across(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let [first, second] = &matcher.parts[..] else { return None };
        if matcher.kind != Kind::Tuple || !first.is_collection() || !second.is_collection() {
            return None;
        }
        if matcher.is_twice() && duties.is_empty() && self.may_bind(matcher) {
            return Some(self.by_address(&first.parts[0]));
        }
        let [early, late] = self.deal(duties, &matcher.parts)?.try_into().ok()?;
        let outer = Self::anywhere(first, self.binder(&first.parts[0]), self.pattern(first, size / 2, early));
        let inner = self.seek(second, size, &late);
        Some(Pattern::Constructor(TUPLE, vec![outer, inner]))
    }

    /// `($x :: p :: _, _ :: #x :: _)`, where a card may match after an identical one has failed.
    fn by_address(&mut self, card: &Matcher) -> Pattern {
        let name = self.declare(Some(card));
        let next = if self.rng.bool() { self.key(card) } else { Pattern::Wildcard };
        let taken = cons(Pattern::Variable(name), cons(next, Pattern::Wildcard));
        let same = cons(Pattern::Value(Expr::Variable(name)), Pattern::Wildcard);
        let found = (0..self.rng.u8(1..4)).fold(same, |tail, _| cons(Pattern::Wildcard, tail));
        Pattern::Constructor(TUPLE, vec![taken, found])
    }
}
