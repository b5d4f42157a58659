//! Turns each pattern form into ops and steps.

use itertools::Itertools;
use proc_macro2::{Ident, Span};

use super::passes::gates::{self, Enclosure};
use super::passes::{self, dead_ends, repeats};
use super::planner::Planner;
use super::scope::{Branch, Gone, Reader};
use super::{Constructor, Item, Lengths, Op, Part, Reg, Role, Search, Step, Var};
use crate::syntax::function::Function;
use crate::syntax::limits::{MAX_PARTS, MAX_STEPS};
use crate::syntax::matching::Clause;
use crate::syntax::{Expr, Kind, Name, Pattern, end};

impl<'a> Planner<'a> {
    /// One search for all the clauses. Unless it `runs_bodies`, it gives the variables that the body needs.
    pub fn clauses(&mut self, clauses: &'a [Clause], runs_bodies: bool) -> (Search<'a>, Vec<Var>) {
        let (mut searches, needed): (Vec<_>, Vec<_>) = clauses.iter().map(|it| self.clause(it, runs_bodies)).unzip();
        let mut search = Search { root: self.scope.reg(), ..Search::default() };
        match searches.len() {
            1 => search = searches.remove(0),
            _ => search.items.push((Span::call_site(), Item::Step(Step::Or(search.root, searches)))),
        }
        passes::optimise(&mut search, &self.scope.variables, 0, None);
        (search, needed.concat())
    }

    /// The body of a function, which may call the members of `group` recursively.
    pub fn function(&mut self, function: &'a Function, group: &'a [&'a Function]) -> Search<'a> {
        (self.scope.parameters, self.group) = (&function.parameters, group);
        self.scope.entries.clear();
        let values = function.values.iter().flatten().enumerate();
        let values = values.map(|(at, (name, _))| (name.span(), Item::Op(Op::Argument(self.scope.declare(name), at))));
        let (values, mut search) = (Vec::from_iter(values), self.whole(&function.body));
        search.items.splice(..0, values);
        passes::optimise(&mut search, &self.scope.variables, 0, group.is_empty().then_some(&[]));
        gates::shield(&mut search, Enclosure::Branch);
        search
    }

    fn clause(&mut self, clause: &'a Clause, runs_body: bool) -> (Search<'a>, Vec<Var>) {
        self.scope.entries.clear();
        self.hazards.enter(clause, runs_body);
        self.names_read = clause.conditions().flat_map(Expr::names).collect();
        let (mut search, scope) = (self.whole(&clause.pattern), &mut self.scope);
        if let Some(guard) = clause.guard.as_ref().map(|guard| scope.code(guard, Reader::Expression)) {
            let op = Op::Guard { condition: guard.expr.clone(), reads: guard.reads, depth: None };
            search.items.push((guard.expr.span, Item::Op(op)));
        }
        let lets = clause.lets.as_ref().map(|lets| (lets, scope.code(&lets.whole, Reader::Expression).reads));
        scope.hiding = clause.lets.iter().flat_map(|lets| &lets.variables).map(|variable| &variable.name).collect();
        let code = clause.body.as_ref().map(|body| scope.code(body, Reader::Body));
        scope.hiding.clear();
        let end = scope.find_live(&end(clause.pattern.span)).filter(|_| !runs_body);
        end.inspect(|&end| scope.mark(end, Reader::Body));
        let needed = Vec::from_iter(code.iter().flat_map(|code| code.reads.clone()).chain(end));
        let (span, last) = match code.filter(|_| runs_body) {
            Some(code) => (code.expr.span, Op::Yield(code)),
            None => (clause.pattern.span, Op::YieldVariables(needed.clone(), clause.lets_in_body())),
        };
        let last = if let Some((lets, reads)) = lets { Op::IfLet(lets, reads, Box::new(last)) } else { last };
        search.items.push((span, Item::Op(last)));
        (search, needed)
    }

    fn whole(&mut self, pattern: &'a Pattern) -> Search<'a> {
        self.names_read.extend(pattern.names_read());
        self.has_sequences = pattern.has(|kind| matches!(kind, Kind::Append(_)));
        let mut search = self.search(pattern);
        search.items.splice(..0, self.scope.sequences.drain(..).map(|var| (pattern.span, Item::Op(Op::Clear(var)))));
        search
    }

    pub(super) fn search(&mut self, pattern: &'a Pattern) -> Search<'a> {
        let root = self.scope.reg();
        let outer = std::mem::replace(&mut self.search, Search { root, ..Search::default() });
        self.lower(pattern, root);
        let search = std::mem::replace(&mut self.search, outer);
        if let Some((span, _)) = search.items.iter().filter(|(_, item)| item.step().is_some()).nth(MAX_STEPS) {
            let advice = "use a `loop`, or move a part into a `pattern_fn!`";
            self.error(*span, format!("this pattern has more than {MAX_STEPS} constructors in a row; {advice}"));
        }
        search
    }

    pub(super) fn lower(&mut self, pattern: &'a Pattern, subject: Reg) {
        let (span, subject) = (pattern.span, self.at_edge_of_run(pattern, subject));
        let item = match &pattern.kind {
            Kind::Wildcard => return,
            Kind::Cons(_) | Kind::Join(_) => return self.chain(pattern, subject),
            Kind::Constructor(..) | Kind::Record { .. } | Kind::Tuple(_) | Kind::Elided { .. } => {
                return self.take_apart(pattern, subject);
            }
            Kind::And(all) => return all.iter().for_each(|each| self.lower(each, subject)),
            Kind::Distinct(body) => return self.distinct(body, subject, span),
            Kind::Then(then) => return self.then(then, subject, span),
            Kind::Sequential(steps) => return self.sequential(steps, subject),
            Kind::Loop(repeat) => return self.repetition(repeat, subject, span),
            Kind::NextRound => return self.next_round(subject, span),
            Kind::Let { name, ty, value, body } => {
                let (value, var) = (self.scope.code(value, Reader::Expression), self.scope.declare(name));
                self.op(name.span(), Op::Let(var, ty.as_ref(), value));
                return self.lower(body, subject);
            }
            Kind::As(inner, matcher) => {
                let (matcher, to) = (self.scope.code(matcher, Reader::Expression), self.derive(subject, Role::Other));
                self.op(span, Op::Rematch { subject, matcher, to });
                return self.lower(inner, to);
            }
            Kind::Anywhere(inner, children) => {
                let children = children.as_ref().map(|children| self.scope.code(children, Reader::Expression));
                let node = self.scope.reg();
                self.choose(pattern, subject, Constructor::Descendant(children), vec![node]);
                return self.lower(inner, node);
            }
            Kind::Range { low, high, inclusive } => {
                for (bound, test) in [(low, "is_ge"), (high, if *inclusive { "is_le" } else { "is_lt" })] {
                    let Some(bound) = bound.as_ref().map(|it| self.scope.code(it, Reader::Value)) else { continue };
                    self.op(span, Op::Compare(subject, bound, test));
                }
                return;
            }
            Kind::Variable(it) if pattern.is_end() => Item::Op(Op::Copy { to: self.scope.declare(it), from: subject }),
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
            Kind::Not(inner) => {
                let (outer, appends, search) = (self.scope.entries.len(), self.appends.len(), self.search(inner));
                self.scope.retire(outer, Gone::Negated);
                let appended = self.appends.drain(appends..).map(|(sequence, _)| sequence).collect();
                Item::Step(Step::Not(subject, search, (inner.next_rounds() == Lengths::ZERO).then_some(appended)))
            }
            Kind::Once(inner) => {
                let may_append = inner.has(|it| matches!(it, Kind::Append(_) | Kind::Parameter(_) | Kind::NextRound));
                Item::Step(Step::Once(subject, self.search(inner), may_append))
            }
            Kind::Or(branches) => {
                let branches = branches.iter().map(|branch| self.branch(branch)).collect();
                Item::Step(Step::Or(subject, self.scope.merge(branches)))
            }
            Kind::Parameter(index) => Item::Step(Step::Parameter(subject, *index)),
            Kind::Call(call) => Item::Step(self.call(call, subject)),
        };
        self.search.items.push((span, item));
    }

    fn choose(&mut self, pattern: &'a Pattern, subject: Reg, constructor: Constructor<'a>, to: Vec<Reg>) {
        self.step(pattern.span, Step::Choice { subject, constructor, shape: self.shape(pattern), pattern, to });
    }

    /// A tuple or a constructor.
    fn take_apart(&mut self, pattern: &'a Pattern, subject: Reg) {
        let (span, children) = (pattern.span, pattern.children());
        let parts = if pattern.name().is_some() { self.derive(subject, Role::Parts) } else { subject };
        let role = |index| Part::of(pattern, index).map_or(Role::Other, Role::Part);
        let regs = Vec::from_iter((0..children.len()).map(|index| self.derive(parts, role(index))));
        pattern.name().inspect(|_| self.choose(pattern, subject, Constructor::Named, vec![parts]));
        match &pattern.kind {
            Kind::Record { name: constructor, fields, .. } => {
                for (field, &to) in fields.iter().enumerate().zip(&regs) {
                    self.op(field.1.span(), Op::Field { parent: subject, parts, constructor, field, to });
                }
            }
            Kind::Elided { front, .. } => {
                let back = regs[*front..].iter().rev().copied().collect();
                self.op(span, Op::Ends { from: parts, front: regs[..*front].to_vec(), back });
            }
            Kind::Tuple(_) => self.op(span, Op::Unpack(parts, regs.clone())),
            _ => self.op(span, Op::Spread(parts, regs.clone())),
        }
        self.paths += usize::from(pattern.path().is_some());
        let is_rusts = |name: &Name| name.path.is_some() || ["Some", "Ok", "Err"].iter().any(|own| name.last == own);
        for (child, &part) in children.iter().zip(&regs).filter(|_| pattern.name().is_none_or(is_rusts)) {
            // A signature tells what a part is only before it settles, so a parameter's is left to the caller.
            if !child.is_wildcard() && (self.paths > 0 || !child.has_parameter()) {
                self.op(span, Op::Settle(part));
            }
        }
        children.iter().zip(regs).for_each(|(child, part)| self.lower(child, part));
        self.paths -= usize::from(pattern.path().is_some());
    }

    /// A chain of `::` and `++`.
    fn chain(&mut self, chain: &'a Pattern, mut subject: Reg) {
        let links = Vec::from_iter(chain.links());
        let points = Vec::from_iter(dead_ends::points(&links).into_iter().map(|point| (self.scope.reg().0, point)));
        let last = links.len() - 1;
        let ends_run = self.runs.iter().any(|run| !run.needs_rest && std::ptr::eq(run.end, links[last]));
        for (index, &link) in links[..last].iter().enumerate() {
            subject = if index == 0 { subject } else { self.at_edge_of_run(link, subject) };
            for (id, _) in points.iter().filter(|(_, point)| point.since == index) {
                self.op(link.span, Op::Forget(*id, subject));
            }
            let depth = self.search.steps().count() + 1;
            subject = match link.kind {
                Kind::Cons(_) => self.cons(link, subject, ends_run && index + 1 == last),
                _ => self.join(link, subject),
            };
            if let Some(&(id, ref point)) = points.iter().find(|(_, point)| point.tail == index + 1) {
                // A loop that may have appended must be resumed to take that back.
                let depth = (point.follows_loop && !self.has_sequences).then_some(depth);
                self.op(links[point.tail].span, Op::Recall { id, subject, is_gap: point.is_gap, depth });
            }
        }
        let tail = self.search.items.len() - 1;
        self.lower(links[last], subject);
        if ends_run {
            let op = |(_, item)| if let Item::Op(op) = item { Some(op) } else { None };
            let ops = self.search.items.drain(tail..).filter_map(op).collect();
            self.op(links[last - 1].span, Op::UnlessAscending(ops));
        }
        points.iter().rev().for_each(|(id, point)| self.op(links[point.tail].span, Op::Reached(*id)));
    }

    /// Gives the tail, which is built after the head has matched, and never for `_`.
    fn cons(&mut self, cons: &'a Pattern, subject: Reg, ends_run: bool) -> Reg {
        let (sides, lengths) = (cons.children(), Lengths::of(cons));
        let (head, to, pick) = (self.scope.reg(), self.derive(subject, Role::Tail), self.scope.reg());
        self.search.origins.insert(head, (subject, Role::Head(pick, lengths.max.is_some())));
        // Once is enough for a chain: the tails that it builds have the right lengths then.
        let is_tail = matches!(self.search.items.last(), Some((_, Item::Op(Op::Tail { to, .. }))) if *to == subject);
        if lengths.min > 1 && lengths.max.is_some() && !is_tail {
            self.op(cons.span, Op::HasLength(subject, cons));
        }
        self.choose(cons, subject, Constructor::Cons { has_tail: !sides[1].is_wildcard(), ends_run }, vec![head, pick]);
        self.lower(&sides[0], head);
        if !sides[1].is_wildcard() {
            let changes = sides[0].has(|kind| matches!(kind, Kind::Value(value) if self.hazards.changes(value)));
            let loops = Vec::from_iter(self.rounds.iter().map(|round| &round.written.parts));
            self.op(cons.span, Op::Tail { pick, to, repeats: repeats::of(cons, &self.names_read, &loops, changes) });
        }
        if matches!(sides[1].kind, Kind::Nil) {
            self.op(sides[1].span, Op::RunsOut(to));
        }
        to
    }

    /// Gives the right side.
    fn join(&mut self, join: &'a Pattern, subject: Reg) -> Reg {
        let (sides, to) = (join.children(), [Role::Left, Role::Right].map(|role| self.derive(subject, role)));
        let (left, right, left_is_wildcard) = (Lengths::of(&sides[0]), Lengths::of(&sides[1]), sides[0].is_wildcard());
        self.choose(join, subject, Constructor::Join { left, right, left_is_wildcard }, to.into());
        self.lower(&sides[0], to[0]);
        to[1]
    }

    /// A search whose variables are out of reach after it, until they are merged.
    pub(super) fn branch(&mut self, pattern: &'a Pattern) -> Branch<'a> {
        let (outer, search) = (self.scope.entries.len(), self.search(pattern));
        (search, self.scope.retire(outer, Gone::SomeBranches))
    }

    fn place(&mut self, span: Span) -> Var {
        if self.stages.is_empty() {
            self.error(span, "`@` puts off a place until the next step, so it belongs in the `p` of `{ p, q }`");
        }
        let prefix = format!("@{}.", self.stages.last().unwrap_or(&0));
        let earlier = self.scope.live_since(0).iter().filter(|&&var| self.scope[var].key.starts_with(&prefix)).count();
        self.scope.enter(format!("{prefix}{earlier}"), Ident::new("place", span))
    }

    fn sequential(&mut self, steps: &'a [Pattern], mut subject: Reg) {
        for (step, next) in steps.iter().tuple_windows() {
            let (id, outer) = (self.scope.reg().0, self.scope.entries.len());
            self.stages.push(id);
            self.lower(step, subject);
            self.stages.pop();
            let is_own = |var: &mut Var| self.scope.variables[var.0].key.starts_with(&format!("@{id}."));
            let places = Vec::from_iter(self.scope.entries.extract_if(outer.., is_own));
            if let Some(&lost) = places.iter().find(|&&place| self.scope[place].gone.is_some()) {
                let rule = "it cannot be under `!` or in a loop's braces, and every branch of `|` needs as many";
                self.error(self.scope[lost].name.span(), format!("this `@` is not always reached: {rule}"));
            } else if places.is_empty() {
                self.error(next.span, "this step has nothing to match: mark a place with `@` in the step before it");
            } else if places.len() > MAX_PARTS {
                self.error(step.span, "a step puts off 12 places at most");
            }
            places.iter().for_each(|&place| self.scope.mark(place, Reader::Body));
            let regs = Vec::from_iter(places.iter().map(|&place| self.scope[place].reg));
            subject = if let [only] = regs[..] { only } else { self.scope.reg() };
            if regs.len() != 1 {
                self.op(next.span, Op::Gather(regs, subject));
            }
        }
        self.lower(&steps[steps.len() - 1], subject);
    }
}
