//! Turns each pattern form into ops and steps.

use proc_macro2::{Ident, Span};

use super::hints::{self, Lengths};
use super::scope::{Entry, Gone, Reader};
use super::{Constructor, Item, Op, Reg, Search, Step, Var, Variable};
use crate::errors::Errors;
use crate::syntax::function::Function;
use crate::syntax::limits::{MAX_PARTS, MAX_STEPS};
use crate::syntax::matching::Clause;
use crate::syntax::{Kind, Loop, Pattern};

pub(super) type Items<'a> = Vec<(Span, Item<'a>)>;

/// A loop whose repeated part is being planned.
pub(super) struct Round {
    id: usize,
    routines: usize,
    /// A stand-in that counts the uses, after the loop, of the variables of its `then` part.
    pub(super) exports: Var,
    /// How many `...` have been met.
    pub(super) nexts: usize,
}

#[derive(Default)]
pub struct Planner<'a> {
    pub variables: Vec<Variable>,
    pub errors: Errors,
    pub(super) regs: usize,
    pub(super) scope: Vec<Entry>,
    /// The sequences that have been declared and not yet cleared.
    pub(super) sequences: Vec<Var>,
    /// Whether there is a `$xs[]` anywhere in the pattern.
    pub(super) has_sequences: bool,
    /// Every `$xs[]` so far.
    pub(super) appends: Vec<(Var, Span)>,
    pub(super) rounds: Vec<Round>,
    /// The ids of the sequential patterns that a `@` may belong to, innermost last.
    stages: Vec<usize>,
    /// How many arguments of recursive calls enclose this point.
    pub(super) routines: usize,
    pub(super) parameters: &'a [Ident],
    /// The functions that call each other, if one of them is being planned.
    pub(super) group: &'a [&'a Function],
}

impl<'a> Planner<'a> {
    /// All the clauses of a `match_all!`.
    pub fn all(&mut self, clauses: &'a [Clause]) -> Search<'a> {
        let mut searches = Vec::from_iter(clauses.iter().map(|clause| {
            let mut search = self.guarded(clause);
            if let Some(body) = &clause.body {
                search.items.push((body.span, Item::Op(Op::Yield(self.code(body, Reader::Body)))));
            }
            search
        }));
        if searches.len() == 1 {
            return searches.remove(0);
        }
        let root = self.reg();
        Search { root, items: vec![(Span::call_site(), Item::Step(Step::Or(root, searches)))] }
    }

    /// A clause whose body runs outside the search, and the variables that the body needs.
    pub fn first(&mut self, clause: &'a Clause) -> (Search<'a>, Vec<Var>) {
        let mut search = self.guarded(clause);
        let needed = clause.body.as_ref().map(|body| self.code(body, Reader::Body).reads).unwrap_or_default();
        search.items.push((clause.pattern.span, Item::Op(Op::YieldVariables(needed.clone()))));
        (search, needed)
    }

    /// The body of a function, which may call the members of `group` recursively.
    pub fn function(&mut self, function: &'a Function, group: &'a [&'a Function]) -> Search<'a> {
        (self.parameters, self.group) = (&function.parameters, group);
        self.scope.clear();
        let values = function.values.iter().flatten().enumerate();
        let items = values.map(|(index, (name, _))| (name.span(), Item::Op(Op::Argument(self.declare(name), index))));
        let items = items.collect();
        self.whole(&function.body, items)
    }

    fn guarded(&mut self, clause: &'a Clause) -> Search<'a> {
        self.scope.clear();
        let mut search = self.whole(&clause.pattern, Vec::new());
        if let Some(guard) = &clause.guard {
            search.items.push((guard.span, Item::Op(Op::Guard(self.code(guard, Reader::Expression)))));
        }
        search
    }

    fn whole(&mut self, pattern: &'a Pattern, mut items: Items<'a>) -> Search<'a> {
        self.has_sequences = pattern.nodes().any(|node| matches!(node.kind, Kind::Append(_)));
        let search = self.search(pattern);
        items.extend(self.sequences.drain(..).map(|sequence| (pattern.span, Item::Op(Op::Clear(sequence)))));
        items.extend(search.items);
        Search { items, ..search }
    }

    pub(super) fn search(&mut self, pattern: &'a Pattern) -> Search<'a> {
        let mut search = Search { root: self.reg(), items: Vec::new() };
        self.lower(pattern, search.root, &mut search.items);
        if let Some((span, _)) = search.items.iter().filter(|(_, item)| matches!(item, Item::Step(_))).nth(MAX_STEPS) {
            let advice = "use a `loop`, or move a part into a `pattern_fn!`";
            self.errors.add(*span, format!("this pattern has more than {MAX_STEPS} constructors in a row; {advice}"));
        }
        search
    }

    fn lower(&mut self, pattern: &'a Pattern, subject: Reg, items: &mut Items<'a>) {
        let span = pattern.span;
        let item = match &pattern.kind {
            Kind::Wildcard => return,
            Kind::Cons(_) | Kind::Join(_) | Kind::Constructor(..) | Kind::Record { .. } | Kind::Tuple(_) => {
                return self.take_apart(pattern, subject, items);
            }
            Kind::And(all) => return all.iter().for_each(|each| self.lower(each, subject, items)),
            Kind::Sequential(steps) => return self.sequential(steps, subject, items),
            Kind::Let { name, ty, value, body } => {
                let value = self.code(value, Reader::Expression);
                items.push((name.span(), Item::Op(Op::Let(self.declare(name), ty.as_ref(), value))));
                return self.lower(body, subject, items);
            }
            Kind::Range { low, high, inclusive } => {
                for (bound, test) in [(low, "at_least"), (high, if *inclusive { "at_most" } else { "below" })] {
                    let compare = |bound| Op::Compare(subject, self.code(bound, Reader::Value), test);
                    items.extend(bound.as_ref().map(compare).map(|op| (span, Item::Op(op))));
                }
                return;
            }
            Kind::Variable(name) => Item::Op(Op::Bind(subject, self.declare(name))),
            Kind::Value(value) => Item::Op(Op::Equals(subject, self.code(value, Reader::Value))),
            Kind::Predicate(test) => Item::Op(Op::Satisfies(subject, self.code(test, Reader::Expression))),
            Kind::Nil => Item::Op(Op::IsNil(subject)),
            Kind::Place => Item::Op(Op::Copy { to: self.place(span), from: subject }),
            Kind::Append(name) => {
                let sequence = self.sequence(name);
                self.appends.push((sequence, span));
                Item::Step(Step::Append(subject, sequence))
            }
            Kind::Not(inner) => Item::Step(self.not(inner, subject)),
            Kind::Or(branches) => Item::Step(self.or(branches, subject)),
            Kind::Loop(repeat) => Item::Step(self.repetition(repeat, subject, span)),
            Kind::NextRound => Item::Step(Step::NextRound(subject, self.next_round(span))),
            Kind::Parameter(index) => Item::Step(Step::Parameter(subject, *index)),
            Kind::Call(call) => Item::Step(self.call(call, subject)),
        };
        items.push((span, item));
    }

    fn take_apart(&mut self, pattern: &'a Pattern, subject: Reg, items: &mut Items<'a>) {
        let (span, children) = (pattern.span, pattern.children());
        let regs = Vec::from_iter(children.iter().map(|_| self.reg()));
        let (held, shape) = (self.reg(), self.shape(pattern));
        let lengths = Lengths::of(pattern);
        // Once is enough for a chain: the tails that it builds have the right lengths then.
        let is_tail = matches!(items.last(), Some((_, Item::Op(Op::Tail { to, .. }))) if *to == subject);
        if matches!(pattern.kind, Kind::Cons(_)) && lengths.min > 1 && lengths.max.is_some() && !is_tail {
            items.push((span, Item::Op(Op::HasLength(subject, lengths))));
        }
        let choose = |constructor, to| (span, Item::Step(Step::Choice { subject, constructor, shape, to }));
        let spread = (span, Item::Op(Op::Spread(held, regs.clone())));
        match &pattern.kind {
            Kind::Cons(sides) => {
                items.push(choose(Constructor::Cons { has_tail: !sides[1].is_wildcard() }, vec![regs[0], held]))
            }
            Kind::Join(sides) => {
                let [left, right] = sides.each_ref().map(Lengths::of);
                let constructor = Constructor::Join { left, right, left_is_wildcard: sides[0].is_wildcard() };
                items.push(choose(constructor, regs.clone()));
            }
            Kind::Constructor(..) => items.extend([choose(Constructor::Named, vec![held]), spread]),
            Kind::Record { name, fields, open, .. } => {
                items.push(choose(Constructor::Named, vec![held]));
                if !open && fields.len() <= MAX_PARTS {
                    let unused = fields.iter().map(|_| self.reg()).collect();
                    items.push((span, Item::Op(Op::Spread(held, unused))));
                }
                for (field, &to) in fields.iter().zip(&regs) {
                    let op = Op::Field { parent: subject, parts: held, constructor: name, field, to };
                    items.push((field.span(), Item::Op(op)));
                }
            }
            _ => items.push((span, Item::Op(Op::Unpack(subject, regs.clone())))),
        }
        for (index, (child, &to)) in children.iter().zip(&regs).enumerate() {
            // The tail is built after the head has matched, and never for `_`.
            if index == 1 && matches!(pattern.kind, Kind::Cons(_)) && !child.is_wildcard() {
                let op = Op::Tail {
                    pick: held,
                    to,
                    counting: hints::only_counts(pattern),
                    pinned: hints::is_pinned(&children[0], &children[0]),
                };
                items.push((span, Item::Op(op)));
            }
            self.lower(child, to, items);
        }
    }

    fn not(&mut self, inner: &'a Pattern, subject: Reg) -> Step<'a> {
        let (outer, appends) = (self.scope.len(), self.appends.len());
        let nexts = self.rounds.last().map(|round| round.nexts);
        let search = self.search(inner);
        self.retire(outer, Gone::Negated);
        let appended = self.appends.drain(appends..).map(|(sequence, _)| sequence).collect();
        Step::Not(subject, search, Some(appended).filter(|_| nexts == self.rounds.last().map(|round| round.nexts)))
    }

    fn or(&mut self, branches: &'a [Pattern], subject: Reg) -> Step<'a> {
        let (mut searches, mut bound) = (Vec::new(), Vec::new());
        for branch in branches {
            let outer = self.scope.len();
            searches.push(self.search(branch));
            bound.push(self.live_since(outer));
            self.retire(outer, Gone::SomeBranches);
        }
        self.merge(&mut Vec::from_iter(searches.iter_mut().zip(bound)));
        Step::Or(subject, searches)
    }

    fn repetition(&mut self, repeat: &'a Loop, subject: Reg, span: Span) -> Step<'a> {
        let count = self.code(&repeat.count, Reader::Expression);
        let id = self.reg().0;
        let exports = self.enter(String::new(), Ident::new("exports", span));
        self.scope.pop();
        let outer = self.scope.len();
        self.rounds.push(Round { id, routines: self.routines, exports, nexts: 0 });
        let body = self.counted(repeat, 0);
        self.retire(outer, Gone::Round);
        if self.rounds.pop().is_some_and(|round| round.nexts == 0) {
            self.errors.add(span, "this loop has no `...`: put it inside the braces, where the next round goes on");
        }
        // The counter goes on in `then`, where it is the number of rounds made.
        let counters = Vec::from_iter(repeat.counter.as_ref().map(|_| self.scope[outer].var));
        let inner = self.scope.len();
        let mut then = self.counted(repeat, 1);
        let bound = self.live_since(inner);
        if let Some(counter) = bound.first().filter(|_| !counters.is_empty()) {
            if self.variables[counter.var.0].uses > 0 {
                counters.iter().for_each(|&counter| self.mark(counter, Reader::Body));
            }
            self.variables[counter.var.0].sources = counters;
        }
        self.retire(inner, Gone::SomeRounds);
        if hints::reaches_next_round_once(&repeat.parts[0]) {
            for var in self.merge(&mut [(&mut then, bound)]) {
                self.variables[var.0].sources.push(exports);
            }
        }
        Step::Loop { subject, id, count, body, then }
    }

    /// One part of a loop, which sees the counter.
    fn counted(&mut self, repeat: &'a Loop, part: usize) -> Search<'a> {
        let counter =
            repeat.counter.as_ref().map(|name| (name.span(), Item::Op(Op::Counter(self.declare(name), part == 0))));
        let search = self.search(&repeat.parts[part]);
        Search { items: counter.into_iter().chain(search.items).collect(), ..search }
    }

    fn next_round(&mut self, span: Span) -> usize {
        let Some(round) = self.rounds.last_mut() else {
            self.errors.add(span, "`...` stands for the next round, so it belongs inside the braces of a `loop`");
            return 0;
        };
        if round.routines < self.routines {
            self.errors.add(
                span,
                "`...` cannot be inside an argument of a recursive call; move the loop into a function of its own",
            );
        }
        round.nexts += 1;
        round.id
    }

    fn place(&mut self, span: Span) -> Var {
        if self.stages.is_empty() {
            self.errors.add(span, "`@` puts off a place until the next step, so it belongs in the `p` of `{ p, q }`");
        }
        let prefix = format!("@{}.", self.stages.last().unwrap_or(&0));
        let earlier = self.scope.iter().filter(|entry| entry.gone.is_none() && entry.name.starts_with(&prefix)).count();
        self.enter(format!("{prefix}{earlier}"), Ident::new("place", span))
    }

    fn sequential(&mut self, steps: &'a [Pattern], mut subject: Reg, items: &mut Items<'a>) {
        for (step, next) in steps.iter().zip(&steps[1..]) {
            let (id, outer) = (self.reg().0, self.scope.len());
            self.stages.push(id);
            self.lower(step, subject, items);
            self.stages.pop();
            let prefix = format!("@{id}.");
            let places = Vec::from_iter(self.scope.extract_if(outer.., |entry| entry.name.starts_with(&prefix)));
            if let Some(lost) = places.iter().find(|place| place.gone.is_some()) {
                let rule = "it cannot be under `!` or in a loop's braces, and every branch of `|` needs as many";
                self.errors.add(self.span_of(lost.var), format!("this `@` is not always reached: {rule}"));
            } else if places.is_empty() {
                self.errors
                    .add(next.span, "this step has nothing to match: mark a place with `@` in the step before it");
            } else if places.len() > MAX_PARTS {
                self.errors.add(step.span, "a step puts off 12 places at most");
            }
            places.iter().for_each(|place| self.mark(place.var, Reader::Body));
            let regs = Vec::from_iter(places.iter().map(|place| self.variables[place.var.0].reg));
            subject = if let [only] = regs[..] { only } else { self.reg() };
            if regs.len() != 1 {
                items.push((next.span, Item::Op(Op::Gather(regs, subject))));
            }
        }
        if let Some(last) = steps.last() {
            self.lower(last, subject, items);
        }
    }
}
