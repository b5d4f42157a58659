//! Makes a well-typed, well-scoped case from a seed.
//!
//! A pattern is made from left to right, so the scope always holds what it may read. What must occur exactly once on
//! every path (`...`, `@`, a parameter, a variable that all branches bind) is handed down as a [`Duty`].

mod collections;
mod expressions;
mod functions;
mod matchers;
mod patterns;
mod repetition;
mod targets;
#[cfg(test)]
mod tests;

use fastrand::Rng;

pub use self::targets::{shrunk, targets};
use crate::matcher::Matcher;
use crate::pattern::{Clause, Function, Name, Pattern, Signature};
use crate::{Case, interpreter, source};

/// Keeps a case quick to compile, and short enough to read when it fails.
const MOST_CHARACTERS: usize = 240;

/// The case of this seed. Most random patterns match nothing and would prove little, so those are passed over.
pub fn case(seed: u64) -> Case {
    let mut rng = Rng::with_seed(seed);
    let matcher = matchers::any(&mut rng);
    let samples = targets::short(&matcher, &mut rng, 12);
    let is_aimed = rng.u8(..5) < 2;
    loop {
        let case = Generator::new(rng.fork(), is_aimed).case(matcher.clone());
        if source::length(&case) > MOST_CHARACTERS {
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
}

impl Rules {
    fn of(signature: Signature, matcher: &Matcher) -> Self {
        let knows_types = signature != Signature::Inferred;
        let opaque = (signature == Signature::AnyCollection).then(|| matcher.clone());
        Self { binds: true, appends: knows_types, knows_types, opaque }
    }
}

struct Generator {
    rng: Rng,
    /// Whether the case keeps to the forms that the macros rewrite.
    is_aimed: bool,
    names: Name,
    scope: Vec<Variable>,
    rules: Rules,
    functions: Vec<Function>,
    callees: Vec<functions::Callee>,
}

impl Generator {
    fn new(rng: Rng, is_aimed: bool) -> Self {
        let rules = Rules::of(Signature::Exact, &Matcher::integer());
        Self { rng, is_aimed, names: 0, scope: Vec::new(), rules, functions: Vec::new(), callees: Vec::new() }
    }

    fn case(mut self, matcher: Matcher) -> Case {
        let count = self.pick(&[1, 1, 1, 1, 1, 1, 1, 2, 2, 3]);
        let clauses = (0..count).map(|_| self.clause(&matcher, if count == 1 { 4 } else { 2 })).collect();
        Case { matcher, clauses, first_is_fair: self.one_in(6), functions: self.functions }
    }

    fn clause(&mut self, matcher: &Matcher, most: usize) -> Clause {
        self.scope.clear();
        let size = self.rng.usize(2..=most);
        let pattern = self.pattern(matcher, size, Vec::new());
        let guard = (!self.scope.is_empty() && self.one_in(3)).then(|| (self.reading(), self.test()));
        // A variable that nobody reads lets the macros leave out work.
        let body = self.scope.iter().filter(|_| self.rng.u8(..6) > 0).map(|it| (it.name, it.is_sequence)).collect();
        Clause { pattern, guard, body }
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
