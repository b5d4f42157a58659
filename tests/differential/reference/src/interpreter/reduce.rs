//! One step: what a matching-state becomes.

use std::iter;
use std::rc::Rc;

use super::Interpreter;
use super::matchers::{decompose, equal};
use super::origin::Origin;
use super::stack::Stack;
use super::state::{Atom, Node, State, Tree};
use crate::matcher::{Held, Kind, Matcher};
use crate::pattern::{Bounds, Pattern};
use crate::{ITEMS, TUPLE, Value};

pub type States<'a> = Box<dyn Iterator<Item = State<'a>> + 'a>;

pub enum Reduction<'a> {
    Into(States<'a>),
    /// The state goes on as `rest` if `negated` has no result.
    Unless {
        negated: State<'a>,
        rest: State<'a>,
    },
    /// The atom is a parameter, so its argument must be matched one level up before `rest` goes on.
    Parameter {
        index: usize,
        atom: Atom<'a>,
        rest: State<'a>,
    },
}

pub fn into<'a>(states: impl IntoIterator<Item = State<'a>, IntoIter: 'a>) -> Reduction<'a> {
    Reduction::Into(Box::new(states.into_iter()))
}

impl<'a> Interpreter<'a> {
    /// `None` if the state has no tree left, which is success.
    pub(super) fn reduce(&mut self, state: &State<'a>) -> Option<Reduction<'a>> {
        self.steps += 1;
        let (top, trees) = state.trees.split()?;
        let rest = state.with_trees(trees.clone());
        Some(match top {
            Tree::Atom(atom) => self.atom(atom.clone(), rest),
            Tree::Node(node) => self.node(node.clone(), rest),
            Tree::Step(pattern, places, rounds) => {
                let places = Vec::from_iter(places.iter().map(|&place| state.find(place, rounds)));
                let (target, origin, matcher) = match places[..] {
                    [place] => (place.value.clone(), place.origin.clone(), place.matcher.clone()),
                    _ => (
                        Value::node(TUPLE, places.iter().map(|place| place.value.clone())),
                        Origin::Places(places.iter().map(|place| place.origin.clone()).collect()),
                        Matcher::new(Kind::Tuple, Held::Loose, places.iter().map(|place| place.matcher.clone())),
                    ),
                };
                into([rest.push_atoms([Atom { pattern, target, origin, matcher, rounds: rounds.clone() }])])
            }
            Tree::Gate(is_reached) => into(self.lets_through(!is_reached.replace(true)).then_some(rest)),
            Tree::Fail => into([]),
        })
    }

    fn node(&mut self, node: Node<'a>, outer: State<'a>) -> Reduction<'a> {
        let Node { inside, arguments, rounds } = node;
        let Some(reduction) = self.reduce(&inside) else { return into([outer]) };
        let callers = rounds.clone();
        let wrap = move |inside| Tree::Node(Node { inside, arguments, rounds: rounds.clone() });
        match reduction {
            Reduction::Into(states) => into(states.map(move |inside| outer.push(wrap(inside)))),
            Reduction::Unless { negated, rest } => Reduction::Unless {
                negated: outer.with_trees(Stack::EMPTY).push(wrap(negated)),
                rest: outer.push(wrap(rest)),
            },
            Reduction::Parameter { index, atom, rest } => into([outer.push(wrap(rest)).push_atoms([Atom {
                pattern: &arguments[index],
                rounds: callers,
                ..atom
            }])]),
        }
    }

    fn atom(&mut self, atom: Atom<'a>, rest: State<'a>) -> Reduction<'a> {
        let Atom { pattern, target, matcher, rounds, .. } = &atom;
        let bind = |name| rest.bind(name, &atom);
        let only_if = |holds: bool| into(holds.then(|| rest.clone()));
        match pattern {
            Pattern::Wildcard => only_if(true),
            Pattern::Variable(name) | Pattern::Place(name) => into([bind(*name)]),
            Pattern::Append(name) => into([rest.append(*name, &atom)]),
            Pattern::At(name, inner) => into([bind(*name).push_atoms([atom.with(inner)])]),
            Pattern::Value(value) => {
                let value = self.evaluate(value, &rest, rounds);
                self.steps += target.size() * value.size() / 16;
                only_if(equal(matcher, target, &value))
            }
            Pattern::Range(Bounds { low, high, inclusive }) => {
                let [low, high] = [low, high].map(|end| end.as_ref().map(|end| self.evaluate(end, &rest, rounds)));
                let is_within = |high: Value| *target < high || (*inclusive && *target == high);
                only_if(low.is_none_or(|low| low <= *target) && high.is_none_or(is_within))
            }
            Pattern::Predicate(test) => only_if(self.passes(target, test, &rest, rounds)),
            Pattern::Constructor(name, parts) => self.constructor(name, parts.iter().enumerate().collect(), atom, rest),
            Pattern::Record(fields) => {
                self.constructor("Node", fields.iter().map(|(index, part)| (*index, part)).collect(), atom, rest)
            }
            Pattern::Not(inner) => {
                Reduction::Unless { negated: rest.with_trees(Stack::EMPTY).push_atoms([atom.with(inner)]), rest }
            }
            Pattern::And(all) => into([rest.push_atoms(all.iter().map(|each| atom.with(each)))]),
            Pattern::Or(branches) => into(branches.iter().map(move |branch| rest.push_atoms([atom.with(branch)]))),
            Pattern::Let(name, value, body) => {
                let value = self.evaluate(value, &rest, rounds);
                into([rest.bind_integer(*name, value, rounds).push_atoms([atom.with(body)])])
            }
            Pattern::Loop(repeat) => self.first_round(repeat, atom, &rest),
            Pattern::NextRound => self.next_round(atom, &rest),
            Pattern::Once(inner) => into([rest.push(Tree::Gate(Rc::default())).push_atoms([atom.with(inner)])]),
            Pattern::As(inner, matcher) => {
                into([rest.push_atoms([Atom { matcher: matcher.clone(), origin: Origin::Whole, ..atom.with(inner) }])])
            }
            Pattern::Anywhere(inner, _) => {
                let subtrees =
                    target.parts().iter().enumerate().filter(|(_, part)| part.name().is_some_and(|it| it != ITEMS));
                let below = subtrees.map(|(index, part)| Atom {
                    target: part.clone(),
                    origin: atom.origin.part(index),
                    ..atom.clone()
                });
                into(Vec::from_iter(iter::once(atom.with(inner)).chain(below).map(|atom| rest.push_atoms([atom]))))
            }
            Pattern::Respelled(inner) | Pattern::Indirect(inner) | Pattern::Path(_, inner) => {
                into([rest.push_atoms([atom.with(inner)])])
            }
            Pattern::Sequential(steps, places) => {
                into([rest.push(Tree::Step(&steps[1], places, rounds.clone())).push_atoms([atom.with(&steps[0])])])
            }
            Pattern::Call { function, values, arguments } => {
                let function = &self.case.functions[*function];
                let mut inside = State::EMPTY.push_atoms([Atom { rounds: Stack::EMPTY, ..atom.with(&function.body) }]);
                for (&name, value) in iter::zip(&function.values, values) {
                    inside = inside.bind_integer(name, self.evaluate(value, &rest, rounds), &Stack::EMPTY);
                }
                into([rest.push(Tree::Node(Node { inside, arguments, rounds: rounds.clone() }))])
            }
            Pattern::Parameter(index) => Reduction::Parameter { index: *index, atom, rest },
        }
    }

    /// `parts` are in the order of matching, each with the index of its target.
    fn constructor(
        &mut self,
        name: &str,
        parts: Vec<(usize, &'a Pattern)>,
        atom: Atom<'a>,
        rest: State<'a>,
    ) -> Reduction<'a> {
        let matchers = atom.matcher.matchers_of(name);
        self.steps += atom.target.parts().len() / 16;
        into(decompose(&atom.matcher, name, &atom.target, &atom.origin).map(move |way| {
            let Some(targets) = way else { return rest.push(Tree::Fail) };
            rest.push_atoms(parts.iter().map(|&(index, pattern)| {
                let (target, origin) = targets[index].clone();
                Atom { pattern, target, origin, matcher: matchers[index].clone(), rounds: atom.rounds.clone() }
            }))
        }))
    }
}
