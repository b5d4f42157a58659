//! Finds the *keys*: the value patterns that every result of a choice must pass, at a fixed place in its element, with
//! a value that is the same for all its elements. When one fails, the choice can seek the next element that may pass.
//! The upper bound of a range is marked likewise: when it fails, a choice whose elements ascend can end.

use std::collections::BTreeMap;

use proc_macro2::Span;

use super::guards::is_inert;
use crate::plan::{Constructor, Item, Lengths, Op, Reg, Search, Shape, Step, Var, Variable};
use crate::syntax::limits;

/// The most values in one key.
const MAX_PLACES: usize = 4;

/// Whose element a key is in.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Owner {
    /// A `::`, or the `++` whose right side it takes apart, by the last of its parts.
    Choice(Reg),
    /// Whatever choice has given this function or argument its subject.
    Caller,
}

/// One step into an element.
#[derive(Clone, PartialEq, Debug)]
pub enum Part {
    OfTuple(usize),
    Numbered(String, usize),
    Named(String, String),
}

/// Says that the next item is a key, or is a call or a parameter that may hold one.
#[derive(Clone)]
pub struct Key {
    pub owner: Owner,
    /// The places of the values that the element has just equalled, and last this one's.
    pub places: Vec<Vec<Part>>,
    /// Whether another key extends this one.
    pub leads: bool,
    /// Whether its values stay the same after a result.
    pub is_fixed: bool,
    /// Whether an [`Op::Watch`] looks out for elements that fail before they reach it.
    pub may_be_missed: bool,
    /// Whether a parameter or a call may have run since the owner took its element.
    pub follows: bool,
    /// Whether it reads what other arguments of the enclosing call may set.
    pub reads_arguments: bool,
}

/// Where a subject lies.
#[derive(Clone)]
struct ElementPart {
    owner: Owner,
    /// The first item after the owner.
    since: usize,
    path: Vec<Part>,
}

impl ElementPart {
    fn inner(&self, part: Part) -> Self {
        Self { path: self.path.iter().cloned().chain([part]).collect(), ..*self }
    }
}

pub fn mark(search: &mut Search<'_>, variables: &[Variable], is_called: bool) {
    let places = places(search, is_called);
    let (mut keys, mut bounds) = (Vec::<(usize, Key)>::new(), Vec::new());
    for (index, (_, item)) in search.items.iter().enumerate() {
        let (subject, is_bound) = match item {
            Item::Op(Op::Equals(subject, _)) | Item::Step(Step::Parameter(subject, _) | Step::Call { subject, .. }) => {
                (subject, false)
            }
            Item::Op(Op::Compare(subject, _, test)) if *test != "is_ge" => (subject, true),
            _ => continue,
        };
        let Some(ElementPart { owner, since, path }) = places.get(subject) else { continue };
        let between = &search.items[*since..index];
        let follows = between.iter().any(|(_, it)| matches!(it, Item::Step(it) if !matches!(it, Step::Choice { .. })));
        let bound = Vec::from_iter(between.iter().flat_map(|(_, item)| item.binds()));
        if item.reads().iter().any(|var| bound.contains(var) || (follows && variables[var.0].is_sequence)) {
            continue;
        }
        let mut key = Key {
            owner: *owner,
            places: vec![path.clone()],
            leads: false,
            is_fixed: is_fixed(item, variables),
            may_be_missed: false,
            follows,
            reads_arguments: false,
        };
        if is_bound {
            // Only an element or the key of a map can be in order.
            let may_ascend = *owner != Owner::Caller && matches!(path[..], [] | [Part::OfTuple(0)]);
            bounds.extend(may_ascend.then_some((index, key)));
            continue;
        }
        if let Some((_, last)) =
            keys.last_mut().filter(|(at, last)| extends(&search.items[*at..=index], last, &key, &places))
        {
            (last.leads, key.is_fixed) = (true, key.is_fixed && last.is_fixed);
            key.places.splice(..0, last.places.clone());
        }
        keys.push((index, key));
    }
    let (mut added, mut watched) = (Vec::new(), Vec::new());
    for chain in keys.chunk_by_mut(|(_, key), _| key.leads) {
        if !watched.contains(&chain[0].1.owner) {
            watched.push(chain[0].1.owner);
            added.extend(watch(&search.items, chain, &places));
        }
    }
    added.extend(keys.into_iter().chain(bounds).map(|(index, key)| (index, Op::Key(key))));
    added.sort_by_key(|(index, _)| *index);
    for (index, op) in added.into_iter().rev() {
        search.items.insert(index, (search.items[index].0, Item::Op(op)));
    }
}

/// Whether no body can change what the item compares with: it reads only the pattern's variables and constants.
fn is_fixed(item: &Item<'_>, variables: &[Variable]) -> bool {
    let value = match item {
        Item::Op(Op::Equals(_, value)) => value,
        _ => return !matches!(item, Item::Step(Step::Call { call, .. }) if call.values.is_some()),
    };
    let is_known = |name: &String| {
        let is_cast = ["as", "usize", "isize"].contains(&&**name)
            || name.strip_prefix(['u', 'i']).is_some_and(|bits| ["8", "16", "32", "64", "128"].contains(&bits));
        is_cast || name.starts_with(char::is_uppercase) || value.reads.iter().any(|var| variables[var.0].name == name)
    };
    value.expr.as_literal().is_some()
        || (limits::parse(value.expr.tokens.clone()).is_ok_and(|expr| is_inert(&expr))
            && value.expr.mentions().keys().all(is_known))
}

/// The ops that let a choice seek though its elements fail before the last of a `chain` of keys, with their places.
fn watch<'a>(
    items: &[(Span, Item<'a>)],
    chain: &mut [(usize, Key)],
    places: &BTreeMap<Reg, ElementPart>,
) -> Vec<(usize, Op<'a>)> {
    let value = |index: usize| match &items[index].1 {
        Item::Op(Op::Equals(subject, value)) => Some((*subject, value)),
        _ => None,
    };
    let (owner, first, last) = (chain[0].1.owner, chain[0].0, chain[chain.len() - 1].0);
    // Whether the item before this one has given the subject.
    let gives = |index: usize, subject: &Reg| match &items[index - 1].1 {
        Item::Step(Step::Choice { to, .. })
        | Item::Op(Op::Unpack(_, to) | Op::Spread(_, to) | Op::Ends { front: to, .. }) => to.contains(subject),
        Item::Op(Op::Field { to, .. }) => to == subject,
        _ => false,
    };
    let given = |subject: &Reg| (1..=last).find(|&index| gives(index, subject));
    let element = places.iter().filter(|(_, place)| place.owner == owner && place.path.is_empty());
    let (Some(start), Some((subject, _))) = (element.filter_map(|(head, _)| given(head)).min(), value(first)) else {
        return Vec::new();
    };
    let keys = Vec::from_iter(chain.iter().map(|(index, _)| *index));
    let may_fail = |index: usize| {
        !keys.contains(&index)
            && matches!(
                items[index].1,
                Item::Step(_) | Item::Op(Op::Equals(..) | Op::Compare(..) | Op::Satisfies(..) | Op::IsNil(_))
            )
    };
    if !(start..last).any(may_fail) || keys.iter().any(|&index| value(index).is_none()) {
        return Vec::new();
    }
    chain.iter_mut().for_each(|(_, key)| key.may_be_missed = true);
    // A name or a literal costs nothing to evaluate, so it can be tested ahead of whatever hides it.
    let at = (given(&subject).unwrap_or(first)..first).find(|&index| may_fail(index)).unwrap_or(first);
    let preview = |(index, key): &(usize, Key)| {
        let (subject, value) = value(*index)?;
        let is_free = value.expr.as_ident().is_some() || value.expr.as_literal().is_some();
        (is_free && given(&subject)? <= at).then(|| (at, Op::Preview(subject, value.clone(), key.clone())))
    };
    let mut ops = Vec::from_iter(chain.iter().map_while(preview));
    if !ops.len().checked_sub(1).is_some_and(|latest| (at..keys[latest]).any(may_fail)) {
        ops.clear();
    }
    ops.insert(0, (start, Op::Watch(chain[chain.len() - 1].1.clone())));
    ops
}

/// Whether the key at the end of `items` is tested exactly once after each success of the `last`, at their start. A
/// constructor on the way to one of the places may stand between them: if it can have several alternatives, no
/// element has a fingerprint for a key of several places there.
fn extends(items: &[(Span, Item<'_>)], last: &Key, key: &Key, places: &BTreeMap<Reg, ElementPart>) -> bool {
    let leads_to_a_place = |subject: &Reg, name: &str| {
        let Some(ElementPart { path: start, .. }) = places.get(subject).filter(|place| place.owner == key.owner) else {
            return false;
        };
        let mut rests = last.places.iter().chain(&key.places).filter_map(|path| path.strip_prefix(&start[..])?.first());
        rests.any(|part| matches!(part, Part::Numbered(own, _) | Part::Named(own, _) if own == name))
    };
    let is_harmless = |(_, item): &(Span, Item<'_>)| match item {
        Item::Step(Step::Choice { subject, shape: Shape::Node(name, _), .. }) => leads_to_a_place(subject, name),
        Item::Step(_) => false,
        Item::Op(_) => true,
    };
    last.owner == key.owner && last.places.len() < MAX_PLACES && items.iter().all(is_harmless)
}

/// The subjects that are parts of an element.
fn places(search: &Search<'_>, is_called: bool) -> BTreeMap<Reg, ElementPart> {
    let mut places = BTreeMap::from_iter(
        is_called.then(|| (search.root, ElementPart { owner: Owner::Caller, since: 0, path: Vec::new() })),
    );
    let (mut right_sides, mut constructors) =
        (BTreeMap::<Reg, ElementPart>::new(), BTreeMap::<Reg, (ElementPart, String)>::new());
    let mut left_sides = Vec::new();
    for (since, (_, item)) in (1..).zip(&search.items) {
        let element = |owner| ElementPart { owner: Owner::Choice(owner), since, path: Vec::new() };
        match item {
            // A closed chain matches only as many elements as it names, which are too few to index.
            Item::Step(Step::Choice { pattern, constructor: Constructor::Cons { .. }, subject, to, .. })
                if Lengths::of(pattern).max.is_none() || left_sides.contains(subject) =>
            {
                places.insert(to[0], right_sides.get(subject).cloned().unwrap_or_else(|| element(to[1])));
            }
            Item::Step(Step::Choice { constructor: Constructor::Join { .. }, subject, to, .. }) => {
                // In `_ ++ [#x] ++ _`, the inner left side starts with the outer right side's first element.
                if let Some(outer) = right_sides.get(subject).cloned() {
                    right_sides.insert(to[0], outer);
                    left_sides.push(to[0]);
                }
                right_sides.insert(to[1], element(to[1]));
            }
            Item::Step(Step::Choice {
                constructor: Constructor::Named,
                shape: Shape::Node(name, _),
                subject,
                to,
                ..
            }) => {
                constructors.extend(places.get(subject).map(|place| (to[0], (place.clone(), name.clone()))));
            }
            Item::Op(Op::Unpack(subject, to)) => {
                let Some(place) = places.get(subject).cloned() else { continue };
                places.extend(to.iter().enumerate().map(|(index, &to)| (to, place.inner(Part::OfTuple(index)))));
            }
            Item::Op(Op::Spread(parts, to)) => {
                let Some((place, name)) = constructors.get(parts) else { continue };
                places.extend(
                    to.iter().enumerate().map(|(index, &to)| (to, place.inner(Part::Numbered(name.clone(), index)))),
                );
            }
            Item::Op(Op::Ends { from, front, .. }) => {
                let inner = |(index, &to): (usize, &Reg)| match (constructors.get(from), places.get(from)) {
                    (Some((place, name)), _) => Some((to, place.inner(Part::Numbered(name.clone(), index)))),
                    (_, place) => Some((to, place?.inner(Part::OfTuple(index)))),
                };
                places.extend(Vec::from_iter(front.iter().enumerate().filter_map(inner)));
            }
            Item::Op(Op::Field { parts, field: (_, field), to, .. }) => {
                let Some((place, name)) = constructors.get(parts) else { continue };
                places.insert(*to, place.inner(Part::Named(name.clone(), field.to_string())));
            }
            _ => {}
        }
    }
    places
}

/// The function that is called may match one argument after another within one element. Only it knows, so a key says
/// whether it would mind.
pub fn mark_other_arguments(step: &mut Step<'_>, variables: &[Variable]) {
    let Step::Call { arguments, .. } = step else { return };
    let mut bound: Vec<Var> = Vec::new();
    for argument in arguments {
        let mut earlier = false;
        for index in 1..argument.items.len() {
            let ([.., (_, Item::Op(Op::Key(key)))], [(_, item), ..]) = argument.items.split_at_mut(index) else {
                continue;
            };
            earlier |= item.reads().iter().any(|var| bound.contains(var) || variables[var.0].is_sequence);
            key.reads_arguments = earlier;
        }
        bound.extend(argument.items.iter().flat_map(|(_, item)| item.binds()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(clause: &str) -> Vec<String> {
        let part = |part: &Part| match part {
            Part::OfTuple(index) => format!(".{index}"),
            Part::Numbered(name, index) => format!(".{name}{index}"),
            Part::Named(name, field) => format!(".{name}_{field}"),
        };
        super::super::described(clause, |item| {
            let Item::Op(Op::Key(key)) = item else { return None };
            let owner = if key.owner == Owner::Caller { "caller" } else { "head" };
            let places = key.places.iter().map(|path| String::from(owner) + &String::from_iter(path.iter().map(part)));
            Some(Vec::from_iter(places).join(" ") + if key.reads_arguments { "!" } else { "" })
        })
    }

    #[test]
    fn values_in_a_row_make_one_key() {
        assert_eq!(keys("$x :: #x :: _"), ["head"]);
        assert_eq!(keys("(#a, Order { id: 7, .. }) :: _"), ["head.0", "head.0 head.1.Order_id"]);
    }

    #[test]
    fn a_loop_between_two_values_keeps_them_apart() {
        assert_eq!(keys("(#a, Pair(_, _), #b) :: _"), ["head.0", "head.2"]);
    }

    #[test]
    fn a_value_that_may_change_or_be_passed_by_is_no_key() {
        assert!(keys("($x, #x) :: (1 | 2) :: !3 :: _").is_empty());
        assert!(keys("$before ++ #(before.len()) :: _").is_empty());
        assert!(keys("($xs[], #(xs.len())) :: _").is_empty());
        assert!(keys("[$x, #x]").is_empty());
    }

    #[test]
    fn a_list_after_a_gap_starts_with_the_element_that_the_gap_seeks() {
        assert_eq!(keys("_ ++ [#x, #y] ++ _"), ["head"]);
    }

    #[test]
    fn an_upper_bound_is_marked_where_elements_can_ascend() {
        assert_eq!(keys("1..5 :: (..=n, 1..5) :: 7.. :: _"), ["head", "head.0"]);
    }

    #[test]
    fn an_argument_reports_to_its_caller() {
        assert_eq!(keys("f(1, $x, (#x, _))"), ["caller", "caller.0!"]);
    }
}
