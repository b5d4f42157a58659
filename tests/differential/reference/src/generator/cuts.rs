//! `once` and `distinct`.

use super::collections::{cons, join};
use super::{Duty, Generator};
use crate::matcher::{Matcher, NIL, Order};
use crate::pattern::{Count, Loop, Pattern};

/// Whether the pattern is a `once` or a `distinct` after which nothing depends on the way that was kept.
pub(super) fn ends_the_search(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Once(_) => true,
        Pattern::Loop(repeat) => {
            let is_end = matches!(repeat.then, Pattern::Wildcard | Pattern::Variable(_) | Pattern::Constructor(NIL, _));
            repeat.is_distinct && is_end
        }
        _ => false,
    }
}

impl Generator {
    pub(super) fn once(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        self.cuts += 1;
        Some(Pattern::Once(Box::new(self.pattern(matcher, size.max(1), duties.to_vec()))))
    }

    pub(super) fn has_distinct(&self, matcher: &Matcher) -> bool {
        matches!(matcher.order(), Some(Order::Multiset | Order::Counted)) && self.sees(matcher)
    }

    pub(super) fn distinct(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !self.has_distinct(matcher) {
            return None;
        }
        self.cuts += 1;
        let length = self.rng.usize(1..=3);
        let (body, then) = (self.taking(matcher, length, false), self.pattern(matcher, size / 2, duties.to_vec()));
        let repeat = Loop { counter: None, count: Count::Single, is_distinct: true, is_greedy: false, body, then };
        Some(Pattern::Loop(Box::new(repeat)))
    }

    /// The body of a `distinct`: about `length` elements, and `...` at the rest. If it `advances`, at least one.
    pub(super) fn taking(&mut self, matcher: &Matcher, length: usize, advances: bool) -> Pattern {
        if length == 0 {
            return Pattern::NextRound;
        }
        let rest = |this: &mut Self| this.taking(matcher, length - 1, false);
        match self.rng.u8(..16) {
            0 | 1 => {
                let lengths = [length, self.rng.usize(usize::from(advances)..=length)];
                return Pattern::Or(
                    lengths.map(|length| self.local(|this| this.taking(matcher, length, advances)).0).into(),
                );
            }
            2 => return Pattern::And(vec![self.leaf(matcher), self.taking(matcher, length, advances)]),
            3 if !advances => return join(self.short(matcher), rest(self)),
            4 if !advances => return join(self.leaf(matcher), rest(self)),
            5 | 6 => {
                if let Some(call) = self.through_function(matcher, Self::taken, &rest) {
                    return call;
                }
            }
            7 | 8 => {
                // Heads that make the same test, which need not be tried in every order.
                let test = self.range(&matcher.parts[0]).unwrap_or(Pattern::Wildcard);
                let head = |_| Pattern::And(vec![test.clone(), self.variable(&matcher.parts[0])]);
                let heads = Vec::from_iter((0..length).map(head));
                return heads.into_iter().rfold(Pattern::NextRound, |tail, head| cons(head, tail));
            }
            _ => {}
        }
        cons(self.taken(&matcher.parts[0]), rest(self))
    }

    fn taken(&mut self, element: &Matcher) -> Pattern {
        match self.rng.u8(..8) {
            0 | 1 => self.binder(element),
            2 | 3 if self.rules.appends => self.append(element),
            4 => self.key(element),
            5 => self.pattern(element, 1, Vec::new()),
            _ => self.leaf(element),
        }
    }
}
