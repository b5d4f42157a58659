//! Plans `distinct { p } then q`, and the runs of `::` in both forms of `distinct`.

use proc_macro2::Span;

use super::passes::ascend::{self, Run};
use super::planner::{Items, Open, Pending, Planner};
use super::{Item, Op, Reg};
use crate::syntax::{Kind, Pattern};

/// The straight-line work of a `distinct`. An `id` names its state.
pub enum DistinctOp {
    Begin {
        id: usize,
        subject: Reg,
        to: Reg,
        may_repeat: bool,
    },
    /// Lets only the first way to this rest go on.
    Filter {
        id: usize,
        rest: Reg,
        to: Reg,
        may_repeat: bool,
    },
    /// Checks the subject of a `...` of the loop `id`.
    RestOfRound {
        id: usize,
        rest: Reg,
        to: Reg,
    },
    /// Begins a run. Its `::` give what is left only if it `needs_rest`.
    Narrow {
        id: usize,
        subject: Reg,
        to: Reg,
        needs_rest: bool,
    },
    /// Begins a run in a round of the loop `id`.
    NarrowRound {
        id: usize,
        subject: Reg,
        to: Reg,
        length: usize,
        is_all: bool,
        is_copied: bool,
    },
    Widen {
        window: Reg,
        to: Reg,
    },
}

impl<'a> Planner<'a> {
    pub(super) fn distinct(&mut self, body: &'a Pattern, subject: Reg, span: Span, items: &mut Items<'a>) {
        self.check_rests(body);
        let (id, to, outer) = (self.scope.reg().0, self.scope.reg(), self.runs.len());
        let may_repeat = ascend::may_repeat(body);
        items.push((span, Item::Op(Op::Distinct(DistinctOp::Begin { id, subject, to, may_repeat }))));
        self.runs.extend(ascend::runs(body).into_iter().map(|run| {
            let needs_rest = may_repeat || !run.end.children().iter().all(Pattern::is_wildcard);
            Pending { run, id, is_in_round: false, needs_rest }
        }));
        self.distincts.push(Open { id, body, may_repeat, routines: self.scope.routines, stages: self.stages.len() });
        self.lower(body, to, items);
        self.distincts.pop();
        self.runs.truncate(outer);
    }

    /// The `...` of a `distinct`, and the pattern that it stands for.
    pub(super) fn then(&mut self, then: &'a Pattern, rest: Reg, span: Span, items: &mut Items<'a>) {
        let Some(open) = self.distincts.pop() else { return };
        if open.routines < self.scope.routines {
            let advice = "put the call after `then`, or the whole `distinct` inside the argument";
            self.scope.errors.add(span, format!("`...` cannot be inside an argument of a recursive call; {advice}"));
        }
        let (to, may_repeat) = (self.scope.reg(), open.may_repeat);
        items.push((span, Item::Op(Op::Distinct(DistinctOp::Filter { id: open.id, rest, to, may_repeat }))));
        self.declare_sequences(open.body);
        let inner_stages = self.stages.split_off(open.stages);
        self.lower(then, to, items);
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

    /// The subject of the `...` of a loop.
    pub(super) fn rest_of_round(&mut self, rest: Reg, span: Span, items: &mut Items<'a>) -> Reg {
        let Some(id) = self.rounds.last().filter(|round| round.is_distinct).map(|round| round.id) else { return rest };
        let to = self.scope.reg();
        items.push((span, Item::Op(Op::Distinct(DistinctOp::RestOfRound { id, rest, to }))));
        to
    }

    /// The subject for a pattern at which a run ends or starts. For any other it is the same.
    pub(super) fn at_edge_of_run(&mut self, pattern: &'a Pattern, mut subject: Reg, items: &mut Items<'a>) -> Reg {
        if self.runs.iter().any(|pending| std::ptr::eq(pending.run.end, pattern)) {
            let to = self.scope.reg();
            items.push((pattern.span, Item::Op(Op::Distinct(DistinctOp::Widen { window: subject, to }))));
            subject = to;
        }
        let Some(&Pending { run: Run { length, is_all, is_copied, .. }, id, is_in_round, needs_rest }) =
            self.runs.iter().find(|pending| std::ptr::eq(pending.run.start, pattern))
        else {
            return subject;
        };
        let to = self.scope.reg();
        let op = if is_in_round {
            DistinctOp::NarrowRound { id, subject, to, length, is_all, is_copied }
        } else {
            DistinctOp::Narrow { id, subject, to, needs_rest }
        };
        items.push((pattern.span, Item::Op(Op::Distinct(op))));
        to
    }

    /// Refuses a `...` that does not stand at a rest of the collection. What a function passes on, only rustc knows.
    pub(super) fn check_rests(&mut self, body: &Pattern) {
        if let Some(dots) = misplaced(body, true, &mut Vec::new()) {
            let advice = "put it last, as in `p :: ...` or `p ++ ...`";
            self.scope
                .errors
                .add(dots, format!("under `distinct`, `...` must stand for the rest of the collection; {advice}"));
        }
    }
}

/// The first `...` whose subject is no rest. Also notes, for each `@`, whether its subject is one.
fn misplaced(pattern: &Pattern, is_rest: bool, places: &mut Vec<bool>) -> Option<Span> {
    let children = pattern.children();
    match &pattern.kind {
        Kind::NextRound | Kind::Then(_) => (!is_rest).then_some(pattern.span),
        Kind::Place => {
            places.push(is_rest);
            None
        }
        Kind::Cons(sides) | Kind::Join(sides) => {
            misplaced(&sides[0], false, places).or_else(|| misplaced(&sides[1], is_rest, places))
        }
        Kind::Constructor(..)
        | Kind::Record { .. }
        | Kind::Tuple(_)
        | Kind::Elided { .. }
        | Kind::As(..)
        | Kind::Anywhere(..) => children.iter().find_map(|child| misplaced(child, false, places)),
        Kind::Sequential(steps) => {
            // For each part of the step's subject, whether it is a rest.
            let mut given = vec![is_rest];
            steps.iter().enumerate().find_map(|(index, step)| {
                let mut own = Vec::new();
                let marked = if index + 1 == steps.len() { &mut *places } else { &mut own };
                let found = match &step.kind {
                    Kind::Tuple(parts) if parts.len() == given.len() => {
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
