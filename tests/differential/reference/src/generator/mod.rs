//! Makes a well-typed, well-scoped case from a seed.
//!
//! A pattern is made from left to right, so the scope always holds what it may read. What must occur exactly once on
//! every path (`...`, `@`, a parameter, a variable that all branches bind) is handed down as a [`Duty`].

mod any_type;
mod collections;
mod cuts;
mod dead_ends;
mod expressions;
mod functions;
mod guards;
mod keys;
mod matchers;
mod patterns;
mod repetition;
mod targets;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use fastrand::Rng;

pub use self::targets::{shrunk, targets};
use crate::matcher::{Container, Matcher, Order};
use crate::pattern::{Capture, Clause, Function, Name, Pattern, Signature};
use crate::{Case, interpreter, source};

/// Long enough to be worth compiling, and short enough to read when it fails.
const CHARACTERS: RangeInclusive<usize> = 16..=240;

/// The case of this seed. Most random patterns match nothing and would prove little, so those are passed over.
pub fn case(seed: u64) -> Case {
    let mut rng = Rng::with_seed(seed);
    let matcher = matchers::any(&mut rng);
    let samples = targets::short(&matcher, &mut rng, 12);
    let aim = pick(&mut rng, &[Aim::Variety, Aim::Variety, Aim::Rewrites, Aim::Rewrites, Aim::Repetition]);
    // The values of special clauses are computed before the constructor runs.
    let is_timely = matcher.reachable().iter().all(|part| part.order() != Some(Order::Strip));
    let capture = pick(&mut rng, &[Capture::Assigned, Capture::Assigned, Capture::Lent, Capture::Set]);
    let capture = (is_timely && rng.u8(..6) == 0).then_some(capture);
    let is_open_ended = matcher.container() == Some(Container::LazyList) && capture.is_none() && rng.bool();
    loop {
        let generator = Generator { traces: is_timely, capture, is_open_ended, ..Generator::new(rng.fork(), aim) };
        let case = generator.case(matcher.clone());
        if !CHARACTERS.contains(&source::length(&case)) {
            continue;
        }
        let outcomes = Vec::from_iter(samples.iter().map(|target| interpreter::run(&case, target, 2000)));
        let matches = |clause| outcomes.iter().any(|outcome| outcome.rows.iter().any(|row| row.0 == clause));
        if (0..case.clauses.len()).all(matches) && outcomes.iter().any(|it| it.rows.len() != outcomes[0].rows.len()) {
            return case;
        }
    }
}

/// A pattern that must be placed under this matcher, once on every path. Duties keep their order.
#[derive(Clone)]
struct Duty {
    pattern: Pattern,
    matcher: Matcher,
}

#[derive(Clone)]
struct Variable {
    name: Name,
    /// `None` for a loop's counter.
    matcher: Option<Matcher>,
    is_sequence: bool,
}

/// What the language allows at the point that is being made.
#[derive(Clone)]
struct Rules {
    /// Not in an argument that is matched twice.
    binds: bool,
    /// Not in an argument that is matched under `!`.
    appends: bool,
    /// Not in a function with no signature, whose expressions are only variables and literals.
    knows_types: bool,
    /// The collection of a function that serves any, which offers nothing but its constructors.
    opaque: Option<Matcher>,
    /// Not in a function, which sees no Rust variable.
    captures: bool,
}

impl Rules {
    fn of(signature: Signature, matcher: &Matcher) -> Self {
        let knows_types = signature != Signature::Inferred;
        let opaque = (signature == Signature::AnyCollection).then(|| matcher.clone());
        Self { binds: true, appends: knows_types, knows_types, opaque, captures: false }
    }
}

/// Which forms a case favours.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Variety,
    /// The shapes that the macros rewrite.
    Rewrites,
    /// Loops, `distinct` and `once`.
    Repetition,
}

struct Generator {
    rng: Rng,
    aim: Aim,
    is_in_macro: bool,
    /// Not with special clauses, whose values are computed before the constructor runs.
    traces: bool,
    is_in_guard: bool,
    capture: Option<Capture>,
    is_open_ended: bool,
    /// Whether there is a loop that only a depth-first search is sure to leave.
    idles: bool,
    names: Name,
    /// The fields that have given their names to variables.
    fields: Vec<usize>,
    /// How many `once` and `distinct` there are.
    cuts: usize,
    reads_sequences: bool,
    scope: Vec<Variable>,
    rules: Rules,
    functions: Vec<Function>,
    callees: Vec<functions::Callee>,
}

impl Generator {
    fn new(mut rng: Rng, aim: Aim) -> Self {
        Self {
            is_in_macro: rng.u8(..4) == 0,
            rng,
            aim,
            traces: true,
            is_in_guard: false,
            capture: None,
            is_open_ended: false,
            idles: false,
            names: 0,
            fields: Vec::new(),
            cuts: 0,
            reads_sequences: false,
            scope: Vec::new(),
            rules: Rules { captures: true, ..Rules::of(Signature::Exact, &Matcher::integer()) },
            functions: Vec::new(),
            callees: Vec::new(),
        }
    }

    fn case(mut self, matcher: Matcher) -> Case {
        let count = if self.is_open_ended { 1 } else { self.pick(&[1, 1, 1, 1, 1, 1, 1, 2, 2, 3]) };
        let clauses = Vec::from_iter((0..count).map(|_| self.clause(&matcher, if count == 1 { 4 } else { 2 })));
        let is_one_cut =
            matches!(&clauses[..], [clause] if clause.guard.is_empty() && cuts::ends_the_search(&clause.pattern));
        let may_be_fair = self.capture.is_none() && !self.idles;
        Case {
            has_fair: may_be_fair && (self.rng.bool() || matcher.holds(Container::LazyList)),
            without: self.rng.bool().then(|| 1 << self.rng.u8(..6)),
            is_open_ended: self.is_open_ended && may_be_fair,
            capture: self.capture,
            only_asks: count == 1 && self.one_in(3),
            first_is_fair: may_be_fair && self.one_in(6),
            has_fixed_count: is_one_cut && self.cuts == 1 && !self.reads_sequences,
            is_in_macro: self.is_in_macro,
            functions: self.functions,
            matcher,
            clauses,
        }
    }

    fn clause(&mut self, matcher: &Matcher, most: usize) -> Clause {
        self.scope.clear();
        let size = self.rng.usize(2..=most);
        let pattern =
            if self.is_open_ended { self.beginning(matcher) } else { self.pattern(matcher, size, Vec::new()) };
        self.is_in_guard = true;
        let guard = self.guard();
        self.is_in_guard = false;
        // A variable that nobody reads lets the macros leave out work.
        let body = self.scope.iter().filter(|_| self.rng.u8(..6) > 0).map(|it| (it.name, it.is_sequence)).collect();
        Clause { pattern, guard, body, advances: self.capture.is_some() && !self.one_in(6) }
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        pick(&mut self.rng, options)
    }

    fn name(&mut self) -> Name {
        self.names += 1;
        self.names
    }

    fn declare(&mut self, matcher: Option<&Matcher>) -> Name {
        let name = self.name();
        self.scope.push(Variable { name, matcher: matcher.cloned(), is_sequence: false });
        name
    }

    /// Takes the variables that `make` binds out of the scope. Sequences stay.
    fn local<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> (T, Vec<Variable>) {
        let outer = self.scope.len();
        let made = make(self);
        (made, self.scope.extract_if(outer.., |variable| !variable.is_sequence).collect())
    }

    fn under<T>(&mut self, rules: Rules, make: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.rules, rules);
        let made = make(self);
        self.rules = outer;
        made
    }

    /// Whether the Rust type under this matcher is known here, so that variables and expressions can use it.
    fn sees(&self, matcher: &Matcher) -> bool {
        self.rules.opaque.as_ref().is_none_or(|opaque| !matcher.reaches(opaque))
    }

    fn may_bind(&self, matcher: &Matcher) -> bool {
        self.rules.binds && self.sees(matcher)
    }
}

fn pick<T: Clone>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())].clone()
}
