//! Random loops.

use super::collections::{cons, join};
use super::{Duty, Generator, Rules, Variable};
use crate::matcher::{Kind, Matcher, Order};
use crate::pattern::{Bounds, Count, Loop, Pattern};

impl Generator {
    pub(super) fn repetition(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !self.rules.knows_types || (!matcher.is_collection() && matcher.kind != Kind::Tree && !self.one_in(8)) {
            return None;
        }
        let advances = matcher.uses_up_elements() && !self.one_in(4);
        let count = self.count(advances);
        // Only if each round reaches `...` once is `then` sure to be matched once, and can it bind or take duties.
        let is_regular = !duties.is_empty() || !self.one_in(4);
        let next = Duty { pattern: Pattern::NextRound, matcher: matcher.clone() };
        let nexts = match self.rng.u8(..4) {
            _ if is_regular => vec![next],
            0 => vec![Duty { pattern: Pattern::Not(Box::new(Pattern::NextRound)), ..next }],
            1 => vec![next.clone(), next],
            _ => vec![Duty { pattern: Pattern::Or(vec![Pattern::NextRound, Pattern::Wildcard]), ..next }],
        };
        let counter = (self.rules.binds && self.rng.bool()).then(|| self.name());
        let counted = |this: &mut Self| {
            this.scope.extend(counter.map(|name| Variable { name, matcher: None, is_sequence: false }));
        };
        let (body, _) = self.local(|this| {
            counted(this);
            this.under(Rules { binds: true, ..this.rules.clone() }, |this| this.round(matcher, size, advances, nexts))
        });
        let (then, bound) = self.local(|this| {
            counted(this);
            this.pattern(matcher, size / 2, duties.to_vec())
        });
        self.scope.extend(bound.into_iter().filter(|_| is_regular));
        Some(Pattern::Loop(Box::new(Loop { counter, count, body, then })))
    }

    /// Has no upper bound only for a loop that `advances`, so that every search ends.
    fn count(&mut self, advances: bool) -> Count {
        let (low, width) = (self.rng.usize(0..3), self.rng.usize(0..3));
        match self.rng.u8(..8) {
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
        let head = if self.rules.appends && self.rng.bool() {
            self.append(element)
        } else {
            self.pattern(element, size / 2, Vec::new())
        };
        let size = self.rng.usize(..=size.div_ceil(2));
        let step = cons(head, self.pattern(matcher, size, nexts));
        let skips = !matches!(matcher.kind, Kind::Collection(Order::Multiset, _)) && self.one_in(3);
        if skips { join(Pattern::Wildcard, step) } else { step }
    }
}
