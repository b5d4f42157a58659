//! Plans `distinct { p } then q`, and the runs of `::` in both forms of `distinct`.

use proc_macro2::Span;

use super::passes::ascend::{self, Run};
use super::planner::{Open, Planner};
use super::{Op, Reg};
use crate::syntax::{Kind, Pattern};

/// The straight-line work of a `distinct`.
pub enum DistinctOp {
    /// Starts on the whole collection.
    Begin { may_repeat: bool },
    /// Lets only the first way to this rest go on.
    Filter { may_repeat: bool },
    /// Checks the subject of a loop's `...`.
    RestOfRound,
    /// Begins a run. Its `::` give what is left only if it `needs_rest`.
    Narrow { needs_rest: bool },
    /// Begins a run in a round of a loop.
    NarrowRound { length: usize, is_all: bool, is_copied: bool },
    /// Ends a run.
    Widen,
}

impl<'a> Planner<'a> {
    /// Adds an op, and gives the subject that it sets.
    pub(super) fn distinct_op(&mut self, span: Span, id: usize, op: DistinctOp, subject: Reg) -> Reg {
        let to = self.scope.reg();
        self.op(span, Op::Distinct(id, op, [subject, to]));
        to
    }

    pub(super) fn distinct(&mut self, body: &'a Pattern, subject: Reg, span: Span) {
        self.check_rests(body);
        let (id, may_repeat, outer) = (self.scope.reg().0, ascend::may_repeat(body), self.runs.len());
        let to = self.distinct_op(span, id, DistinctOp::Begin { may_repeat }, subject);
        self.runs.extend(ascend::runs(body, id));
        self.distincts.push(Open { id, body, routines: self.scope.routines, stages: self.stages.len() });
        self.lower(body, to);
        self.distincts.pop();
        self.runs.truncate(outer);
    }

    /// The `...` of a `distinct`, and the pattern that it stands for.
    pub(super) fn then(&mut self, then: &'a Pattern, rest: Reg, span: Span) {
        let Some(open @ Open { id, body, .. }) = self.distincts.pop() else { return };
        if open.routines < self.scope.routines {
            let advice = "put the call after `then`, or the whole `distinct` inside the argument";
            self.error(span, format!("`...` cannot be inside an argument of a recursive call; {advice}"));
        }
        let to = self.distinct_op(span, id, DistinctOp::Filter { may_repeat: ascend::may_repeat(body) }, rest);
        self.declare_sequences(body);
        let inner_stages = self.stages.split_off(open.stages);
        self.lower(then, to);
        self.stages.extend(inner_stages);
        self.distincts.push(open);
    }

    /// What follows `then` is written after all the branches, so it sees the sequences of those yet to be planned.
    fn declare_sequences(&mut self, pattern: &Pattern) {
        match &pattern.kind {
            Kind::Append(name) if self.scope.find_live(name).is_none() => _ = self.scope.sequence(name),
            Kind::Then(_) | Kind::Not(_) => {}
            _ => pattern.children().iter().for_each(|child| self.declare_sequences(child)),
        }
    }

    /// The subject for a pattern at which a run ends or starts. For any other it is the same.
    pub(super) fn at_edge_of_run(&mut self, pattern: &'a Pattern, mut subject: Reg) -> Reg {
        if let Some(run) = self.runs.iter().find(|run| std::ptr::eq(run.end, pattern)) {
            subject = self.distinct_op(pattern.span, run.id, DistinctOp::Widen, subject);
        }
        let Some(&run) = self.runs.iter().find(|run| std::ptr::eq(run.start, pattern)) else { return subject };
        let Run { id, length, is_all, is_copied, needs_rest, .. } = run;
        let op = match self.rounds.iter().any(|round| round.id == id) {
            true => DistinctOp::NarrowRound { length, is_all, is_copied },
            false => DistinctOp::Narrow { needs_rest },
        };
        self.distinct_op(pattern.span, id, op, subject)
    }

    /// Refuses a `...` that does not stand at a rest of the collection. What a function passes on, only rustc knows.
    pub(super) fn check_rests(&mut self, body: &Pattern) {
        if let Some(dots) = misplaced(body, true, &mut Vec::new()) {
            let advice = "put it last, as in `p :: ...` or `p ++ ...`";
            self.error(dots, format!("under `distinct`, `...` must stand for the rest of the collection; {advice}"));
        }
    }
}

/// The first `...` whose subject is no rest. Also notes, for each `@`, whether its subject is one.
fn misplaced(pattern: &Pattern, is_rest: bool, places: &mut Vec<bool>) -> Option<Span> {
    use Kind::{Anywhere, As, Elided, Tuple};
    match &pattern.kind {
        Kind::NextRound | Kind::Then(_) => (!is_rest).then_some(pattern.span),
        Kind::Place => {
            places.push(is_rest);
            None
        }
        Kind::Cons(sides) | Kind::Join(sides) => {
            misplaced(&sides[0], false, places).or_else(|| misplaced(&sides[1], is_rest, places))
        }
        kind if pattern.name().is_some() || matches!(kind, Tuple(_) | Elided { .. } | As(..) | Anywhere(..)) => {
            pattern.children().iter().find_map(|child| misplaced(child, false, places))
        }
        Kind::Sequential(steps) => {
            // For each part of the step's subject, whether it is a rest.
            let mut given = vec![is_rest];
            steps.iter().enumerate().find_map(|(index, step)| {
                let mut own = Vec::new();
                let marked = if index + 1 == steps.len() { &mut *places } else { &mut own };
                let found = match &step.kind {
                    Tuple(parts) if parts.len() == given.len() => {
                        parts.iter().zip(&given).find_map(|(part, &is_rest)| misplaced(part, is_rest, marked))
                    }
                    _ => misplaced(step, given.contains(&true), marked),
                };
                given = own;
                found
            })
        }
        _ => pattern.parts_outside_braces().into_iter().find_map(|part| misplaced(part, is_rest, places)),
    }
}
