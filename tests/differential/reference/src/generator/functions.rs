//! Random pattern functions, and calls that respect how each uses its parameters.

use std::{iter, mem};

use super::collections::{cons, nil};
use super::{Duty, Generator, Rules, Variable};
use crate::matcher::{Container, Held, Kind, Matcher, Order};
use crate::pattern::{Function, Loop, Pattern, Signature};
use crate::scalar::Scalar;

/// So that a case stays quick to compile.
const MOST_FUNCTIONS: usize = 3;

/// What a caller must know of a function.
#[derive(Clone)]
pub(super) struct Callee {
    function: usize,
    parameters: Vec<Parameter>,
}

#[derive(Clone)]
struct Parameter {
    matcher: Matcher,
    usage: Usage,
    /// One that is matched once is matched before all of a higher rank.
    rank: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Usage {
    Once,
    Optional,
    Negated,
    Repeated,
}

impl Generator {
    pub(super) fn call(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        if !self.sees(matcher) || !self.rules.knows_types {
            return None;
        }
        let known = self.callees.iter().find(|callee| self.functions[callee.function].matcher == *matcher).cloned();
        let Callee { function, parameters } = known.filter(|_| self.rng.bool()).or_else(|| self.define(matcher))?;
        // A function for a tuple gives its argument the parts, which are of another type than the whole.
        let needs_whole = |duty: &Duty| duty.matcher == *matcher;
        if self.functions[function].signature == Signature::Exact
            && matcher.kind == Kind::Tuple
            && duties.iter().any(needs_whole)
        {
            return None;
        }
        // Duties go only where they are matched once, and in the order of the text.
        let takes_duties = |&at: &usize| {
            parameters[at].usage == Usage::Once && parameters[..at].iter().all(|it| it.rank < parameters[at].rank)
        };
        let takers = Vec::from_iter((0..parameters.len()).filter(takes_duties));
        let dealt = self.deal(duties, &Vec::from_iter(takers.iter().map(|&at| parameters[at].matcher.clone())))?;
        let values = (0..self.functions[function].values.len()).map(|_| self.integer()).collect();
        let (mut arguments, mut bound) = (Vec::new(), Vec::<(usize, Variable)>::new());
        for (at, Parameter { matcher, usage, rank }) in parameters.iter().enumerate() {
            let duties = takers.binary_search(&at).map_or(Vec::new(), |taker| dealt[taker].clone());
            let rules = Rules {
                binds: self.rules.binds && *usage != Usage::Repeated,
                appends: self.rules.appends && *usage != Usage::Negated,
                ..self.rules.clone()
            };
            let ((argument, own), _) = self.local(|this| {
                this.scope.extend(bound.iter().filter(|(earlier, _)| earlier < rank).map(|(_, it)| it.clone()));
                this.local(|this| this.under(rules, |this| this.argument(matcher, *usage, size / 2, duties)))
            });
            bound.extend(own.into_iter().filter(|_| *usage == Usage::Once).map(|variable| (*rank, variable)));
            arguments.push(argument);
        }
        self.scope.extend(bound.into_iter().map(|(_, variable)| variable));
        let call = Pattern::Call { function, values, arguments };
        Some(if self.rules.captures && self.one_in(4) { Pattern::Indirect(Box::new(call)) } else { call })
    }

    fn argument(&mut self, matcher: &Matcher, usage: Usage, size: usize, duties: Vec<Duty>) -> Pattern {
        let collects = usage == Usage::Repeated && self.rules.appends && self.rng.bool();
        if collects { self.append(matcher) } else { self.pattern(matcher, size, duties) }
    }

    fn signature(&mut self, matcher: &Matcher) -> Signature {
        let is_standard = matcher.order().is_some_and(Order::is_standard);
        let is_view = matcher.container() == Some(Container::View);
        // The type that the suite builds for these is not the target's.
        let is_made = is_view || matcher.container() == Some(Container::Iterator);
        match self.rng.u8(..4) {
            _ if matcher.held != Held::Borrowed => Signature::Inferred,
            0 => Signature::Inferred,
            choice if (choice == 1 || is_view) && is_standard && matcher.parts[0].held == Held::Borrowed => {
                Signature::AnyCollection
            }
            _ if is_made => Signature::Inferred,
            _ => Signature::Exact,
        }
    }

    /// Sometimes calls a new function with no signature, such as `fn f() = -1`.
    pub(super) fn named_literal(&mut self, matcher: &Matcher) -> Option<Pattern> {
        let is_possible = matcher.has_literals() && matcher.has_values() && self.functions.len() < MOST_FUNCTIONS;
        if !is_possible || !self.rules.knows_types || !self.one_in(if matcher.scalar == Scalar::U8 { 2 } else { 15 }) {
            return None;
        }
        let function = self.reserve(Signature::Inferred, matcher, 0);
        let literal = self.under(Rules::of(Signature::Inferred, matcher), |this| this.built(matcher, 0));
        self.functions[function].body = Pattern::Value(literal);
        Some(Pattern::Call { function, values: Vec::new(), arguments: Vec::new() })
    }

    /// Calls a new function that takes an element, or two as `twin` does. Its arguments match the first element, or
    /// a part of that, and the rest.
    pub(super) fn through_function(
        &mut self,
        matcher: &Matcher,
        head: fn(&mut Self, &Matcher) -> Pattern,
        rest: &dyn Fn(&mut Self) -> Pattern,
    ) -> Option<Pattern> {
        if !self.sees(matcher) || !self.rules.knows_types || self.functions.len() >= MOST_FUNCTIONS {
            return None;
        }
        let (signature, element) = (self.signature(matcher), &matcher.parts[0]);
        let part = if self.rng.bool() { element.clone() } else { self.pick(&element.reachable()) };
        let function = self.reserve(signature, matcher, 2);
        let callers = mem::take(&mut self.scope);
        self.enter(function);
        self.functions[function].body = self.under(Rules::of(signature, matcher), |this| {
            let first = this.pattern(element, 0, vec![Duty { pattern: Pattern::Parameter(0), matcher: part.clone() }]);
            if this.rng.bool() {
                return Self::anywhere(matcher, first, Pattern::Parameter(1));
            }
            let first = Pattern::And(vec![this.binder(element), first]);
            Self::anywhere(matcher, first, cons(this.key(element), Pattern::Parameter(1)))
        });
        self.scope = callers;
        let values = (0..self.functions[function].values.len()).map(|_| self.integer()).collect();
        Some(Pattern::Call { function, values, arguments: vec![head(self, &part), rest(self)] })
    }

    /// Calls a new function that is a `distinct loop`. Its argument is the ending, whose length the loop can use.
    pub(super) fn ending(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let is_possible = self.has_distinct(matcher) && self.rules.knows_types && self.functions.len() < MOST_FUNCTIONS;
        if !is_possible || self.signature(matcher) != Signature::Exact {
            return None;
        }
        self.cuts += 1;
        let function = self.reserve(Signature::Exact, matcher, 1);
        let callers = mem::take(&mut self.scope);
        self.enter(function);
        self.functions[function].body = self.under(Rules::of(Signature::Exact, matcher), |this| {
            let (count, length, is_greedy) = (this.count(true, true), this.pick(&[1, 1, 2]), this.one_in(3));
            let (body, then) = (this.taking(matcher, length, true), Pattern::Parameter(0));
            Pattern::Loop(Box::new(Loop { counter: None, count, is_distinct: true, is_greedy, body, then }))
        });
        self.scope = callers;
        let values = (0..self.functions[function].values.len()).map(|_| self.integer()).collect();
        let is_short = duties.is_empty() && !self.one_in(4);
        let ending = if is_short { self.short(matcher) } else { self.pattern(matcher, size / 2, duties.to_vec()) };
        Some(Pattern::Call { function, values, arguments: vec![ending] })
    }

    fn define(&mut self, matcher: &Matcher) -> Option<Callee> {
        if self.functions.len() >= MOST_FUNCTIONS {
            return None;
        }
        let signature = self.signature(matcher);
        let can_recurse =
            signature != Signature::Inferred && (matcher.uses_up_elements() || matcher.kind == Kind::Tree);
        let callers = mem::take(&mut self.scope);
        let callee = self.under(Rules::of(signature, matcher), |this| {
            if can_recurse && this.rng.bool() {
                this.recursive(signature, matcher)
            } else {
                this.plain(signature, matcher)
            }
        });
        self.scope = callers;
        self.callees.push(callee.clone());
        Some(callee)
    }

    /// Adds a function whose body is yet to be made, and gives its index.
    fn reserve(&mut self, signature: Signature, matcher: &Matcher, parameters: usize) -> usize {
        let count = if signature == Signature::Inferred { 0 } else { self.pick(&[0, 0, 1, 1, 2]) };
        let values = (0..count).map(|_| self.name()).collect();
        self.functions.push(Function {
            signature,
            matcher: matcher.clone(),
            values,
            parameters,
            body: Pattern::Wildcard,
        });
        self.functions.len() - 1
    }

    fn enter(&mut self, function: usize) {
        let value = |&name| Variable { name, matcher: Some(Matcher::integer()), is_sequence: false };
        self.scope = self.functions[function].values.iter().map(value).collect();
    }

    fn plain(&mut self, signature: Signature, matcher: &Matcher) -> Callee {
        let mut ranks = Vec::from_iter(0..self.pick(&[0, 1, 1, 2, 2, 2, 3]));
        self.rng.shuffle(&mut ranks);
        let usages = [Usage::Once, Usage::Once, Usage::Once, Usage::Negated, Usage::Optional, Usage::Repeated];
        // With no signature, nothing says that two uses have the same type.
        let usages = &usages[..usages.len() - usize::from(signature == Signature::Inferred)];
        let parameter = |rank| Parameter { matcher: self.pick(&matcher.reachable()), usage: self.pick(usages), rank };
        let parameters = Vec::from_iter(ranks.into_iter().map(parameter));
        let mut in_order = Vec::from_iter(parameters.iter().enumerate());
        in_order.sort_by_key(|(_, parameter)| parameter.rank);
        let mut duties = Vec::new();
        for (index, Parameter { matcher, usage, .. }) in in_order {
            let pattern = match (usage, Pattern::Parameter(index)) {
                (Usage::Negated, it) => Pattern::Not(Box::new(it)),
                (Usage::Optional, it) => Pattern::Or(vec![it, Pattern::Wildcard]),
                (_, it) => it,
            };
            let count = if *usage == Usage::Repeated { 2 } else { 1 };
            duties.extend(iter::repeat_n(Duty { pattern, matcher: matcher.clone() }, count));
        }
        let function = self.reserve(signature, matcher, parameters.len());
        self.enter(function);
        let size = self.rng.usize(1..=3);
        self.functions[function].body = self.pattern(matcher, size, duties);
        Callee { function, parameters }
    }

    /// One function, or two that call each other. Each step matches parameter 0, and the end matches parameter 1.
    fn recursive(&mut self, signature: Signature, matcher: &Matcher) -> Callee {
        let each =
            if matcher.is_collection() { matcher.parts[0].clone() } else { matcher.matchers_of("Node").remove(1) };
        let end = self.pick(&matcher.reachable());
        let duty =
            |index, matcher: &Matcher| vec![Duty { pattern: Pattern::Parameter(index), matcher: matcher.clone() }];
        let group = Vec::from_iter((0..self.pick(&[1, 1, 1, 2])).map(|_| self.reserve(signature, matcher, 2)));
        for (&function, &next) in iter::zip(&group, group.iter().cycle().skip(1)) {
            self.enter(function);
            let mut stop = self.pattern(matcher, 0, duty(1, &end));
            if matcher.is_collection() && end == *matcher && self.rng.bool() {
                stop = Pattern::And(vec![nil(), stop]);
            }
            let head = self.pattern(&each, 1, duty(0, &each));
            let values = (0..self.functions[next].values.len()).map(|_| self.integer()).collect();
            let arguments =
                vec![self.passed_on(&each, false, duty(0, &each)), self.passed_on(&end, true, duty(1, &end))];
            let call = Duty { pattern: Pattern::Call { function: next, values, arguments }, matcher: matcher.clone() };
            let size = self.pick(&[0, 0, 1]);
            let tail = self.pattern(matcher, size, vec![call]);
            let step = match self.pick(&[0, 2]) {
                _ if matcher.is_collection() => cons(head, tail),
                side => Pattern::Record(vec![(1, head), (side, tail)]),
            };
            // The stop binds nothing, so either branch may be written first.
            let mut branches = vec![stop, step];
            self.rng.shuffle(&mut branches);
            self.functions[function].body = Pattern::Or(branches);
        }
        let parameter = |matcher, usage| Parameter { matcher, usage, rank: 0 };
        Callee { function: group[0], parameters: vec![parameter(each, Usage::Repeated), parameter(end, Usage::Once)] }
    }

    /// An argument of a recursive call: the parameter itself, or a pattern round it.
    fn passed_on(&mut self, matcher: &Matcher, binds: bool, parameter: Vec<Duty>) -> Pattern {
        let (size, rules) = (self.pick(&[0, 0, 1]), Rules { binds, appends: false, ..self.rules.clone() });
        self.local(|this| this.under(rules, |this| this.pattern(matcher, size, parameter))).0
    }
}
