//! Matching-states, matching-trees and their variables.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use super::origin::{Origin, Spot};
use super::stack::Stack;
use crate::Value;
use crate::matcher::Matcher;
use crate::pattern::{Loop, Name, Pattern};

/// A matching-state, or the inside of a matching-node.
#[derive(Clone)]
pub struct State<'a> {
    pub trees: Stack<Tree<'a>>,
    bindings: Stack<Binding>,
    /// How many items all the sequences hold.
    pub appended: usize,
}

#[derive(Clone)]
pub enum Tree<'a> {
    Atom(Atom<'a>),
    Node(Node<'a>),
    /// The next step of a sequential pattern, which has no target until its places are reached.
    Step(&'a Pattern, &'a [Name], Rounds<'a>),
    /// The end of a `once`, and whether a result has reached it.
    Gate(Rc<Cell<bool>>),
    /// An alternative that is passed over. It costs a step, so that the budget bounds a search among such.
    Fail,
}

#[derive(Clone)]
pub struct Atom<'a> {
    pub pattern: &'a Pattern,
    pub target: Value,
    pub origin: Origin,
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
    pub id: Option<usize>,
    pub repeat: &'a Loop,
    pub counts: Range<usize>,
    pub index: usize,
    pub taking: Option<Rc<Taking>>,
    /// The target that it began with, and how many items the sequences held.
    pub start: (Value, usize),
}

/// What a round of a `distinct` remembers.
pub struct Taking {
    /// The elements that it began with.
    pub spots: Rc<[Spot]>,
    /// The key of the round before.
    pub least: Vec<usize>,
    /// The sets of positions with which it has reached `...`.
    pub seen: RefCell<BTreeSet<Vec<usize>>>,
}

#[derive(Clone)]
pub struct Binding {
    name: Name,
    round: Option<usize>,
    pub value: Value,
    pub origin: Origin,
    pub matcher: Matcher,
}

impl<'a> State<'a> {
    pub const EMPTY: Self = Self { trees: Stack::EMPTY, bindings: Stack::EMPTY, appended: 0 };

    pub fn with_trees(&self, trees: Stack<Tree<'a>>) -> Self {
        Self { trees, bindings: self.bindings.clone(), appended: self.appended }
    }

    pub fn push(&self, tree: Tree<'a>) -> Self {
        self.with_trees(self.trees.with(tree))
    }

    /// The first of the atoms is the next to be reduced.
    pub fn push_atoms(&self, atoms: impl IntoIterator<Item = Atom<'a>, IntoIter: DoubleEndedIterator>) -> Self {
        atoms.into_iter().rfold(self.clone(), |state, atom| state.push(Tree::Atom(atom)))
    }

    /// Binds the atom's target.
    pub fn bind(&self, name: Name, atom: &Atom<'a>) -> Self {
        self.add(name, atom.target.clone(), atom.origin.clone(), atom.matcher.clone(), &atom.rounds)
    }

    pub fn append(&self, name: Name, atom: &Atom<'a>) -> Self {
        Self { appended: self.appended + 1, ..self.bind(name, atom) }
    }

    pub fn bind_integer(&self, name: Name, value: Value, rounds: &Rounds<'a>) -> Self {
        self.add(name, value, Origin::Whole, Matcher::integer(), rounds)
    }

    fn add(&self, name: Name, value: Value, origin: Origin, matcher: Matcher, rounds: &Rounds<'a>) -> Self {
        let round = rounds.iter().next().and_then(|round| round.id);
        Self {
            trees: self.trees.clone(),
            bindings: self.bindings.with(Binding { name, round, value, origin, matcher }),
            appended: self.appended,
        }
    }

    pub fn find(&self, name: Name, rounds: &Rounds<'a>) -> &Binding {
        let mut visible = rounds.iter().map(|round| round.id).chain([None]);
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
