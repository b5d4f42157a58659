//! Matching-states, matching-trees and their variables.

use std::ops::Range;

use super::stack::Stack;
use crate::Value;
use crate::matcher::Matcher;
use crate::pattern::{Loop, Name, Pattern};

/// A matching-state, or the inside of a matching-node.
#[derive(Clone)]
pub struct State<'a> {
    pub trees: Stack<Tree<'a>>,
    bindings: Stack<Binding>,
}

#[derive(Clone)]
pub enum Tree<'a> {
    Atom(Atom<'a>),
    Node(Node<'a>),
    /// The next step of a sequential pattern, which has no target until its places are reached.
    Step(&'a Pattern, &'a [Name], Rounds<'a>),
}

#[derive(Clone)]
pub struct Atom<'a> {
    pub pattern: &'a Pattern,
    pub target: Value,
    pub matcher: Matcher,
    pub rounds: Rounds<'a>,
}

/// A call of a pattern function that is under way.
#[derive(Clone)]
pub struct Node<'a> {
    pub inside: State<'a>,
    pub arguments: &'a [Pattern],
    /// The caller's, in which the arguments are matched.
    pub rounds: Rounds<'a>,
}

/// The rounds of the loops whose braces enclose a pattern, innermost first.
pub type Rounds<'a> = Stack<Round<'a>>;

#[derive(Clone)]
pub struct Round<'a> {
    /// Tells this round's variables from those of every other.
    pub id: usize,
    pub repeat: &'a Loop,
    pub counts: Range<usize>,
    pub index: usize,
}

#[derive(Clone)]
pub struct Binding {
    name: Name,
    round: Option<usize>,
    pub value: Value,
    pub matcher: Matcher,
}

impl<'a> State<'a> {
    pub const EMPTY: Self = Self { trees: Stack::EMPTY, bindings: Stack::EMPTY };

    pub fn with_trees(&self, trees: Stack<Tree<'a>>) -> Self {
        Self { trees, bindings: self.bindings.clone() }
    }

    pub fn push(&self, tree: Tree<'a>) -> Self {
        self.with_trees(self.trees.with(tree))
    }

    /// The first of the atoms is the next to be reduced.
    pub fn push_atoms(&self, atoms: impl IntoIterator<Item = Atom<'a>, IntoIter: DoubleEndedIterator>) -> Self {
        atoms.into_iter().rfold(self.clone(), |state, atom| state.push(Tree::Atom(atom)))
    }

    pub fn bind(&self, name: Name, value: Value, matcher: Matcher, rounds: &Rounds<'a>) -> Self {
        let round = rounds.iter().next().map(|round| round.id);
        Self { trees: self.trees.clone(), bindings: self.bindings.with(Binding { name, round, value, matcher }) }
    }

    pub fn find(&self, name: Name, rounds: &Rounds<'a>) -> &Binding {
        let mut visible = rounds.iter().map(|round| Some(round.id)).chain([None]);
        let bound_in = |round| self.bindings.iter().find(|binding| binding.name == name && binding.round == round);
        visible.find_map(bound_in).expect("patterns are well scoped")
    }

    /// A sequence is every binding of its name, whatever the round.
    pub fn sequence(&self, name: Name) -> Vec<Value> {
        let mut items = Vec::from_iter(self.bindings.iter().filter(|it| it.name == name).map(|it| it.value.clone()));
        items.reverse();
        items
    }
}

impl<'a> Atom<'a> {
    /// Another pattern, for the same target.
    pub fn with(&self, pattern: &'a Pattern) -> Self {
        Self { pattern, ..self.clone() }
    }
}
