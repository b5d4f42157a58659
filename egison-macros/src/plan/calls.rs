//! Plans calls of pattern functions, and what their arguments' variables rely on.

use proc_macro2::Span;

use super::planner::Planner;
use super::scope::{Entry, Gone, Reader};
use super::{Argument, Check, Fact, Reg, Search, Step};
use crate::syntax::function::Function;
use crate::syntax::{Call, Kind, Pattern};

/// The functions of the block that `function` calls and that call it back, itself first. Empty if it does not recurse.
pub fn group_of<'a>(function: &'a Function, block: &'a [Function]) -> Vec<&'a Function> {
    let calls_back = |other: &&Function| {
        !std::ptr::eq(*other, function) && reachable(other, block).iter().any(|it| std::ptr::eq(*it, function))
    };
    let reached = reachable(function, block);
    let itself = reached.iter().copied().filter(|it| std::ptr::eq(*it, function));
    itself.chain(reached.iter().copied().filter(calls_back)).collect()
}

fn reachable<'a>(from: &'a Function, block: &'a [Function]) -> Vec<&'a Function> {
    let (mut reached, mut pending) = (Vec::<&Function>::new(), vec![from]);
    while let Some(caller) = pending.pop() {
        for name in caller.calls().filter_map(|call| call.path.as_name()) {
            let is_new = !reached.iter().any(|function| function.name() == name);
            let callee = block.iter().find(|function| is_new && function.name() == name);
            reached.extend(callee);
            pending.extend(callee);
        }
    }
    reached
}

impl<'a> Planner<'a> {
    pub(super) fn call(&mut self, call: &'a Call, subject: Reg) -> Step<'a> {
        let variable = call.path.as_ident().map(|name| self.scope.find_live(&name));
        let mut reads = if variable.is_some() { self.scope.peek(&call.path).reads } else { Vec::new() };
        reads.iter().for_each(|&var| self.scope.mark(var, Reader::Expression));
        let named = |member: &&Function| variable.flatten().is_none() && member.is_named_by(call);
        let member = self.group.iter().position(named);
        let values = call.values.as_ref().map(|values| self.scope.code(values, Reader::Expression));
        let Some(member) = member else {
            reads.extend(values.into_iter().flat_map(|values| values.reads));
            let (arguments, checks) = self.arguments(call, Self::argument);
            let going_on = self.arguments_going_on(call);
            return Step::Call { subject, call, reads, arguments, checks, going_on };
        };
        let (arguments, checks) = self.arguments(call, Self::routine);
        Step::Recurse { subject, call, member, values, arguments, checks }
    }

    fn routine(&mut self, pattern: &'a Pattern) -> Argument<'a> {
        if let Kind::Parameter(index) = pattern.kind {
            return Argument::Forward(index);
        }
        let outer = self.scope.entries.len();
        let (mut search, bound) = self.routine_search(pattern);
        if self.scope.entries.len() == outer {
            return Argument::Routine { search, copy: None };
        }
        let mistakes = self.scope.errors.count();
        let (mut copy, bound_by_copy) = self.routine_search(pattern);
        self.scope.errors.truncate(mistakes);
        self.scope.merge(&mut [(&mut search, bound), (&mut copy, bound_by_copy)]);
        Argument::Routine { search, copy: Some(copy) }
    }

    fn routine_search(&mut self, pattern: &'a Pattern) -> (Search<'a>, Vec<Entry>) {
        let outer = self.scope.entries.len();
        self.scope.routines += 1;
        let search = self.search(pattern);
        self.scope.routines -= 1;
        let bound = self.scope.live_since(outer);
        self.scope.retire(outer, Gone::SomeBranches);
        (search, bound)
    }

    fn arguments<T>(&mut self, call: &'a Call, plan: fn(&mut Self, &'a Pattern) -> T) -> (Vec<T>, Vec<Check>) {
        let function = call.path.tokens.to_string().replace(' ', "");
        let check = |span: Span, (fact, index), message, if_used| Check { span, fact, index, message, if_used };
        let (mut arguments, mut checks) = (Vec::new(), Vec::new());
        let mut bound: Vec<(usize, Entry)> = Vec::new();
        for (index, pattern) in call.arguments.iter().enumerate() {
            let (outer, appends, nexts) =
                (self.scope.entries.len(), self.appends.len(), self.rounds.last().map(|it| it.nexts));
            let uses = Vec::from_iter(bound.iter().map(|(_, entry)| self.scope.variables[entry.var.0].uses));
            arguments.push(plan(self, pattern));
            for ((earlier, Entry { name, var, .. }), uses) in bound.iter().zip(uses) {
                if self.scope.variables[var.0].uses > uses {
                    let message = format!(
                        "`{name}` would be read before it is bound: `{function}` may match this argument before the one that binds it"
                    );
                    checks.push(check(pattern.span, (Fact::After(*earlier), index), message, None));
                }
            }
            let own = self.scope.live_since(outer);
            if let Some(entry) = own.first() {
                let message = if entry.is_place() {
                    format!("`@` would be reached twice: `{function}` may match this argument more than once")
                } else {
                    format!(
                        "`{0}` would be bound twice: `{function}` may match this argument more than once; write `${0}[]` to collect each",
                        entry.name
                    )
                };
                checks.push(check(self.scope.span_of(entry.var), (Fact::AtMostOnce, index), message, None));
            }
            let goes_on = self.rounds.last().map(|round| round.nexts) != nexts;
            let append = self.appends.get(appends).map(|&(_, span)| span);
            if let Some(span) = append.or((goes_on && self.has_sequences).then_some(pattern.span)) {
                let message = format!("`{function}` matches this argument under `!`, where nothing can be appended");
                checks.push(check(span, (Fact::NeverNegated, index), message, None));
            }
            if let Some(round) = self.rounds.last().filter(|_| goes_on) {
                let message = format!(
                    "the variables after `then` would not be bound exactly once: `{function}` may skip or repeat this argument"
                );
                checks.push(check(pattern.span, (Fact::ExactlyOnce, index), message, Some((round.exports, 0))));
            }
            bound.extend(own.into_iter().map(|entry| (index, entry)));
        }
        for (index, entry) in bound {
            let what = if entry.is_place() {
                "`@` might not be reached".to_owned()
            } else {
                format!("`{}` might be unbound", entry.name)
            };
            let message =
                format!("{what}: `{function}` can succeed without matching this argument, or matches it under `!`");
            let if_used = Some((entry.var, self.scope.variables[entry.var.0].uses));
            checks.push(check(self.scope.span_of(entry.var), (Fact::Always, index), message, if_used));
        }
        (arguments, checks)
    }
}
