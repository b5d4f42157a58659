//! The syntax tree that the generator makes, the interpreter runs and `source` writes out.

use crate::matcher::Matcher;
use crate::scalar::Scalar;

/// A variable, a sequence or a place. No two in one case have the same number.
pub type Name = usize;

/// This name and the next two are spelled as the fields of `Tree::Node`, for the shorthand `Node { left }`.
pub const FIELD_NAMES: Name = 900;

/// The input of one match macro, with the pattern functions that it calls.
pub struct Case {
    pub(crate) matcher: Matcher,
    pub(crate) functions: Vec<Function>,
    pub(crate) clauses: Vec<Clause>,
    /// Whether the calls stand in a `macro_rules!`, where all variables are spelled `x` and only hygiene parts them.
    pub(crate) is_in_macro: bool,
    /// Whether there is a fair `match_all!` beside the depth-first one.
    pub(crate) has_fair: bool,
    /// Whether the search for one result is a `has_match!` of the first clause, and not a `match_first!`.
    pub(crate) only_asks: bool,
    /// Whether the search for one result is fair.
    pub first_is_fair: bool,
    /// Whether the number of results is the same, whichever way through a `once` or a `distinct` comes first.
    pub has_fixed_count: bool,
    /// The shortcuts that one more `match_all!` goes without, as a sum. `None` stands for `Literal`.
    pub without: Option<u8>,
    /// Whether the pattern asks only for a beginning of its lazy list, which may therefore have no end.
    pub is_open_ended: bool,
    pub(crate) capture: Option<Capture>,
}

/// How a case changes its Rust variable `turn`, which counts 0, 1, 2, 0 and so on.
#[derive(Clone, Copy, PartialEq)]
pub enum Capture {
    Assigned,
    Lent,
    /// A `Cell` that is set.
    Set,
}

pub struct Clause {
    pub pattern: Pattern,
    /// `a && b || c`. With no chain, there is no guard.
    pub guard: Vec<Vec<Link>>,
    /// What the body reads, and whether each is a sequence.
    pub body: Vec<(Name, bool)>,
    /// Whether the body changes the capture.
    pub advances: bool,
}

pub enum Link {
    Test(Expr, Test),
    /// `let Some(name) = half(number)`, which holds if the number is even.
    Half(Name, Expr),
    /// Changes the capture, and holds.
    Advance(Capture),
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
    Range(Bounds<Expr>),
    Predicate(Test),
    /// Also `[]`, `::`, `++` and tuples.
    Constructor(&'static str, Vec<Pattern>),
    /// `Node { .. }`, with the index of each field that it names.
    Record(Vec<(usize, Pattern)>),
    Not(Box<Pattern>),
    And(Vec<Pattern>),
    Or(Vec<Pattern>),
    Let(Name, Expr, Box<Pattern>),
    /// Also `distinct { p } then q`.
    Loop(Box<Loop>),
    Once(Box<Pattern>),
    /// `p as MATCHER`.
    As(Box<Pattern>, Matcher),
    /// `anywhere { p }` on a `Tree`, and whether a function gives the children.
    Anywhere(Box<Pattern>, bool),
    /// A constructor, after what its path begins with.
    Path(&'static str, Box<Pattern>),
    NextRound,
    /// Two steps, and the places that the first puts off.
    Sequential(Box<[Pattern; 2]>, Vec<Name>),
    Place(Name),
    Call {
        function: usize,
        values: Vec<Expr>,
        arguments: Vec<Pattern>,
    },
    /// A call through a Rust variable that holds the function.
    Indirect(Box<Pattern>),
    Parameter(usize),
    /// The same pattern in Rust's spelling, such as `[p, ..]` for `p :: _`.
    Respelled(Box<Pattern>),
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
    pub is_distinct: bool,
    pub is_greedy: bool,
    pub body: Pattern,
    pub then: Pattern,
}

#[derive(Clone)]
pub enum Count {
    /// The one round of `distinct { p } then q`, whose variables stay bound.
    Single,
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
    /// An `i32` variable plus a number, written with no call.
    Sum(Name, i32),
    /// An `i32` variable that is read only by a format string.
    Printed(Name),
    /// An integer as another primitive.
    Cast(Scalar, Box<Expr>),
    /// A value that keeps the very type of its target, where a pattern would write a literal or an array.
    Exact(Box<Expr>),
    /// A sequence's length.
    Length(Name),
    /// The weight of a sequence's last item.
    Last(Name),
    /// The sum of the weights in a sequence.
    Total(Name),
    /// An integer whose evaluation is recorded under this name.
    Traced(Name, Box<Expr>),
    /// The same in a guard, where every evaluation counts.
    Noted(Name, Box<Expr>),
    Captured(Capture),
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
