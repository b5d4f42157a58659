//! Plans `loop` and `...`.

use proc_macro2::{Ident, Span};

use super::hints;
use super::lower::{Planner, Round};
use super::scope::{Gone, Reader};
use super::{Item, Op, Reg, Search, Step};
use crate::syntax::Loop;

impl<'a> Planner<'a> {
    pub(super) fn repetition(&mut self, repeat: &'a Loop, subject: Reg, span: Span) -> Step<'a> {
        let count = self.scope.code(&repeat.count, Reader::Expression);
        let id = self.scope.reg().0;
        let exports = self.scope.enter(String::new(), Ident::new("exports", span));
        self.scope.entries.pop();
        let outer = self.scope.entries.len();
        self.rounds.push(Round { id, routines: self.scope.routines, exports, nexts: 0 });
        self.scope.rounds += 1;
        let body = self.counted(repeat, 0);
        self.scope.rounds -= 1;
        self.scope.retire(outer, Gone::Round);
        if self.rounds.pop().is_some_and(|round| round.nexts == 0) {
            self.scope
                .errors
                .add(span, "this loop has no `...`: put it inside the braces, where the next round goes on");
        }
        // The counter goes on in `then`, where it is the number of rounds made.
        let counters = Vec::from_iter(repeat.counter.as_ref().map(|_| self.scope.entries[outer].var));
        let inner = self.scope.entries.len();
        let mut then = self.counted(repeat, 1);
        let bound = self.scope.live_since(inner);
        if let Some(counter) = bound.first().filter(|_| !counters.is_empty()) {
            if self.scope.variables[counter.var.0].uses > 0 {
                counters.iter().for_each(|&counter| self.scope.mark(counter, Reader::Body));
            }
            self.scope.variables[counter.var.0].sources = counters;
        }
        self.scope.retire(inner, Gone::SomeRounds);
        if hints::reaches_next_round_once(&repeat.parts[0]) {
            for var in self.scope.merge(&mut [(&mut then, bound)]) {
                self.scope.variables[var.0].sources.push(exports);
            }
        }
        Step::Loop { subject, id, count, greedy: repeat.greedy, body, then }
    }

    /// One part of a loop, which sees the counter.
    fn counted(&mut self, repeat: &'a Loop, part: usize) -> Search<'a> {
        let counter = repeat
            .counter
            .as_ref()
            .map(|name| (name.span(), Item::Op(Op::Counter(self.scope.declare(name), part == 0))));
        let search = self.search(&repeat.parts[part]);
        Search { items: counter.into_iter().chain(search.items).collect(), ..search }
    }

    pub(super) fn next_round(&mut self, span: Span) -> usize {
        let Some(round) = self.rounds.last_mut() else {
            self.scope.errors.add(span, "`...` stands for the next round, so it belongs inside the braces of a `loop`");
            return 0;
        };
        if round.routines < self.scope.routines {
            self.scope.errors.add(
                span,
                "`...` cannot be inside an argument of a recursive call; move the loop into a function of its own",
            );
        }
        round.nexts += 1;
        round.id
    }
}
