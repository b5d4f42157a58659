//! Checks a pattern's variables and lays it out as nested loops.
//!
//! A [`Search`] is a list of straight-line [`Op`]s and of [`Step`]s, each of which is a loop round all that follows
//! it. A failed test goes on with the nearest loop before it.

mod calls;
mod distinct;
mod hints;
mod lower;
mod passes;
mod planner;
mod repetition;

mod scans;
mod scope;
mod shortcuts;
mod walk;

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};

pub use calls::group_of;
pub use distinct::DistinctOp;
pub use hints::{SHAPE_DEPTH, Shape, passes_values};
pub use passes::gates::{Enclosure, place as place_gates};
pub use passes::keys::{Key, Owner};
pub use passes::repeats::{Read, Repeats};
pub use planner::Planner;
pub use repetition::Repetition;
pub use scans::{FinalLoop, may_resume};
pub use scope::{Reader, Variable};

pub use crate::syntax::Lengths;
use crate::syntax::guard::{Binding, LetChain};
use crate::syntax::{Call, Expr, Kind, Name, Pattern};

/// A subject or the value of a variable. The expander decides where it is kept.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub struct Reg(pub usize);

/// An index into the planner's variables.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(pub usize);

/// A user's expression and the variables that it may read.
#[derive(Clone)]
pub struct Code<'a> {
    pub expr: &'a Expr,
    pub reads: Vec<Var>,
}

#[derive(Default)]
pub struct Search<'a> {
    pub root: Reg,
    pub items: Vec<(Span, Item<'a>)>,
    /// For each subject that an item takes out of another, that other and what it is to it.
    pub origins: BTreeMap<Reg, (Reg, Role)>,
}

pub enum Role {
    /// The head of a `::`, with its pick, and whether the chain ends in `[]`.
    Head(Reg, bool),
    Tail,
    Left,
    Right,
    /// All the parts of a constructor.
    Parts,
    Part(Part),
    Other,
}

/// One step into an element.
#[derive(Clone, PartialEq, Debug)]
pub enum Part {
    OfTuple(usize),
    Numbered(String, usize),
    Named(String, String),
}

impl Part {
    /// The step to a child of a tuple or a constructor, unless that is counted from the end.
    fn of(pattern: &Pattern, index: usize) -> Option<Self> {
        match (&pattern.kind, pattern.name().map(|name| name.last.to_string())) {
            (Kind::Elided { front, .. }, _) if index >= *front => None,
            (Kind::Record { fields, .. }, Some(name)) => Some(Self::Named(name, fields[index].to_string())),
            (_, Some(name)) => Some(Self::Numbered(name, index)),
            (_, None) => Some(Self::OfTuple(index)),
        }
    }
}

pub enum Item<'a> {
    Op(Op<'a>),
    Step(Step<'a>),
}

pub enum Op<'a> {
    /// `$x`
    Bind(Reg, Var),
    /// `let x: Type = value`
    Let(Var, Option<&'a TokenStream>, Code<'a>),
    /// Sets a variable to a value parameter of the running function.
    Argument(Var, usize),
    /// Sets a variable to the number of the innermost round. The flag says to warn if nothing reads it.
    Counter(Var, bool),
    /// Sets a variable to another, or to a subject.
    Copy { to: Var, from: Reg },
    /// Empties a sequence.
    Clear(Var),
    /// Marks an argument that appends to a sequence, which a loop in the function called cannot take back.
    Appending,
    /// Part of the `distinct` or the loop of this id, with the subject that it reads and the one that it sets.
    Distinct(usize, DistinctOp, [Reg; 2]),
    /// The last tail of a `distinct` and its filter, which have nothing to drop while positions ascend.
    UnlessAscending(Vec<Self>),
    /// `#value`
    Equals(Reg, Code<'a>),
    /// One bound of a range, and the name of the runtime's test.
    Compare(Reg, Code<'a>, &'static str),
    /// `?predicate`
    Satisfies(Reg, Code<'a>),
    /// `[]`
    IsNil(Reg),
    /// Rules out this chain of `::` by its length.
    HasLength(Reg, &'a Pattern),
    /// Builds the tail of a `::`.
    Tail { pick: Reg, to: Reg, repeats: Repeats },
    /// Says that the next item is a key, or is a call or a parameter that may hold one.
    Key(Key),
    /// Comes first in an element that may fail before it reaches this key.
    Watch(Key),
    /// Tests a key ahead of its turn, if its choice is seeking.
    Preview(Reg, Code<'a>, Key),
    /// Says that a parallel search must not divide the arguments that the next step runs.
    Shield,
    /// Empties the memory of this id, which will be asked about rests of this subject.
    Forget(usize, Reg),
    /// Fails if the items up to `Reached` have failed on this subject. With a `depth`, the loop of that number goes on.
    Recall { id: usize, subject: Reg, is_gap: bool, depth: Option<usize> },
    /// Tells the memory of this id that its items have matched.
    Reached(usize),
    /// Names a tuple's parts.
    Unpack(Reg, Vec<Reg>),
    /// Names a constructor's parts.
    Spread(Reg, Vec<Reg>),
    /// Names one field, which comes with its number in the pattern.
    Field { parent: Reg, parts: Reg, constructor: &'a Name, field: (usize, &'a Ident), to: Reg },
    /// Names the parts that `(p, .., q)` matches, of a tuple or a constructor. `back` has the last part first.
    Ends { from: Reg, front: Vec<Reg>, back: Vec<Reg> },
    /// Gives its matcher to a part that has just been named, if `Native` has taken it out.
    Settle(Reg),
    /// `as MATCHER`
    Rematch { subject: Reg, matcher: Code<'a>, to: Reg },
    /// Makes a tuple of the places of a sequential pattern.
    Gather(Vec<Reg>, Reg),
    /// Refuses, at compile time, a subject that has no order.
    InOrder(Reg),
    /// Warns that the loop which follows is inside another's `then`.
    Swallowed,
    /// Warns if this rest, which is to be `[]`, is that of a `Set`.
    RunsOut(Reg),
    /// A guard up to its first `let`, or some links of that. With a `depth`, a failure goes on with the loop of that
    /// number, from 1, and at zero ends the search.
    Guard { condition: Expr, reads: Vec<Var>, depth: Option<usize> },
    /// A guard from its first `let` on, with the variables that it reads, round the op that yields.
    IfLet(&'a LetChain, Vec<Var>, Box<Op<'a>>),
    /// Gives a body's value to the sink.
    Yield(Code<'a>),
    /// Gives variables of the pattern and of the guard to the sink, for a body that runs outside the search.
    YieldVariables(Vec<Var>, Vec<&'a Binding>),
}

pub enum Step<'a> {
    /// The alternatives of a constructor, each of which sets the registers `to`.
    Choice { subject: Reg, constructor: Constructor<'a>, shape: Shape<'a>, pattern: &'a Pattern, to: Vec<Reg> },
    /// `p | q`
    Or(Reg, Vec<Search<'a>>),
    /// `!p`, with the sequences that it appends to, unless it holds a `...` and so may reach any.
    Not(Reg, Search<'a>, Option<Vec<Var>>),
    /// `once { p }`, and whether it may append to a sequence, its own or a caller's.
    Once(Reg, Search<'a>, bool),
    /// `$xs[]`
    Append(Reg, Var),
    /// `loop`
    Loop(Box<Repetition<'a>>),
    /// `...`, with the id of its loop.
    NextRound(Reg, usize),
    /// A parameter of the running function.
    Parameter(Reg, usize),
    /// A point at which a parallel search can be divided.
    Gate,
    /// A call of a pattern function. Inside a `distinct loop`, `going_on` lists the arguments that hold a `...`.
    Call { subject: Reg, call: &'a Call, reads: Vec<Var>, given: Given<Search<'a>>, going_on: Vec<usize> },
    /// A call of a member of the group of functions that call each other.
    Recurse { subject: Reg, call: &'a Call, member: usize, values: Option<Code<'a>>, given: Given<Argument<'a>> },
}

pub enum Constructor<'a> {
    /// `::`. If it `ends_run`, only [`Op::UnlessAscending`] builds its tail.
    Cons { has_tail: bool, ends_run: bool },
    /// `++`
    Join { left: Lengths, right: Lengths, left_is_wildcard: bool },
    /// A constructor with a name.
    Named,
    /// `anywhere`, with the function that gives the children.
    Descendant(Option<Code<'a>>),
}

/// The planned arguments of a call, and what they rely on.
pub struct Given<T> {
    pub arguments: Vec<T>,
    pub checks: Vec<Check>,
}

/// An argument of a recursive call.
pub struct Argument<'a> {
    /// The parameter that it passes on as it is, at no cost however deep the recursion.
    pub forwards: Option<usize>,
    /// Any other pattern runs as a routine of its own. If it binds variables, a copy follows that never runs. That
    /// stands at the call, so that rustc knows their types from there on.
    pub searches: Vec<Search<'a>>,
}

/// A fact about the called function that an argument's variables rely on. Only rustc can see the function.
pub struct Check {
    pub span: Span,
    pub fact: Fact,
    /// The number of the argument, and for [`Fact::After`] that of the earlier one.
    pub index: usize,
    pub earlier: usize,
    /// For a recursive call. The runtime words the error for any other.
    pub message: String,
    /// The check applies only if this variable gains a use beyond the number given.
    pub if_used: Option<(Var, usize)>,
}

/// How a function must match an argument. The runtime's `Uses::holds` numbers these in the same order.
#[derive(Clone, Copy)]
pub enum Fact {
    AtMostOnce,
    Always,
    NeverNegated,
    ExactlyOnce,
    After,
}
