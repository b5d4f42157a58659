//! Questions about a plan: the searches in a step, the variables that an item reads and sets, and which loops are long.

use super::{Constructor, Item, Op, Reg, Role, Search, Shape, Step, Var};

/// Writes the same match for shared and for mutable access.
macro_rules! searches {
    ($step:expr, $iter:ident $(, $mutable:tt)?) => {
        match $step {
            Step::Choice { .. } | Step::Append(..) | Step::NextRound(..) | Step::Parameter(..) | Step::Gate => Vec::new(),
            Step::Or(_, branches) => branches.$iter().collect(),
            Step::Call { given, .. } => given.arguments.$iter().collect(),
            Step::Not(_, search, _) | Step::Once(_, search, _) => vec![search],
            Step::Loop(repeat) => vec![&$($mutable)? repeat.body, &$($mutable)? repeat.then],
            Step::Recurse { given, .. } => given.arguments.$iter().flat_map(|it| it.searches.$iter()).collect(),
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
    pub fn step(&self) -> Option<&Step<'a>> {
        if let Self::Step(step) = self { Some(step) } else { None }
    }

    /// The number of the loop that goes on when it fails, if that need not be the nearest.
    pub fn retreat(&self) -> Option<usize> {
        if let Self::Op(Op::Guard { depth, .. } | Op::Recall { depth, .. }) = self { *depth } else { None }
    }

    /// This item and all inside it.
    pub fn all(&self) -> Vec<&Self> {
        let searches = self.step().into_iter().flat_map(Step::searches);
        [self].into_iter().chain(searches.flat_map(Search::all)).collect()
    }

    /// The variables that the user's expressions in it, or in an item inside it, may read.
    pub fn reads(&self) -> Vec<Var> {
        use Op::{Compare, Equals, Let, Rematch, Satisfies};
        let own = |item: &Self| match item {
            Item::Op(Let(.., code) | Equals(_, code) | Compare(_, code, _) | Satisfies(_, code))
            | Item::Op(Rematch { matcher: code, .. })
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
            Item::Op(Op::Bind(_, to) | Op::Let(to, ..) | Op::Counter(to, _) | Op::Copy { to, .. }) => Some(*to),
            _ => None,
        };
        self.all().into_iter().filter_map(own).collect()
    }
}

impl<'a> Search<'a> {
    /// Its items and all inside them.
    pub fn all(&self) -> impl Iterator<Item = &Item<'a>> {
        self.items.iter().flat_map(|(_, item)| item.all())
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step<'a>> {
        self.items.iter().filter_map(|(_, item)| item.step())
    }

    pub fn has_call(&self) -> bool {
        self.all().any(|item| matches!(item, Item::Step(Step::Call { .. })))
    }

    /// Whether the step is a choice with one alternative at most, in all likelihood: a named constructor, and on what
    /// is taken for a list, `#prefix ++ q` and each `::` on the right of a `++`.
    pub fn is_likely_single(&self, step: &Step<'_>) -> bool {
        let Step::Choice { constructor, subject, shape, .. } = step else { return false };
        match (constructor, shape) {
            (Constructor::Join { .. }, Shape::Node(_, sides)) => matches!(sides[0], Shape::Value(..)),
            (Constructor::Cons { .. }, _) => self.is_after_join(*subject),
            _ => matches!(constructor, Constructor::Named),
        }
    }

    fn is_after_join(&self, subject: Reg) -> bool {
        match self.origins.get(&subject) {
            Some((list, Role::Tail)) => self.is_after_join(*list),
            origin => matches!(origin, Some((_, Role::Right))),
        }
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
