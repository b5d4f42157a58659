//! One step: what a matching-state becomes.

use std::iter;
use std::ops::Range;

use super::Interpreter;
use super::matchers::{decompose, equal};
use super::stack::Stack;
use super::state::{Atom, Node, Round, State, Tree};
use crate::matcher::{Held, Kind, Matcher};
use crate::pattern::{Bounds, Count, Loop, Pattern};
use crate::{TUPLE, Value};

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

fn into<'a>(states: impl IntoIterator<Item = State<'a>, IntoIter: 'a>) -> Reduction<'a> {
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
                let places = places.iter().map(|&place| state.find(place, rounds));
                let (targets, matchers): (Vec<_>, Vec<_>) =
                    places.map(|it| (it.value.clone(), it.matcher.clone())).unzip();
                let (target, matcher) = match (&targets[..], &matchers[..]) {
                    ([target], [matcher]) => (target.clone(), matcher.clone()),
                    _ => (Value::node(TUPLE, targets), Matcher::new(Kind::Tuple, Held::Loose, matchers)),
                };
                into([rest.push_atoms([Atom { pattern, target, matcher, rounds: rounds.clone() }])])
            }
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
        let Atom { pattern, target, matcher, rounds } = &atom;
        let bind = |name| rest.bind(name, target.clone(), matcher.clone(), rounds);
        let only_if = |holds: bool| into(holds.then(|| rest.clone()));
        match pattern {
            Pattern::Wildcard => only_if(true),
            Pattern::Variable(name) | Pattern::Append(name) | Pattern::Place(name) => into([bind(*name)]),
            Pattern::At(name, inner) => into([bind(*name).push_atoms([atom.with(inner)])]),
            Pattern::Value(value) => {
                let value = self.evaluate(value, &rest, rounds);
                self.steps += target.parts().len() * value.parts().len() / 8;
                only_if(equal(matcher, target, &value))
            }
            Pattern::Range(Bounds { low, high, inclusive }) => {
                let end = high.map_or(i32::MAX, |high| high + i32::from(*inclusive));
                only_if((low.unwrap_or(i32::MIN)..end).contains(&target.weight()))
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
                into([rest.bind(*name, value, Matcher::integer(), rounds).push_atoms([atom.with(body)])])
            }
            Pattern::Loop(repeat) => {
                let exactly = |count| count..count + 1;
                let counts = match &repeat.count {
                    Count::Exactly(count) => exactly(*count),
                    Count::Computed(count) => {
                        exactly(self.evaluate(count, &rest, rounds).weight().rem_euclid(3) as usize)
                    }
                    Count::Within(Bounds { low, high, inclusive }) => {
                        low.unwrap_or(0)..high.map_or(usize::MAX, |high| high + usize::from(*inclusive))
                    }
                };
                self.round(repeat, counts, 0, atom, &rest)
            }
            Pattern::NextRound => {
                let (round, outer) = rounds.split().expect("`...` is inside a loop");
                let outside = Atom { rounds: outer.clone(), ..atom.clone() };
                self.round(round.repeat, round.counts.clone(), round.index + 1, outside, &rest)
            }
            Pattern::Sequential(steps, places) => {
                into([rest.push(Tree::Step(&steps[1], places, rounds.clone())).push_atoms([atom.with(&steps[0])])])
            }
            Pattern::Call { function, values, arguments } => {
                let function = &self.case.functions[*function];
                let mut inside = State::EMPTY.push_atoms([Atom { rounds: Stack::EMPTY, ..atom.with(&function.body) }]);
                for (&name, value) in iter::zip(&function.values, values) {
                    inside = inside.bind(name, self.evaluate(value, &rest, rounds), Matcher::integer(), &Stack::EMPTY);
                }
                into([rest.push(Tree::Node(Node { inside, arguments, rounds: rounds.clone() }))])
            }
            Pattern::Parameter(index) => Reduction::Parameter { index: *index, atom, rest },
        }
    }

    /// `parts` are in the order of matching, each with the index of its target.
    fn constructor(
        &self,
        name: &str,
        parts: Vec<(usize, &'a Pattern)>,
        atom: Atom<'a>,
        rest: State<'a>,
    ) -> Reduction<'a> {
        let matchers = atom.matcher.matchers_of(name);
        into(decompose(&atom.matcher, name, &atom.target).map(move |targets| {
            rest.push_atoms(parts.iter().map(|&(index, pattern)| Atom {
                pattern,
                target: targets[index].clone(),
                matcher: matchers[index].clone(),
                rounds: atom.rounds.clone(),
            }))
        }))
    }

    /// After `index` rounds a loop stops, then goes on, as far as `counts` allows each.
    fn round(
        &mut self,
        repeat: &'a Loop,
        counts: Range<usize>,
        index: usize,
        outside: Atom<'a>,
        rest: &State<'a>,
    ) -> Reduction<'a> {
        let enter = |atom: Atom<'a>| {
            let count = |name| rest.bind(name, Value::Int(index as i32), Matcher::integer(), &atom.rounds);
            repeat.counter.map_or_else(|| rest.clone(), count).push_atoms([atom.clone()])
        };
        let stop = counts.contains(&index).then(|| enter(outside.with(&repeat.then)));
        let go_on = (index + 1 < counts.end).then(|| {
            let rounds = outside.rounds.with(Round { id: self.steps, repeat, counts, index });
            enter(Atom { rounds, ..outside.with(&repeat.body) })
        });
        into(stop.into_iter().chain(go_on))
    }
}
