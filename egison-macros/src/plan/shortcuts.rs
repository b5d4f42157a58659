//! Which shortcuts apply. The passes find where each could. This file says what the user's code rules out, and tells
//! `explain!` what is left at each part.

use std::collections::BTreeSet;

use super::{Constructor, DistinctOp, Item, Lengths, Op, Reg, Repeats, Search, Step, Variable};
use crate::syntax::Expr;
use crate::syntax::matching::Clause;

/// What the guard and the body of a clause do that a shortcut must not hide.
#[derive(Default)]
pub struct Hazards {
    /// The variables outside the pattern that change between its results.
    changed: BTreeSet<String>,
    /// Whether a pattern reads one of them, which rules out *remember*.
    pub may_change_captures: bool,
    /// Whether a program can tell how often the guard runs, which rules out *skip*.
    pub needs_every_way: bool,
}

impl Hazards {
    /// Goes on to a clause of the same search. Its body counts only if the search runs it.
    pub(super) fn enter(&mut self, clause: &Clause, runs_body: bool) {
        let effects = clause.guard.iter().chain(clause.body.iter().filter(|_| runs_body)).filter_map(Expr::effects);
        self.changed = effects.flat_map(|effects| effects.changed).collect();
        self.may_change_captures |= clause.pattern.all_expressions().any(|expr| self.changes(expr));
        let lets = clause.lets.iter().flat_map(|lets| &lets.links).map(|link| &link.value);
        self.needs_every_way = !clause.guard.iter().chain(lets).all(Expr::is_inert);
    }

    /// Whether a value may change between results, so that it is neither looked up early nor used to skip.
    pub(super) fn changes(&self, value: &Expr) -> bool {
        !self.changed.is_empty() && !value.names().is_disjoint(&self.changed)
    }
}

// The runtime's `Shortcut`.
const SEEK: u8 = 1;
const MEASURE: u8 = 2;
const SKIP: u8 = 4;
const REMEMBER: u8 = 8;
const RETREAT: u8 = 16;
const ASCEND: u8 = 32;

impl Search<'_> {
    /// The sum of the shortcuts that are planned for an item. Those of a mere marker belong to the part after it.
    pub fn shortcuts(&self, index: usize, variables: &[Variable]) -> u8 {
        let skips = |own: Reg, (_, item): &(_, Item<'_>)| match item {
            Item::Op(Op::Tail { pick, repeats, .. }) => *pick == own && !matches!(repeats, Repeats::Never),
            _ => false,
        };
        match &self.items[index].1 {
            Item::Op(Op::Key(_)) if self.items[index + 1].1.step().is_none() => SEEK,
            Item::Op(Op::HasLength(..)) => MEASURE,
            Item::Op(Op::Recall { .. }) => REMEMBER,
            Item::Op(Op::Guard { depth: Some(depth), .. }) if *depth < self.steps().count() => RETREAT,
            Item::Op(Op::Distinct(_, DistinctOp::Narrow { .. } | DistinctOp::NarrowRound { .. }, _)) => ASCEND,
            Item::Step(Step::Choice { constructor, to, .. }) => match *constructor {
                Constructor::Cons { .. } if self.items.iter().any(|item| skips(to[1], item)) => SKIP,
                Constructor::Join { left, right, .. } if left.max.or(right.max).is_some() => MEASURE,
                _ => 0,
            },
            Item::Step(Step::Loop(repeat)) => {
                let remembers = repeat.remembers(variables) && !repeat.written.distinct;
                let measures = Lengths::of(&repeat.written.parts[1]).max.is_some();
                u8::from(remembers) * REMEMBER + u8::from(measures) * MEASURE
            }
            _ => 0,
        }
    }
}
