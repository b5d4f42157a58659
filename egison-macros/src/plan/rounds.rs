//! The plan of a loop, and what the runtime is told about its rounds.

use super::passes::ascend;
use super::scope::Reader;
use super::{Code, Item, Op, Reg, Search, Var, Variable};
use crate::syntax::{Kind, Loop, Pattern};

/// The most nodes in a part of a loop that is compiled twice.
const SMALL: usize = 16;

pub struct Repetition<'a> {
    pub written: &'a Loop,
    pub subject: Reg,
    pub id: usize,
    pub count: Code<'a>,
    /// Those that the repeated part appends to.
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
        self.is_memoryless()
            && self.is_independent(then)
            && !then.has(|it| matches!(it, Kind::Append(_) | Kind::Call(_)))
    }

    /// Whether a part reads nothing that the rounds change, and holds no pattern that is written elsewhere and might.
    fn is_independent(&self, part: &Pattern) -> bool {
        let read = part.names_read();
        let is_read = |node: &Pattern| matches!(node.kind, Kind::Append(_)) && node.binds_one_of(&read);
        let reads_rounds = self.written.is_counted_by(part) || self.written.parts[0].nodes().any(is_read);
        !(reads_rounds || part.goes_on() || part.has_parameter())
    }
}
