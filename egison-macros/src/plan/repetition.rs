//! Plans `loop` and `...`, and finds what the runtime is told about a loop's rounds.

use itertools::Itertools;
use proc_macro2::{Ident, Span};

use super::passes::ascend;
use super::planner::{Planner, Round};
use super::scope::{Branch, Gone, Reader};
use super::{Code, DistinctOp, Item, Lengths, Op, Reg, Search, Step, Var, Variable};
use crate::syntax::{Kind, Loop, Pattern};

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
            let is_bounded = Lengths::of(&written.parts[1]).max.is_some();
            self.runs.extend(ascend::runs_of_round(&written.parts[0], id, is_bounded));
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
            rest = self.distinct_op(span, id, DistinctOp::RestOfRound, rest);
        }
        self.step(span, Step::NextRound(rest, id));
    }
}

/// The most nodes in a part of a loop that is compiled twice.
const SMALL: usize = 16;

pub struct Repetition<'a> {
    pub written: &'a Loop,
    pub subject: Reg,
    pub id: usize,
    pub count: Code<'a>,
    /// The sequences that the repeated part appends to.
    pub sequences: Vec<Var>,
    pub body: Search<'a>,
    pub then: Search<'a>,
}

impl Repetition<'_> {
    /// The flags of the runtime's `Loop`, which says what each means.
    pub fn flags(&self, variables: &[Variable]) -> Vec<(&'static str, bool)> {
        let written @ Loop { parts: [body, then], greedy, .. } = self.written;
        let is_counted_later = matches!(self.then.items.first(),
            Some((_, Item::Op(Op::Counter(counter, _)))) if variables[counter.0].seen > Reader::Body);
        let mut flags = vec![
            ("greedy", *greedy),
            ("is_open", written.bounds()[1] == Some(usize::MAX)),
            ("has_parameter", body.has_parameter()),
            ("keeps_to_rests", body.keeps_to_rests()),
            ("reads_counter", written.is_counted_by(body) || written.is_counted_by(then)),
            ("may_idle", !written.is_counted_by(body) && (*greedy || !is_counted_later)),
            ("remembers", self.remembers(variables)),
        ];
        if written.distinct {
            flags.extend([
                ("always_goes_on", body.next_rounds().min > 0),
                ("only_takes", body.only_takes() && !self.is_memoryless()),
                ("may_repeat", ascend::may_repeat(body)),
                ("is_memoryless", self.is_memoryless()),
                ("then_stands_alone", self.then_stands_alone()),
            ]);
        }
        flags
    }

    /// Whether a round is a chain of `::` whose heads are simple tests, if any parameters in them are.
    pub fn is_chain(&self) -> bool {
        !self.written.parts[0]
            .has(|it| matches!(it, Kind::Or(_) | Kind::Join(_) | Kind::Anywhere(..) | Kind::Call(_) | Kind::Loop(_)))
    }

    /// The parameters of the runtime's `Inlined`.
    pub fn inlined(&self) -> [bool; 3] {
        let [body, then] = self.written.parts.each_ref().map(|it| it.nodes().count() <= SMALL && !it.has_loop());
        [body, then, self.then_stands_alone()]
    }

    /// Whether it reads no sequence. If `then` goes on to an outer loop, it may read any.
    pub(super) fn remembers(&self, variables: &[Variable]) -> bool {
        let parts = &self.written.parts;
        let is_read = |name: &String| parts[1].goes_on() || parts.iter().any(|it| it.names_read().contains(name));
        !variables.iter().any(|it| it.is_sequence && it.seen > Reader::Body && is_read(&it.key))
    }

    /// Whether it is `distinct`, and each round is `p :: ...` or several such, where no `p` depends on the rounds.
    pub(super) fn is_memoryless(&self) -> bool {
        self.written.distinct && self.takes_one(&self.written.parts[0])
    }

    fn takes_one(&self, round: &Pattern) -> bool {
        match &round.kind {
            Kind::Or(branches) => branches.iter().all(|branch| self.takes_one(branch)),
            Kind::Cons(sides) => sides[1].is_dots() && self.is_independent(&sides[0]),
            _ => false,
        }
    }

    fn then_stands_alone(&self) -> bool {
        let then = &self.written.parts[1];
        let is_simple = !then.has(|it| matches!(it, Kind::Append(_) | Kind::Call(_)));
        self.is_memoryless() && self.is_independent(then) && is_simple
    }

    /// Whether a part reads nothing that the rounds change, and holds no pattern that is written elsewhere and might.
    fn is_independent(&self, part: &Pattern) -> bool {
        let read = part.names_read();
        let is_read = |node: &Pattern| matches!(node.kind, Kind::Append(_)) && node.binds_one_of(&read);
        let reads_rounds = self.written.is_counted_by(part) || self.written.parts[0].nodes().any(is_read);
        !(reads_rounds || part.goes_on() || part.has_parameter())
    }
}
