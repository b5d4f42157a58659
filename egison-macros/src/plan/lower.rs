//! Turns each pattern form into ops and steps.

use proc_macro2::{Ident, Span};

use super::changes::changed_by;
use super::hints::{self, Lengths};
use super::passes::{self, dead_ends, repeats};
use super::planner::{Items, Planner};
use super::scope::{Gone, Reader, Scope};
use super::{Constructor, Item, Op, Reg, Repeats, Search, Shape, Step, Var};
use crate::syntax::ends;
use crate::syntax::function::Function;
use crate::syntax::limits::{MAX_PARTS, MAX_STEPS};
use crate::syntax::matching::Clause;
use crate::syntax::{Kind, Name, Pattern};

impl<'a> Planner<'a> {
    /// All the clauses of a `match_all!`.
    pub fn all(&mut self, clauses: &'a [Clause]) -> Search<'a> {
        let mut searches = Vec::from_iter(clauses.iter().map(|clause| {
            self.changed = clause.body.iter().chain(&clause.guard).flat_map(changed_by).collect();
            let mut search = self.guarded(clause);
            if let Some(body) = &clause.body {
                let op = self.under_lets(clause, |scope| Op::Yield(scope.code(body, Reader::Body)));
                search.items.push((body.span, Item::Op(op)));
            }
            search
        }));
        let search = if searches.len() == 1 {
            searches.remove(0)
        } else {
            let root = self.scope.reg();
            Search { root, items: vec![(Span::call_site(), Item::Step(Step::Or(root, searches)))] }
        };
        self.optimised(search, false)
    }

    fn optimised(&self, mut search: Search<'a>, is_called: bool) -> Search<'a> {
        passes::optimise(&mut search, &self.scope.variables, is_called);
        dead_ends::mark_arguments(&mut search, &self.scope.variables, 0);
        search
    }

    /// A clause whose body runs outside the search, and the variables that the body needs.
    pub fn first(&mut self, clause: &'a Clause) -> (Search<'a>, Vec<Var>) {
        self.changed = clause.guard.iter().flat_map(changed_by).collect();
        self.may_change_captures = false;
        let (mut search, mut needed) = (self.guarded(clause), Vec::new());
        let op = self.under_lets(clause, |scope| {
            needed.extend(clause.body.iter().flat_map(|body| scope.code(body, Reader::Body).reads));
            let end = scope.find_live(&ends::end(clause.pattern.span));
            needed.extend(end.inspect(|&end| scope.mark(end, Reader::Body)));
            Op::YieldVariables(needed.clone(), clause.lets_in_body())
        });
        search.items.push((clause.pattern.span, Item::Op(op)));
        (self.optimised(search, false), needed)
    }

    /// Puts the op that yields inside the `let`s of the clause's guard.
    fn under_lets(&mut self, clause: &'a Clause, last: impl FnOnce(&mut Scope<'a>) -> Op<'a>) -> Op<'a> {
        let Some(lets) = &clause.lets else { return last(&mut self.scope) };
        let reads = self.scope.code(&lets.whole, Reader::Expression).reads;
        self.scope.hiding.extend(lets.variables.iter().map(|variable| &variable.name));
        let last = last(&mut self.scope);
        self.scope.hiding.clear();
        Op::IfLet(lets, reads, Box::new(last))
    }

    /// The body of a function, which may call the members of `group` recursively.
    pub fn function(&mut self, function: &'a Function, group: &'a [&'a Function]) -> Search<'a> {
        (self.scope.parameters, self.group) = (&function.parameters, group);
        self.scope.entries.clear();
        let values = function.values.iter().flatten().enumerate();
        let items =
            values.map(|(index, (name, _))| (name.span(), Item::Op(Op::Argument(self.scope.declare(name), index))));
        let items = items.collect();
        let search = self.whole(&function.body, items);
        let mut search = self.optimised(search, group.is_empty());
        passes::gates::shield_parameters(&mut search);
        search
    }

    fn guarded(&mut self, clause: &'a Clause) -> Search<'a> {
        self.scope.entries.clear();
        self.may_change_captures |= clause.pattern.names_read().iter().any(|name| self.changed.contains(name));
        let guards = clause.guard.iter().chain(clause.lets.iter().map(|lets| &lets.whole));
        self.names_read = guards.flat_map(|guard| guard.mentions().into_keys()).collect();
        let mut search = self.whole(&clause.pattern, Vec::new());
        if let Some(guard) = &clause.guard {
            search.items.push((guard.span, Item::Op(Op::Guard(self.scope.code(guard, Reader::Expression)))));
        }
        search
    }

    fn whole(&mut self, pattern: &'a Pattern, mut items: Items<'a>) -> Search<'a> {
        self.names_read.extend(pattern.names_read());
        self.has_sequences = pattern.nodes().any(|node| matches!(node.kind, Kind::Append(_)));
        let search = self.search(pattern);
        items.extend(self.scope.sequences.drain(..).map(|sequence| (pattern.span, Item::Op(Op::Clear(sequence)))));
        items.extend(search.items);
        Search { items, ..search }
    }

    pub(super) fn search(&mut self, pattern: &'a Pattern) -> Search<'a> {
        let mut search = Search { root: self.scope.reg(), items: Vec::new() };
        self.lower(pattern, search.root, &mut search.items);
        if let Some((span, _)) = search.items.iter().filter(|(_, item)| matches!(item, Item::Step(_))).nth(MAX_STEPS) {
            let advice = "use a `loop`, or move a part into a `pattern_fn!`";
            self.scope
                .errors
                .add(*span, format!("this pattern has more than {MAX_STEPS} constructors in a row; {advice}"));
        }
        search
    }

    pub(super) fn lower(&mut self, pattern: &'a Pattern, subject: Reg, items: &mut Items<'a>) {
        let (span, subject) = (pattern.span, self.at_edge_of_run(pattern, subject, items));
        let item = match &pattern.kind {
            Kind::Wildcard => return,
            Kind::Cons(_)
            | Kind::Join(_)
            | Kind::Constructor(..)
            | Kind::Record { .. }
            | Kind::Tuple(_)
            | Kind::Elided { .. } => {
                return self.take_apart(pattern, subject, items);
            }
            Kind::And(all) => return all.iter().for_each(|each| self.lower(each, subject, items)),
            Kind::Distinct(body) => return self.distinct(body, subject, span, items),
            Kind::Then(then) => return self.then(then, subject, span, items),
            Kind::Sequential(steps) => return self.sequential(steps, subject, items),
            Kind::Let { name, ty, value, body } => {
                let value = self.scope.code(value, Reader::Expression);
                items.push((name.span(), Item::Op(Op::Let(self.scope.declare(name), ty.as_ref(), value))));
                return self.lower(body, subject, items);
            }
            Kind::As(inner, matcher) => {
                let (matcher, to) = (self.scope.code(matcher, Reader::Expression), self.scope.reg());
                items.push((span, Item::Op(Op::Rematch { subject, matcher, to })));
                return self.lower(inner, to, items);
            }
            Kind::Anywhere(inner, children) => {
                let children = children.as_ref().map(|children| self.scope.code(children, Reader::Expression));
                let (constructor, node) = (Constructor::Descendant(children), self.scope.reg());
                let choice = Step::Choice { subject, constructor, shape: Shape::Other, pattern, to: vec![node] };
                items.push((span, Item::Step(choice)));
                return self.lower(inner, node, items);
            }
            Kind::Range { low, high, inclusive } => {
                for (bound, test) in [(low, "is_ge"), (high, if *inclusive { "is_le" } else { "is_lt" })] {
                    let compare = |bound| Op::Compare(subject, self.scope.code(bound, Reader::Value), test);
                    items.extend(bound.as_ref().map(compare).map(|op| (span, Item::Op(op))));
                }
                return;
            }
            Kind::Variable(name) if ends::is_end(name) => {
                Item::Op(Op::Copy { to: self.scope.declare(name), from: subject })
            }
            Kind::Variable(name) => Item::Op(Op::Bind(subject, self.scope.declare(name))),
            Kind::Value(value) => Item::Op(Op::Equals(subject, self.scope.code(value, Reader::Value))),
            Kind::Predicate(test) => Item::Op(Op::Satisfies(subject, self.scope.code(test, Reader::Expression))),
            Kind::Nil => Item::Op(Op::IsNil(subject)),
            Kind::InOrder => Item::Op(Op::InOrder(subject)),
            Kind::Place => Item::Op(Op::Copy { to: self.place(span), from: subject }),
            Kind::Append(name) => {
                let sequence = self.scope.sequence(name);
                self.appends.push((sequence, span));
                Item::Step(Step::Append(subject, sequence))
            }
            Kind::Not(inner) => Item::Step(self.not(inner, subject)),
            Kind::Once(inner) => Item::Step(Step::Once(subject, self.search(inner), hints::may_append(inner))),
            Kind::Or(branches) => Item::Step(self.or(branches, subject)),
            Kind::Loop(repeat) => {
                items.extend(repeat.is_swallowed.then_some((span, Item::Op(Op::Swallowed))));
                Item::Step(self.repetition(repeat, subject, span))
            }
            Kind::NextRound => {
                Item::Step(Step::NextRound(self.rest_of_round(subject, span, items), self.next_round(span)))
            }
            Kind::Parameter(index) => Item::Step(Step::Parameter(subject, *index)),
            Kind::Call(call) => Item::Step(self.call(call, subject)),
        };
        items.push((span, item));
    }

    fn take_apart(&mut self, pattern: &'a Pattern, subject: Reg, items: &mut Items<'a>) {
        let (span, children) = (pattern.span, pattern.children());
        let regs = Vec::from_iter(children.iter().map(|_| self.scope.reg()));
        let (held, shape) = (self.scope.reg(), self.shape(pattern));
        let ends_run = self
            .runs
            .iter()
            .any(|it| !it.needs_rest && children.last().is_some_and(|tail| std::ptr::eq(it.run.end, tail)));
        let depth = self.begin_link(pattern, subject, items);
        let choose = |constructor, to| (span, Item::Step(Step::Choice { subject, constructor, shape, pattern, to }));
        let spread = (span, Item::Op(Op::Spread(held, regs.clone())));
        match &pattern.kind {
            Kind::Cons(sides) => items
                .push(choose(Constructor::Cons { has_tail: !sides[1].is_wildcard(), ends_run }, vec![regs[0], held])),
            Kind::Join(sides) => {
                let [left, right] = [Lengths::ANY; 2];
                let constructor = Constructor::Join { left, right, left_is_wildcard: sides[0].is_wildcard() };
                items.push(choose(constructor, regs.clone()));
            }
            Kind::Constructor(..) => items.extend([choose(Constructor::Named, vec![held]), spread]),
            Kind::Record { name, fields, .. } => {
                items.push(choose(Constructor::Named, vec![held]));
                for (field, &to) in fields.iter().enumerate().zip(&regs) {
                    let op = Op::Field { parent: subject, parts: held, constructor: name, field, to };
                    items.push((field.1.span(), Item::Op(op)));
                }
            }
            Kind::Elided { name, front, .. } => {
                items.extend(name.as_ref().map(|_| choose(Constructor::Named, vec![held])));
                let (from, (front, back)) = (if name.is_some() { held } else { subject }, regs.split_at(*front));
                let back = back.iter().rev().copied().collect();
                items.push((span, Item::Op(Op::Ends { from, front: front.to_vec(), back })));
            }
            _ => items.push((span, Item::Op(Op::Unpack(subject, regs.clone())))),
        }
        self.paths += usize::from(pattern.path().is_some());
        let is_rusts = |name: &Name| name.path.is_some() || ["Some", "Ok", "Err"].iter().any(|own| name.last == own);
        if pattern.name().is_none_or(is_rusts) && !matches!(pattern.kind, Kind::Cons(_) | Kind::Join(_)) {
            // A signature tells what a part is only before it settles, so a parameter's is left to the caller.
            let settles = |child: &Pattern| !child.is_wildcard() && (self.paths > 0 || !child.has_parameter());
            let parts = children.iter().zip(&regs).filter(|(child, _)| settles(child));
            items.extend(parts.map(|(_, &part)| (span, Item::Op(Op::Settle(part)))));
        }
        for (index, (child, &to)) in children.iter().zip(&regs).enumerate() {
            // The tail is built after the head has matched, and never for `_`.
            if index == 1 && matches!(pattern.kind, Kind::Cons(_)) {
                if child.is_wildcard() {
                    break;
                }
                let changes =
                    children[0].nodes().any(|it| matches!(&it.kind, Kind::Value(value) if self.changes(value)));
                let loops = Vec::from_iter(self.rounds.iter().map(|round| round.parts));
                let repeats =
                    if changes { Repeats::Never } else { repeats::classify(pattern, &self.names_read, &loops) };
                let first = items.len();
                items.push((span, Item::Op(Op::Tail { pick: held, to, repeats })));
                if ends_run {
                    self.lower(child, to, items);
                    let ops = items
                        .split_off(first)
                        .into_iter()
                        .filter_map(|(_, item)| if let Item::Op(op) = item { Some(op) } else { None });
                    return items.push((span, Item::Op(Op::UnlessAscending(ops.collect()))));
                }
                items.extend(matches!(child.kind, Kind::Nil).then_some((child.span, Item::Op(Op::RunsOut(to)))));
            }
            if index == 1 && dead_ends::sides(pattern).is_some() {
                self.lower_tail(child, to, depth, items);
            } else {
                self.lower(child, to, items);
            }
        }
        self.paths -= usize::from(pattern.path().is_some());
    }

    /// Finds the tails of a new chain that remember their failures, and lets those forget that do so from this link
    /// on. Gives the number of the link's loop.
    fn begin_link(&mut self, link: &'a Pattern, subject: Reg, items: &mut Items<'a>) -> usize {
        if !self.tail.take().is_some_and(|tail| std::ptr::eq(tail, link)) {
            self.points.extend(dead_ends::points(link).into_iter().map(|point| (self.scope.reg().0, point)));
        }
        let forgetting = self.points.iter().filter(|(_, point)| std::ptr::eq(point.since, link));
        items.extend(forgetting.map(|&(id, _)| (link.span, Item::Op(Op::Forget(id, subject)))));
        items.iter().filter(|(_, item)| matches!(item, Item::Step(_))).count() + 1
    }

    fn lower_tail(&mut self, tail: &'a Pattern, subject: Reg, depth: usize, items: &mut Items<'a>) {
        let at = self.points.iter().position(|(_, point)| std::ptr::eq(point.tail, tail));
        let point = at.map(|at| self.points.swap_remove(at));
        items.extend(point.map(|(id, point)| {
            // A loop that may have appended must be resumed to take that back.
            let depth = (point.follows_loop && !self.has_sequences).then_some(depth);
            (tail.span, Item::Op(Op::Recall { id, subject, is_gap: point.is_gap, depth }))
        }));
        self.tail = Some(tail);
        self.lower(tail, subject, items);
        items.extend(point.map(|(id, _)| (tail.span, Item::Op(Op::Reached(id)))));
    }

    fn not(&mut self, inner: &'a Pattern, subject: Reg) -> Step<'a> {
        let (outer, appends) = (self.scope.entries.len(), self.appends.len());
        let nexts = self.rounds.last().map(|round| round.nexts);
        let search = self.search(inner);
        self.scope.retire(outer, Gone::Negated);
        let appended = self.appends.drain(appends..).map(|(sequence, _)| sequence).collect();
        Step::Not(subject, search, Some(appended).filter(|_| nexts == self.rounds.last().map(|round| round.nexts)))
    }

    fn or(&mut self, branches: &'a [Pattern], subject: Reg) -> Step<'a> {
        let (mut searches, mut bound) = (Vec::new(), Vec::new());
        for branch in branches {
            let outer = self.scope.entries.len();
            searches.push(self.search(branch));
            bound.push(self.scope.live_since(outer));
            self.scope.retire(outer, Gone::SomeBranches);
        }
        self.scope.merge(&mut Vec::from_iter(searches.iter_mut().zip(bound)));
        Step::Or(subject, searches)
    }

    fn place(&mut self, span: Span) -> Var {
        if self.stages.is_empty() {
            self.scope
                .errors
                .add(span, "`@` puts off a place until the next step, so it belongs in the `p` of `{ p, q }`");
        }
        let prefix = format!("@{}.", self.stages.last().unwrap_or(&0));
        let earlier =
            self.scope.entries.iter().filter(|entry| entry.gone.is_none() && entry.name.starts_with(&prefix)).count();
        self.scope.enter(format!("{prefix}{earlier}"), Ident::new("place", span))
    }

    fn sequential(&mut self, steps: &'a [Pattern], mut subject: Reg, items: &mut Items<'a>) {
        for (step, next) in steps.iter().zip(&steps[1..]) {
            let (id, outer) = (self.scope.reg().0, self.scope.entries.len());
            self.stages.push(id);
            self.lower(step, subject, items);
            self.stages.pop();
            let prefix = format!("@{id}.");
            let places =
                Vec::from_iter(self.scope.entries.extract_if(outer.., |entry| entry.name.starts_with(&prefix)));
            if let Some(lost) = places.iter().find(|place| place.gone.is_some()) {
                let rule = "it cannot be under `!` or in a loop's braces, and every branch of `|` needs as many";
                self.scope.errors.add(self.scope.span_of(lost.var), format!("this `@` is not always reached: {rule}"));
            } else if places.is_empty() {
                self.scope
                    .errors
                    .add(next.span, "this step has nothing to match: mark a place with `@` in the step before it");
            } else if places.len() > MAX_PARTS {
                self.scope.errors.add(step.span, "a step puts off 12 places at most");
            }
            places.iter().for_each(|place| self.scope.mark(place.var, Reader::Body));
            let regs = Vec::from_iter(places.iter().map(|place| self.scope.variables[place.var.0].reg));
            subject = if let [only] = regs[..] { only } else { self.scope.reg() };
            if regs.len() != 1 {
                items.push((next.span, Item::Op(Op::Gather(regs, subject))));
            }
        }
        if let Some(last) = steps.last() {
            self.lower(last, subject, items);
        }
    }
}
