//! Patterns that come to one rest by many ways, or that would never leave it.

use super::collections::{cons, join};
use super::{Duty, Generator, Rules};
use crate::matcher::Matcher;
use crate::pattern::{Bounds, Count, Loop, Pattern};

impl Generator {
    /// `_ ++ p :: _ ++ q :: r`, or on a multiset `p :: q :: r`, with heads that mostly bind nothing.
    pub(super) fn gaps(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let is_list = matcher.order()?.is_list();
        let step = |_| {
            let gap = (is_list && !self.one_in(6)).then(|| self.passive(matcher));
            (gap, self.head(&matcher.parts[0]))
        };
        let mut steps = Vec::from_iter((0..3).map(step));
        let last = if self.rng.bool() { self.key(&matcher.parts[0]) } else { self.head(&matcher.parts[0]) };
        steps.push((is_list.then_some(Pattern::Wildcard), last));
        let end = self.pattern(matcher, size / 2, duties.to_vec());
        Some(steps.into_iter().rfold(end, |tail, (gap, head)| match gap {
            Some(gap) => join(gap, cons(head, tail)),
            None => cons(head, tail),
        }))
    }

    /// Elements from anywhere in a collection, of which nothing else is asked.
    pub(super) fn beginning(&mut self, matcher: &Matcher) -> Pattern {
        let heads = Vec::from_iter((0..self.rng.u8(1..=3)).map(|_| self.pattern(&matcher.parts[0], 1, Vec::new())));
        let step = |tail, head| if self.one_in(4) { cons(head, tail) } else { Self::anywhere(matcher, head, tail) };
        heads.into_iter().rfold(Pattern::Wildcard, step)
    }

    /// `loop _ for 6 { p :: ... | ... } then q`, with enough rounds for their failures to be remembered.
    pub(super) fn optional_rounds(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !matcher.is_collection() || !self.rules.knows_types {
            return None;
        }
        let (low, high) = (self.rng.usize(..6), self.rng.usize(5..8));
        let ends = matcher.uses_up_elements() && self.one_in(3);
        let count = match self.rng.bool() {
            _ if ends => Count::Within(Bounds { low: Some(low / 2), high: None, inclusive: false }),
            true => Count::Exactly(high),
            false => Count::Within(Bounds { low: Some(low), high: Some(high), inclusive: true }),
        };
        let counter = (self.rules.binds && self.one_in(3)).then(|| self.name());
        let (body, _) = self.local(|this| {
            this.count_with(counter);
            this.under(Rules { binds: true, ..this.rules.clone() }, |this| this.choice(matcher, usize::from(ends)))
        });
        self.count_with(counter);
        let then = self.pattern(matcher, size / 2, duties.to_vec());
        self.scope.retain(|variable| Some(variable.name) != counter);
        let is_greedy = self.one_in(3);
        Some(Pattern::Loop(Box::new(Loop { counter, count, is_distinct: false, is_greedy, body, then })))
    }

    /// A loop with no upper bound whose round may change nothing. It is greedy, or under a `!` or a `once`.
    pub(super) fn idle_rounds(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !matcher.order()?.is_standard() || !self.rules.knows_types {
            return None;
        }
        self.idles = true;
        let repeat = |this: &mut Self, is_greedy| {
            let next = Duty { pattern: Pattern::NextRound, matcher: matcher.clone() };
            let (body, _) = this.local(|this| {
                this.under(Rules { binds: true, ..this.rules.clone() }, |this| {
                    if this.rng.bool() {
                        this.choice(matcher, 0)
                    } else {
                        this.pattern(matcher, size.min(2), vec![next])
                    }
                })
            });
            let count = Count::Within(Bounds { low: Some(this.rng.usize(..3)), high: None, inclusive: false });
            let then = this.pattern(matcher, size / 2, duties.to_vec());
            Pattern::Loop(Box::new(Loop { counter: None, count, is_distinct: false, is_greedy, body, then }))
        };
        Some(match self.rng.u8(..4) {
            0 if duties.is_empty() => self.negated(|this| repeat(this, false)),
            1 => {
                self.cuts += 1;
                Pattern::Once(Box::new(repeat(self, false)))
            }
            _ => repeat(self, true),
        })
    }

    /// A round that takes `least` elements, or one more.
    fn choice(&mut self, matcher: &Matcher, least: usize) -> Pattern {
        let mut lengths = [least, least + 1];
        self.rng.shuffle(&mut lengths);
        let branch = |this: &mut Self, length| {
            let heads = Vec::from_iter((0..length).map(|_| this.head(&matcher.parts[0])));
            heads.into_iter().rfold(Pattern::NextRound, |tail, head| cons(head, tail))
        };
        Pattern::Or(lengths.map(|length| self.local(|this| branch(this, length)).0).into())
    }

    fn head(&mut self, element: &Matcher) -> Pattern {
        match self.rng.u8(..6) {
            0 | 1 => Pattern::Wildcard,
            2 | 3 => self.key(element),
            4 => self.binder(element),
            _ => self.leaf(element),
        }
    }
}
