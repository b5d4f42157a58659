//! Random loops.

use super::collections::{cons, join, nil};
use super::{Duty, Generator, Rules, Variable};
use crate::matcher::{Kind, Matcher, Order};
use crate::pattern::{Bounds, Count, Loop, Name, Pattern};

impl Generator {
    pub(super) fn repetition(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !self.rules.knows_types || (!matcher.is_collection() && matcher.kind != Kind::Tree && !self.one_in(8)) {
            return None;
        }
        let advances = matcher.uses_up_elements() && !self.one_in(4);
        let is_distinct = self.has_distinct(matcher) && self.rng.bool();
        self.cuts += usize::from(is_distinct);
        // "All are of this kind": one element a round, to the end.
        let is_flat = advances && duties.is_empty() && self.one_in(3);
        let count = self.count(advances, is_flat);
        // Only if each round reaches `...` once is `then` sure to be matched once, and can it bind or take duties.
        let is_regular = is_distinct || is_flat || !duties.is_empty() || !self.one_in(4);
        let next = Duty { pattern: Pattern::NextRound, matcher: matcher.clone() };
        let nexts = match self.rng.u8(..4) {
            _ if is_regular => vec![next],
            0 => vec![Duty { pattern: Pattern::Not(Box::new(Pattern::NextRound)), ..next }],
            1 => vec![next.clone(), next],
            _ => vec![Duty { pattern: Pattern::Or(vec![Pattern::NextRound, Pattern::Wildcard]), ..next }],
        };
        let counter = (self.rules.binds && self.rng.bool()).then(|| self.name());
        let (body, _) = self.local(|this| {
            this.count_with(counter);
            this.under(Rules { binds: true, ..this.rules.clone() }, |this| {
                if is_distinct {
                    let length = if is_flat { 1 } else { this.rng.usize(1..=2) };
                    this.taking(matcher, length, advances)
                } else {
                    this.round(matcher, if is_flat { 0 } else { size }, advances, nexts)
                }
            })
        });
        let (then, bound) = self.local(|this| {
            this.count_with(counter);
            match this.rng.u8(..4) {
                0 if is_flat => this.short(matcher),
                _ if is_flat => nil(),
                _ => this.pattern(matcher, size / 2, duties.to_vec()),
            }
        });
        self.scope.extend(bound.into_iter().filter(|_| is_regular));
        let is_greedy = self.one_in(3);
        Some(Pattern::Loop(Box::new(Loop { counter, count, is_distinct, is_greedy, body, then })))
    }

    pub(super) fn count_with(&mut self, counter: Option<Name>) {
        self.scope.extend(counter.map(|name| Variable { name, matcher: None, is_sequence: false }));
    }

    /// Has no upper bound only for a loop that `advances`, so that every search ends.
    pub(super) fn count(&mut self, advances: bool, is_flat: bool) -> Count {
        let (low, width) = (self.rng.usize(0..3), self.rng.usize(0..3));
        match if is_flat && !self.one_in(4) { 2 } else { self.rng.u8(..8) } {
            0 => Count::Exactly(low + width / 2),
            1 => Count::Computed(self.integer()),
            2..=4 if advances => Count::Within(Bounds { low: Some(low), high: None, inclusive: false }),
            _ => Count::Within(Bounds { high: Some(low + width), ..self.bounds(low, low) }),
        }
    }

    fn round(&mut self, matcher: &Matcher, size: usize, advances: bool, nexts: Vec<Duty>) -> Pattern {
        if !advances {
            return self.pattern(matcher, size.max(1), nexts);
        }
        let element = &matcher.parts[0];
        if matcher.order() == Some(Order::Strip) && self.rules.appends && !self.one_in(3) {
            return self.backwards(matcher, nexts);
        }
        let head = match self.rng.u8(..6) {
            0..=2 if self.rules.appends => self.append(element),
            3 => self.key(element),
            _ => self.pattern(element, size / 2, Vec::new()),
        };
        let size = self.rng.usize(..=size.div_ceil(2));
        let step = cons(head, self.pattern(matcher, size, nexts));
        let skips = matcher.order().is_some_and(Order::is_list) && self.one_in(if size == 0 { 6 } else { 3 });
        if skips { join(Pattern::Wildcard, step) } else { step }
    }

    /// `$xs[] & Last(..., #(xs.len()))`, whose value must be read after the later rounds have appended.
    fn backwards(&mut self, matcher: &Matcher, nexts: Vec<Duty>) -> Pattern {
        let Pattern::Append(sequence) = self.append(matcher) else { unreachable!("that is what it makes") };
        let parts = vec![self.pattern(matcher, 0, nexts), Pattern::Value(self.total(sequence))];
        Pattern::And(vec![Pattern::Append(sequence), Pattern::Constructor("Last", parts)])
    }
}
