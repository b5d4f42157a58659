//! The syntax tree that the generator makes, the interpreter runs and `source` writes out.

use crate::matcher::Matcher;

/// A variable, a sequence or a place. No two in one case have the same number.
pub type Name = usize;

/// The input of one match macro, with the pattern functions that it calls.
pub struct Case {
    pub(crate) matcher: Matcher,
    pub(crate) functions: Vec<Function>,
    pub(crate) clauses: Vec<Clause>,
    /// Whether `match_first!` and `has_match!` search fairly.
    pub first_is_fair: bool,
}

pub struct Clause {
    pub pattern: Pattern,
    pub guard: Option<(Expr, Test)>,
    /// What the body reads, and whether each is a sequence.
    pub body: Vec<(Name, bool)>,
}

pub struct Function {
    pub signature: Signature,
    pub matcher: Matcher,
    pub values: Vec<Name>,
    pub parameters: usize,
    pub body: Pattern,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Signature {
    Inferred,
    Exact,
    /// `impl CollectionOf<M>`.
    AnyCollection,
}

#[derive(Clone)]
pub enum Pattern {
    Wildcard,
    Variable(Name),
    At(Name, Box<Pattern>),
    Append(Name),
    Value(Expr),
    Range(Bounds<i32>),
    Predicate(Test),
    /// Also `[]`, `::`, `++` and tuples.
    Constructor(&'static str, Vec<Pattern>),
    /// `Node { .. }`, with the index of each field that it names.
    Record(Vec<(usize, Pattern)>),
    Not(Box<Pattern>),
    And(Vec<Pattern>),
    Or(Vec<Pattern>),
    Let(Name, Expr, Box<Pattern>),
    Loop(Box<Loop>),
    NextRound,
    /// Two steps, and the places that the first puts off.
    Sequential(Box<[Pattern; 2]>, Vec<Name>),
    Place(Name),
    Call {
        function: usize,
        values: Vec<Expr>,
        arguments: Vec<Pattern>,
    },
    Parameter(usize),
}

#[derive(Clone)]
pub struct Bounds<T> {
    pub low: Option<T>,
    pub high: Option<T>,
    pub inclusive: bool,
}

#[derive(Clone)]
pub struct Loop {
    pub counter: Option<Name>,
    pub count: Count,
    pub body: Pattern,
    pub then: Pattern,
}

#[derive(Clone)]
pub enum Count {
    Exactly(usize),
    /// The integer, modulo 3.
    Computed(Expr),
    Within(Bounds<usize>),
}

#[derive(Clone)]
pub enum Expr {
    Int(i32),
    Variable(Name),
    /// A variable's weight plus a number.
    Weight(Name, i32),
    /// A sequence's length.
    Length(Name),
    /// The weight of a sequence's last item.
    Last(Name),
    /// The sum of the weights in a sequence.
    Total(Name),
    /// An integer whose evaluation is recorded under this name.
    Traced(Name, Box<Expr>),
    /// A collection, tuple or variant of the matcher's type.
    Node(Matcher, &'static str, Vec<Expr>),
}

/// A condition on a weight.
#[derive(Clone)]
pub enum Test {
    Even,
    Below(Expr),
    Above(Expr),
    Unlike(Expr),
}
