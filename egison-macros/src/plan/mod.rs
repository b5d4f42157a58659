//! Checks a pattern's variables and lays it out as nested loops.
//!
//! A [`Search`] is a list of straight-line [`Op`]s and of [`Step`]s, each of which is a loop round all that follows
//! it. A failed test goes on with the nearest loop before it.

mod calls;
mod changes;
mod distinct;
mod hints;
mod lower;
mod passes;
mod planner;
mod reach;
mod repetition;
mod rounds;
mod runs;
mod scope;
mod walk;

use proc_macro2::{Ident, Span, TokenStream};

pub use calls::group_of;
pub use distinct::DistinctOp;
pub use hints::{Lengths, SHAPE_DEPTH, Shape, passes_values, reaches_next_round_once};
pub use passes::{Key, Owner, Part, Read, has_effects, place_gates};
pub use planner::Planner;
pub use reach::reach;
pub use repetition::Repetition;
pub use rounds::{DistinctForm, Form};
pub use runs::{Run, may_resume};

use crate::syntax::guard::{Binding, LetChain};
use crate::syntax::{Call, Expr, Name, Pattern};

/// A subject or the value of a variable. The expander decides where it is kept.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Reg(pub usize);

/// An index into the planner's variables.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(pub usize);

pub struct Variable {
    pub name: Ident,
    pub reg: Reg,
    pub is_sequence: bool,
    /// How many expressions mention it.
    pub uses: usize,
    /// Whether one of them is in the pattern or the guard and is more than a bare `#x`, or is a bare `#x`.
    pub seen_by_expression: bool,
    pub seen_by_value: bool,
    /// The variables of branches or rounds that it is copied from.
    sources: Vec<Var>,
}

/// A user's expression and the variables that it may read.
#[derive(Clone)]
pub struct Code<'a> {
    pub expr: &'a Expr,
    pub reads: Vec<Var>,
}

pub struct Search<'a> {
    pub root: Reg,
    pub items: Vec<(Span, Item<'a>)>,
}

impl<'a> Search<'a> {
    pub fn steps(&self) -> impl Iterator<Item = &Step<'a>> {
        self.items.iter().filter_map(|(_, item)| if let Item::Step(step) = item { Some(step) } else { None })
    }

    pub fn has_call(&self) -> bool {
        self.steps().any(|step| matches!(step, Step::Call { .. }) || step.searches().into_iter().any(Self::has_call))
    }

    /// Whether a part of it may run out of line.
    pub fn has_call_or_loop(&self) -> bool {
        let mut items = self.items.iter().flat_map(|(_, item)| item.all());
        items.any(|item| matches!(item, Item::Step(Step::Call { .. } | Step::Loop(_))))
    }

    /// The items that are choices with one alternative at most, in all likelihood: named constructors, and on what
    /// is taken for a list, `#prefix ++ q` and each `::` on the right of a `++`.
    pub fn likely_single(&self) -> Vec<usize> {
        let (mut lists, mut singles) = (Vec::new(), Vec::new());
        for (index, (_, item)) in self.items.iter().enumerate() {
            match item {
                Item::Step(Step::Choice { constructor: Constructor::Join { .. }, shape, to, .. }) => {
                    lists.push(to[1]);
                    let has_prefix = matches!(shape, Shape::Node(_, sides) if matches!(sides[0], Shape::Value(..)));
                    singles.extend(has_prefix.then_some(index));
                }
                Item::Step(Step::Choice { constructor, subject, to, .. })
                    if matches!(constructor, Constructor::Named)
                        || (matches!(constructor, Constructor::Cons { .. }) && lists.contains(subject)) =>
                {
                    lists.extend(to.get(1));
                    singles.push(index);
                }
                Item::Op(Op::Tail { pick, to, .. }) if lists.contains(pick) => lists.push(*to),
                _ => {}
            }
        }
        singles
    }

    /// The number, from 1, of the last step that is likely to have many alternatives, if only constructors follow it.
    /// A `::` after a `++` is taken for a list's, which has one.
    pub fn innermost_loop(&self) -> Option<usize> {
        let (mut last, mut after_join) = (None, false);
        for (number, step) in (1..).zip(self.steps()) {
            match step {
                Step::Choice { constructor: Constructor::Join { .. }, .. } => (last, after_join) = (Some(number), true),
                Step::Choice { constructor: Constructor::Descendant(_), .. } => last = Some(number),
                Step::Choice { constructor: Constructor::Cons { .. }, .. } if !after_join => last = Some(number),
                Step::Choice { .. } => last = last.or(Some(number)),
                _ => (last, after_join) = (None, false),
            }
        }
        last
    }
}

pub enum Item<'a> {
    Op(Op<'a>),
    Step(Step<'a>),
}

pub enum Op<'a> {
    Bind(Reg, Var),
    Let(Var, Option<&'a TokenStream>, Code<'a>),
    /// Sets a variable to a value parameter of the running function.
    Argument(Var, usize),
    /// Sets a variable to the number of the innermost round. The flag says to warn if nothing reads it.
    Counter(Var, bool),
    Copy {
        to: Var,
        from: Reg,
    },
    Clear(Var),
    /// Marks an argument that appends to a sequence, which a loop in the function called cannot take back.
    Appending,
    Distinct(DistinctOp),
    /// The last tail of a `distinct` and its filter, which have nothing to drop while positions ascend.
    UnlessAscending(Vec<Self>),
    Equals(Reg, Code<'a>),
    /// One bound of a range, and the name of the runtime's test.
    Compare(Reg, Code<'a>, &'static str),
    Satisfies(Reg, Code<'a>),
    IsNil(Reg),
    /// Rules out a chain of `::` by its length.
    HasLength(Reg, Lengths),
    /// Builds the tail of a `::`.
    Tail {
        pick: Reg,
        to: Reg,
        repeats: Repeats,
    },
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
    Recall {
        id: usize,
        subject: Reg,
        is_gap: bool,
        depth: Option<usize>,
    },
    Reached(usize),
    Unpack(Reg, Vec<Reg>),
    /// Names a constructor's parts.
    Spread(Reg, Vec<Reg>),
    Field {
        parent: Reg,
        parts: Reg,
        constructor: &'a Name,
        /// With its number in the pattern.
        field: (usize, &'a Ident),
        to: Reg,
    },
    /// Gives its matcher to a part that has just been named, if `Native` has taken it out.
    Settle(Reg),
    /// `as MATCHER`
    Rematch {
        subject: Reg,
        matcher: Code<'a>,
        to: Reg,
    },
    /// Makes a tuple of the places of a sequential pattern.
    Gather(Vec<Reg>, Reg),
    /// Names the parts that `(p, .., q)` matches, of a tuple or among a constructor's parts. `back` has the last part first.
    Ends {
        from: Reg,
        front: Vec<Reg>,
        back: Vec<Reg>,
    },
    /// Refuses, at compile time, a subject that has no order.
    InOrder(Reg),
    /// Warns that the loop which follows is inside another's `then`.
    Swallowed,
    /// Warns if this rest, which is to be `[]`, is that of a `Set`.
    RunsOut(Reg),
    Guard(Code<'a>),
    /// A guard from its first `let` on, with the variables that it reads, round the op that yields.
    IfLet(&'a LetChain, Vec<Var>, Box<Op<'a>>),
    /// A part of a guard. If it fails, the loop of this number, from 1, goes on. At zero the search ends.
    Link {
        condition: Expr,
        reads: Vec<Var>,
        depth: usize,
    },
    /// Gives a body's value to the sink.
    Yield(Code<'a>),
    /// Gives variables of the pattern and of the guard to the sink, for a body that runs outside the search.
    YieldVariables(Vec<Var>, Vec<&'a Binding>),
}

pub enum Step<'a> {
    Choice {
        subject: Reg,
        constructor: Constructor<'a>,
        shape: Shape<'a>,
        pattern: &'a Pattern,
        to: Vec<Reg>,
    },
    Or(Reg, Vec<Search<'a>>),
    /// Also lists the sequences that the search appends to, unless it holds a `...` and so may reach any.
    Not(Reg, Search<'a>, Option<Vec<Var>>),
    /// The flag says whether the search may append to a sequence, its own or a caller's.
    Once(Reg, Search<'a>, bool),
    Append(Reg, Var),
    Loop(Box<Repetition<'a>>),
    /// `...`, with the id of its loop.
    NextRound(Reg, usize),
    Parameter(Reg, usize),
    /// A point at which a parallel search can be divided.
    Gate,
    Call {
        subject: Reg,
        call: &'a Call,
        reads: Vec<Var>,
        arguments: Vec<Search<'a>>,
        checks: Vec<Check>,
        /// The arguments that hold a `...`, inside a `distinct loop`.
        going_on: Vec<usize>,
    },
    /// A call of a member of the group of functions that call each other.
    Recurse {
        subject: Reg,
        call: &'a Call,
        member: usize,
        values: Option<Code<'a>>,
        arguments: Vec<Argument<'a>>,
        checks: Vec<Check>,
    },
}

/// When a head of a `::` would only repeat an earlier one, in a search for one result.
#[derive(Debug)]
pub enum Repeats {
    /// If the two are identical in the parts that are read. If the head's pattern `is_pinned`, it leaves nothing open,
    /// so any two plain heads that match it are.
    IfAlike { reads: Vec<Read>, is_pinned: bool },
    /// The pattern looks only at how many elements there are.
    Always,
    /// So few elements are left that a look would cost more than it could save.
    Never,
}

pub enum Constructor<'a> {
    Cons {
        has_tail: bool,
        /// Whether the tail is built only by [`Op::UnlessAscending`].
        ends_run: bool,
    },
    Join {
        left: Lengths,
        right: Lengths,
        left_is_wildcard: bool,
    },
    Named,
    /// `anywhere`, with the function that gives the children.
    Descendant(Option<Code<'a>>),
}

/// An argument of a recursive call.
pub enum Argument<'a> {
    /// A parameter that is passed on as it is, at no cost however deep the recursion.
    Forward(usize),
    /// A pattern, which runs as a routine of its own. If it binds variables, a copy that never runs stands at the
    /// call, so that rustc knows their types from there on.
    Routine { search: Search<'a>, copy: Option<Search<'a>> },
}

/// A fact about the called function that an argument's variables rely on. Only rustc can see the function.
pub struct Check {
    pub span: Span,
    pub fact: Fact,
    /// The number of the argument.
    pub index: usize,
    /// For a recursive call. The runtime words the error for any other.
    pub message: String,
    /// The check applies only if this variable gains a use beyond the number given.
    pub if_used: Option<(Var, usize)>,
}

/// How a function must match an argument.
#[derive(Clone, Copy)]
pub enum Fact {
    AtMostOnce,
    Always,
    NeverNegated,
    ExactlyOnce,
    /// Only after this earlier one.
    After(usize),
}
