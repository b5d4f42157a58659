//! What a pass needs to know of any item: the searches inside it, and the variables that it reads and sets.

use super::{Argument, Constructor, Item, Op, Search, Step, Var};

/// Writes the same match for shared and for mutable access.
macro_rules! searches {
    ($step:expr, $iter:ident $(, $mutable:tt)?) => {
        match $step {
            Step::Choice { .. } | Step::Append(..) | Step::NextRound(..) | Step::Parameter(..) | Step::Gate => Vec::new(),
            Step::Or(_, searches) | Step::Call { arguments: searches, .. } => searches.$iter().collect(),
            Step::Not(_, search, _) | Step::Once(_, search, _) => vec![search],
            Step::Loop(repeat) => vec![&$($mutable)? repeat.body, &$($mutable)? repeat.then],
            Step::Recurse { arguments, .. } => Vec::from_iter(arguments.$iter().flat_map(|argument| match argument {
                Argument::Forward(_) => Vec::new(),
                Argument::Routine { search, copy } => [search].into_iter().chain(copy).collect(),
            })),
        }
    };
}

impl<'a> Step<'a> {
    /// The searches directly inside it.
    pub fn searches(&self) -> Vec<&Search<'a>> {
        searches!(self, iter)
    }

    pub fn searches_mut(&mut self) -> Vec<&mut Search<'a>> {
        searches!(self, iter_mut, mut)
    }
}

impl<'a> Item<'a> {
    /// This item and all inside it.
    pub fn all(&self) -> Vec<&Self> {
        let searches = if let Item::Step(step) = self { step.searches() } else { Vec::new() };
        let inner = searches.into_iter().flat_map(|search| &search.items).flat_map(|(_, item)| item.all());
        [self].into_iter().chain(inner).collect()
    }

    /// The variables that the user's expressions in it, or in an item inside it, may read.
    pub fn reads(&self) -> Vec<Var> {
        let own = |item: &Self| match item {
            Item::Op(
                Op::Let(_, _, code)
                | Op::Equals(_, code)
                | Op::Compare(_, code, _)
                | Op::Satisfies(_, code)
                | Op::Rematch { matcher: code, .. }
                | Op::Guard(code)
                | Op::Yield(code),
            )
            | Item::Step(Step::Choice { constructor: Constructor::Descendant(Some(code)), .. })
            | Item::Step(Step::Recurse { values: Some(code), .. }) => code.reads.clone(),
            Item::Step(Step::Loop(repeat)) => repeat.count.reads.clone(),
            Item::Step(Step::Call { reads, .. }) => reads.clone(),
            _ => Vec::new(),
        };
        self.all().into_iter().flat_map(own).collect()
    }

    /// The variables that it, or an item inside it, sets anew on each way through the search. Sequences aside.
    pub fn binds(&self) -> Vec<Var> {
        let own = |item: &Self| match item {
            Item::Op(Op::Bind(_, var) | Op::Let(var, ..) | Op::Counter(var, _) | Op::Copy { to: var, .. }) => {
                Some(*var)
            }
            _ => None,
        };
        self.all().into_iter().filter_map(own).collect()
    }
}
