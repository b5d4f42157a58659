//! Plans `loop` and `...`.

use itertools::Itertools;
use proc_macro2::{Ident, Span};

use super::hints;
use super::passes::ascend;
use super::planner::{Pending, Planner, Round};
use super::scope::{Gone, Reader};
use super::{Code, Form, Item, Op, Reg, Search, Step, Var};
use crate::syntax::{Call, Kind, Loop, Pattern};

pub struct Repetition<'a> {
    pub subject: Reg,
    pub id: usize,
    pub count: Code<'a>,
    pub form: Form,
    /// Whether the repeated part takes its own subject apart as a collection.
    pub is_on_list: bool,
    /// Those that the repeated part appends to.
    pub sequences: Vec<Var>,
    pub body: Search<'a>,
    pub then: Search<'a>,
}

impl<'a> Planner<'a> {
    pub(super) fn repetition(&mut self, repeat: &'a Loop, subject: Reg, span: Span) -> Step<'a> {
        let count = self.scope.code(&repeat.count, Reader::Expression);
        let id = self.scope.reg().0;
        let exports = self.scope.enter(String::new(), Ident::new("exports", span));
        self.scope.entries.pop();
        let outer = self.scope.entries.len();
        self.rounds.push(Round {
            parts: &repeat.parts,
            id,
            is_distinct: repeat.distinct,
            routines: self.scope.routines,
            exports,
            nexts: 0,
        });
        self.scope.rounds += 1;
        let (form, appends, runs) = (Form::of(repeat), self.appends.len(), self.runs.len());
        if repeat.distinct {
            self.check_rests(&repeat.parts[0]);
            let runs = ascend::runs_of_round(&repeat.parts[0], form.then.max.is_some());
            self.runs.extend(runs.into_iter().map(|run| Pending { run, id, is_in_round: true, needs_rest: true }));
        }
        let body = self.counted(repeat, 0);
        self.runs.truncate(runs);
        let sequences = self.appends[appends..].iter().map(|&(sequence, _)| sequence).sorted().dedup().collect();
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
        let is_on_list = repeat.parts[0].beside().iter().any(|it| matches!(it.kind, Kind::Cons(_) | Kind::Join(_)));
        Step::Loop(Box::new(Repetition { subject, id, count, form, is_on_list, sequences, body, then }))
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

    /// An argument of a call that is not recursive.
    pub(super) fn argument(&mut self, pattern: &'a Pattern) -> Search<'a> {
        let appends = self.appends.len();
        let mut search = self.search(pattern);
        if !search.items.is_empty() && !pattern.has_parameter() && !pattern.is_dots() {
            search.items.insert(0, (pattern.span, Item::Op(Op::Settle(search.root))));
        }
        if self.appends.len() > appends {
            search.items.insert(0, (pattern.span, Item::Op(Op::Appending)));
        }
        search
    }

    /// The arguments that an enclosing `distinct loop` would like to be sure of.
    pub(super) fn arguments_going_on(&self, call: &Call) -> Vec<usize> {
        let is_asked = self.rounds.iter().any(|round| round.is_distinct);
        let goes_on = |argument: &Pattern| argument.nodes().any(|node| matches!(node.kind, Kind::NextRound));
        call.arguments.iter().positions(|argument| is_asked && goes_on(argument)).collect()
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
