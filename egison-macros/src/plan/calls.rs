//! Plans calls of pattern functions, and what their arguments' variables rely on.

use itertools::Itertools;

use super::planner::Planner;
use super::scope::Reader;
use super::{Argument, Check, Fact, Given, Item, Lengths, Op, Reg, Search, Step, Var, Variable};
use crate::syntax::function::Function;
use crate::syntax::{Call, Kind, Pattern};

/// The functions of the block that `function` calls and that call it back, itself first. Empty if it does not recurse.
pub fn group_of<'a>(function: &'a Function, block: &'a [Function]) -> Vec<&'a Function> {
    let calls_back = |other: &&Function| reachable(other, block).iter().any(|it| std::ptr::eq(*it, function));
    reachable(function, block).into_iter().filter(calls_back).sorted_by_key(|it| !std::ptr::eq(*it, function)).collect()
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
            let given = self.arguments(call, Self::argument);
            let is_asked = self.rounds.iter().any(|round| round.written.distinct);
            let goes_on = |argument: &Pattern| is_asked && argument.has(|kind| matches!(kind, Kind::NextRound));
            let going_on = call.arguments.iter().positions(goes_on).collect();
            return Step::Call { subject, call, reads, given, going_on };
        };
        Step::Recurse { subject, call, member, values, given: self.arguments(call, Self::routine) }
    }

    /// An argument of a call that is not recursive.
    fn argument(&mut self, pattern: &'a Pattern) -> Search<'a> {
        let (appends, mut search) = (self.appends.len(), self.search(pattern));
        let settles = !search.items.is_empty() && !pattern.has_parameter() && !pattern.is_dots();
        let ops = [(self.appends.len() > appends).then_some(Op::Appending), settles.then_some(Op::Settle(search.root))];
        search.items.splice(..0, ops.into_iter().flatten().map(|op| (pattern.span, Item::Op(op))));
        search
    }

    fn routine(&mut self, pattern: &'a Pattern) -> Argument<'a> {
        if let Kind::Parameter(index) = pattern.kind {
            return Argument { forwards: Some(index), searches: Vec::new() };
        }
        self.scope.routines += 1;
        let (outer, routine) = (self.scope.entries.len(), self.branch(pattern));
        let mistakes = self.scope.errors.count();
        let copy = (self.scope.entries.len() > outer).then(|| self.branch(pattern));
        self.scope.errors.truncate(mistakes);
        self.scope.routines -= 1;
        Argument { forwards: None, searches: self.scope.merge([routine].into_iter().chain(copy).collect()) }
    }

    fn arguments<T>(&mut self, call: &'a Call, plan: fn(&mut Self, &'a Pattern) -> T) -> Given<T> {
        let function = call.path.unspaced();
        let (mut arguments, mut checks, mut bound) = (Vec::new(), Vec::new(), Vec::<(usize, Var)>::new());
        for (index, pattern) in call.arguments.iter().enumerate() {
            let (outer, appends) = (self.scope.entries.len(), self.appends.len());
            let uses = Vec::from_iter(bound.iter().map(|&(earlier, var)| (earlier, var, self.scope[var].uses)));
            arguments.push(plan(self, pattern));
            for (earlier, var, _) in uses.into_iter().filter(|&(_, var, uses)| self.scope[var].uses > uses) {
                let why = format!("`{function}` may match this argument before the one that binds it");
                let message = format!("`{}` would be read before it is bound: {why}", self.scope[var].key);
                checks.push(Check { span: pattern.span, fact: Fact::After, index, earlier, message, if_used: None });
            }
            let mut check =
                |span, fact, message, if_used| checks.push(Check { span, fact, index, earlier: 0, message, if_used });
            let own = self.scope.live_since(outer);
            if let Some(first @ Variable { key: name, .. }) = own.first().map(|&var| &self.scope[var]) {
                let why = format!("`{function}` may match this argument more than once");
                let message = match first.is_place() {
                    true => format!("`@` would be reached twice: {why}"),
                    false => format!("`{name}` would be bound twice: {why}; write `${name}[]` to collect each"),
                };
                check(first.name.span(), Fact::AtMostOnce, message, None);
            }
            let round = self.rounds.last().filter(|_| pattern.next_rounds() != Lengths::ZERO);
            let append = self.appends.get(appends).map(|&(_, span)| span);
            if let Some(span) = append.or((round.is_some() && self.has_sequences).then_some(pattern.span)) {
                let message = format!("`{function}` matches this argument under `!`, where nothing can be appended");
                check(span, Fact::NeverNegated, message, None);
            }
            if let Some(round) = round {
                let why = format!("`{function}` may skip or repeat this argument");
                let message = format!("the variables after `then` would not be bound exactly once: {why}");
                check(pattern.span, Fact::ExactlyOnce, message, Some((round.exports, 0)));
            }
            bound.extend(own.into_iter().map(|var| (index, var)));
        }
        let why = format!("`{function}` can succeed without matching this argument, or matches it under `!`");
        for (index, var) in bound {
            let variable @ Variable { name, key, uses, .. } = &self.scope[var];
            let what =
                if variable.is_place() { "`@` might not be reached" } else { &format!("`{key}` might be unbound") };
            let (message, if_used) = (format!("{what}: {why}"), Some((var, *uses)));
            checks.push(Check { span: name.span(), fact: Fact::Always, index, earlier: 0, message, if_used });
        }
        Given { arguments, checks }
    }
}
