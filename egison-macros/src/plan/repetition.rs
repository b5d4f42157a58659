//! Plans `loop` and `...`.

use itertools::Itertools;
use proc_macro2::{Ident, Span};

use super::passes::ascend;
use super::planner::{Planner, Round};
use super::scope::{Branch, Gone, Reader};
use super::{DistinctOp, Item, Lengths, Op, Reg, Repetition, Step};
use crate::syntax::Loop;

impl<'a> Planner<'a> {
    pub(super) fn repetition(&mut self, written: &'a Loop, subject: Reg, span: Span) {
        let (count, id) = (self.scope.code(&written.count, Reader::Expression), self.scope.reg().0);
        let exports = self.scope.enter(String::new(), Ident::new("exports", span));
        self.scope.entries.pop();
        self.rounds.push(Round { written, id, routines: self.scope.routines, exports });
        self.scope.rounds += 1;
        let (appends, runs, next_rounds) = (self.appends.len(), self.runs.len(), written.parts[0].next_rounds());
        if written.distinct {
            self.check_rests(&written.parts[0]);
            self.runs.extend(ascend::runs_of_round(
                &written.parts[0],
                id,
                Lengths::of(&written.parts[1]).max.is_some(),
            ));
        }
        let (body, bound) = self.counted(written, true);
        self.runs.truncate(runs);
        let sequences = self.appends[appends..].iter().map(|&(sequence, _)| sequence).sorted().dedup().collect();
        self.scope.rounds -= 1;
        self.rounds.pop();
        if next_rounds == Lengths::ZERO {
            self.error(span, "this loop has no `...`: put it inside the braces, where the next round goes on");
        }
        let (mut then, in_then) = self.counted(written, false);
        // The counter goes on in `then`, where it is the number of rounds made.
        if let (Some(_), Some(&in_round), Some(&in_then)) = (&written.counter, bound.first(), in_then.first()) {
            if self.scope[in_then].uses > 0 {
                self.scope.mark(in_round, Reader::Body);
            }
            self.scope.variables[in_then.0].sources = vec![in_round];
        }
        if next_rounds == Lengths::ONE {
            let merged = self.scope.variables.len();
            then = self.scope.merge(vec![(then, in_then)]).remove(0);
            self.scope.variables[merged..].iter_mut().for_each(|variable| variable.sources.push(exports));
        }
        self.search.items.extend(written.is_swallowed.then_some((span, Item::Op(Op::Swallowed))));
        self.step(span, Step::Loop(Box::new(Repetition { written, subject, id, count, sequences, body, then })));
    }

    /// The repeated part of a loop, or else `then`. Each sees the counter.
    fn counted(&mut self, repeat: &'a Loop, is_round: bool) -> Branch<'a> {
        let outer = self.scope.entries.len();
        let counter = repeat.counter.as_ref().map(|name| (name.span(), self.scope.declare(name)));
        let mut search = self.search(&repeat.parts[usize::from(!is_round)]);
        search.items.splice(..0, counter.map(|(span, var)| (span, Item::Op(Op::Counter(var, is_round)))));
        (search, self.scope.retire(outer, if is_round { Gone::Round } else { Gone::SomeRounds }))
    }

    pub(super) fn next_round(&mut self, mut rest: Reg, span: Span) {
        let Some(&Round { written, id, routines, .. }) = self.rounds.last() else {
            return self.error(span, "`...` stands for the next round, so it belongs inside the braces of a `loop`");
        };
        if routines < self.scope.routines {
            let advice = "move the loop into a function of its own";
            self.error(span, format!("`...` cannot be inside an argument of a recursive call; {advice}"));
        }
        if written.distinct {
            rest = self.distinct_op(span, |to| DistinctOp::RestOfRound { id, rest, to });
        }
        self.step(span, Step::NextRound(rest, id));
    }
}
