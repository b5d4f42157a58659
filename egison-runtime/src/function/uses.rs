//! How a body uses its parameters, worked out at compile time. A caller checks its arguments' variables against it.

use crate::search::SearchFlags;

/// The most parameters that a function can have.
pub(super) const MAX_PARAMETERS: usize = 12;

/// A summary of a pattern. Each `u16` is a set of parameters.
///
/// Every method takes `self` by value, so that no method of a user's blanket trait is found before it.
#[derive(Clone, Copy)]
pub struct Uses {
    /// Matched somewhere.
    any: u16,
    /// Matched under a `!`.
    negated: u16,
    /// Matched on some path, and its variables kept.
    may: u16,
    /// Matched on every path, and its variables kept.
    must: u16,
    /// Matched, on every path, against a rest that only `::` has taken from and that nothing else has looked at.
    takes: u16,
    /// For each parameter, those that may have been matched when it is.
    may_precede: [u16; MAX_PARAMETERS],
    /// For each parameter, those that must have been.
    must_precede: [u16; MAX_PARAMETERS],
}

const EMPTY_SETS: [u16; MAX_PARAMETERS] = [0; MAX_PARAMETERS];
const FULL_SETS: [u16; MAX_PARAMETERS] = [!0; MAX_PARAMETERS];

const fn has(set: u16, parameter: usize) -> bool {
    set >> parameter & 1 == 1
}

impl Uses {
    /// A pattern with no parameters in it.
    pub const NONE: Self =
        Self { any: 0, negated: 0, may: 0, must: 0, takes: 0, may_precede: EMPTY_SETS, must_precede: FULL_SETS };
    /// A pattern with no results: where the summary of a recursive function starts.
    pub const NEVER: Self = Self { must: u16::MAX, ..Self::NONE };
    /// A function of which nothing is known.
    pub const UNKNOWN: Self =
        Self { any: !0, negated: !0, may: !0, may_precede: FULL_SETS, must_precede: EMPTY_SETS, ..Self::NONE };

    /// A parameter.
    pub const fn parameter(index: usize) -> Self {
        let mut uses = Self { any: 1 << index, may: 1 << index, must: 1 << index, takes: 1 << index, ..Self::NONE };
        uses.must_precede[index] = 0;
        uses
    }

    /// `self | other`.
    pub const fn or(mut self, other: Self) -> Self {
        self.any |= other.any;
        self.negated |= other.negated;
        self.may |= other.may;
        self.must &= other.must;
        self.takes &= other.takes;
        let mut index = 0;
        while index < MAX_PARAMETERS {
            self.may_precede[index] |= other.may_precede[index];
            self.must_precede[index] &= other.must_precede[index];
            index += 1;
        }
        self
    }

    const fn preceded_by(mut self, may: u16, must: u16) -> Self {
        let mut index = 0;
        while index < MAX_PARAMETERS {
            if has(self.any, index) {
                self.may_precede[index] |= may;
                self.must_precede[index] |= must;
            }
            index += 1;
        }
        self
    }

    /// `self`, then `next`.
    pub const fn then(self, next: Self) -> Self {
        Self { must: self.must | next.must, takes: 0, ..self.or(next.preceded_by(self.may, self.must)) }
    }

    /// `self :: tail`.
    pub const fn cons(self, tail: Self) -> Self {
        Self { takes: tail.takes & !self.any, ..self.then(tail) }
    }

    /// `!self`.
    pub const fn negate(self) -> Self {
        Self { negated: self.any, may: 0, must: 0, takes: 0, ..self }
    }

    /// `self`, any number of times.
    pub const fn repeat(self) -> Self {
        self.then(self).or(Self::NONE)
    }

    /// A call of the function `self` on these arguments.
    pub const fn call(self, arguments: &[Self]) -> Self {
        let (mut all, mut takes, mut repeated) = (Self::NONE, 0, 0);
        let mut index = 0;
        while index < arguments.len() {
            takes |= if has(self.takes, index) { arguments[index].takes } else { 0 };
            repeated |= all.any & arguments[index].any;
            if has(self.any, index) {
                let (mut may, mut must, mut other) = (0, 0, 0);
                while other < arguments.len() {
                    may |= if has(self.may_precede[index], other) { arguments[other].may } else { 0 };
                    must |= if has(self.must_precede[index], other) { arguments[other].must } else { 0 };
                    other += 1;
                }
                let mut argument = arguments[index].preceded_by(may, must);
                argument.negated |= if has(self.negated, index) { argument.any } else { 0 };
                argument.may &= if has(self.may, index) { !0 } else { 0 };
                all = Self { must: all.must, ..all.or(argument) };
            }
            all.must |= if has(self.must, index) { arguments[index].must } else { 0 };
            index += 1;
        }
        Self { takes: takes & !repeated, ..all }
    }

    /// What a `distinct loop` must allow for, if it gives its `...` to this parameter.
    pub(super) const fn flags(self, parameter: usize) -> SearchFlags {
        SearchFlags {
            skips_arguments: !has(self.must, parameter),
            looks_aside: !has(self.takes, parameter),
            ..SearchFlags::NONE
        }
    }

    /// What may go wrong with an argument's variables: 1 if some path matches the parameter while they are bound,
    /// 2 if some result has not matched it, 4 if it stands under `!`, and 8 if the first may not have been matched.
    pub const fn faults(self, parameter: usize) -> usize {
        has(self.may_precede[parameter], parameter) as usize
            + 2 * !has(self.must, parameter) as usize
            + 4 * has(self.negated, parameter) as usize
            + 8 * !has(self.must_precede[parameter], 0) as usize
    }

    /// Whether a parameter is matched at most once (`kind` 0), always (1), never under `!` (2), exactly once (3), or
    /// only after `earlier` (4).
    pub const fn holds(self, kind: usize, parameter: usize, earlier: usize) -> bool {
        match kind {
            0..=2 => self.faults(parameter) >> kind & 1 == 0,
            3 => self.faults(parameter) & 3 == 0,
            _ => has(self.must_precede[parameter], earlier),
        }
    }

    /// The error for each kind of fact that does not hold.
    pub(crate) const DENIALS: [&str; 5] = [
        "a variable would be bound twice: the pattern function may match its argument more than once",
        "a variable might be unbound: the pattern function can succeed without matching its argument",
        "the pattern function matches an argument under `!`, where nothing can be appended",
        "the variables after `then` would not be bound exactly once: the pattern function may skip or repeat `...`",
        "a variable would be read before it is bound: the pattern function may match a later argument first",
    ];
}
