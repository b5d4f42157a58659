//! Finds the *keys*: the value patterns that every result of a choice must pass, at a fixed place in its element, with
//! a value that is the same for all its elements. When one fails, the choice can seek the next element that may pass.
//! The upper bound of a range is marked likewise: when it fails, a choice whose elements ascend can end.

use std::ops::RangeInclusive;

use crate::plan::{Item, Op, Part, Reg, Role, Search, Step, Var, Variable};

/// The most values in one key.
const MAX_PLACES: usize = 4;

/// Whose element a key is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    /// A `::`, or the `++` whose right side it takes apart, by the last of its parts.
    Choice(Reg),
    /// Whatever choice has given this function or argument its subject.
    Caller,
}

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
    /// Whether it reads what other arguments of the enclosing call may set. Only the function knows if they have run.
    pub reads_arguments: bool,
}

/// If the search is a function or an argument, its keys may be a caller's, and `set` has what other arguments may set.
pub fn mark(search: &mut Search<'_>, variables: &[Variable], set: Option<&[Var]>) {
    let (mut keys, mut added, mut reads_arguments) = (Vec::<(usize, Key)>::new(), Vec::new(), false);
    for (index, (_, item)) in search.items.iter().enumerate() {
        let has_owner = |key: &Key| key.owner != Owner::Caller || set.is_some();
        let Some(mut key) = search.key(index, variables).filter(has_owner) else { continue };
        reads_arguments |= set.is_some_and(|set| item.reads().iter().any(|var| set.contains(var)));
        key.reads_arguments = reads_arguments;
        if let Item::Op(Op::Compare(..)) = item {
            added.push((index, Op::Key(key)));
            continue;
        }
        if let Some((_, last)) = keys.last_mut().filter(|(at, last)| search.extends(*at..=index, last, &key)) {
            (last.leads, key.is_fixed) = (true, key.is_fixed && last.is_fixed);
            key.places.splice(..0, last.places.clone());
        }
        keys.push((index, key));
    }
    let mut watched = Vec::new();
    for chain in keys.chunk_by_mut(|(_, key), _| key.leads) {
        if !watched.contains(&chain[0].1.owner) {
            watched.push(chain[0].1.owner);
            added.extend(search.watch(chain).into_iter().flatten());
        }
    }
    added.extend(keys.into_iter().map(|(index, key)| (index, Op::Key(key))));
    added.sort_by_key(|(index, op)| (*index, matches!(op, Op::Key(_))));
    for (index, op) in added.into_iter().rev() {
        search.items.insert(index, (search.items[index].0, Item::Op(op)));
    }
}

impl<'a> Search<'a> {
    /// The key that an item would be by itself.
    fn key(&self, index: usize, variables: &[Variable]) -> Option<Key> {
        let item = &self.items[index].1;
        let (owner, path) = match item {
            Item::Op(Op::Equals(it, _) | Op::Compare(it, _, "is_le" | "is_lt")) => self.place(*it)?,
            Item::Step(Step::Parameter(subject, _) | Step::Call { subject, .. }) => self.place(*subject)?,
            _ => return None,
        };
        let between = self.items[self.start(owner)..index].iter().map(|(_, item)| item);
        let follows = between.clone().filter_map(Item::step).any(|step| !matches!(step, Step::Choice { .. }));
        let (reads, bound) = (item.reads(), Vec::from_iter(between.flat_map(Item::binds)));
        let is_own = |name: &String| reads.iter().any(|var| variables[var.0].key == *name);
        let may_change = |var: &Var| bound.contains(var) || (follows && variables[var.0].is_sequence);
        // Only an element or the key of a map can be in order.
        let may_ascend = owner != Owner::Caller && matches!(path[..], [] | [Part::OfTuple(0)]);
        let is_fixed = match item {
            _ if reads.iter().any(may_change) => return None,
            Item::Op(Op::Compare(..)) if !may_ascend => return None,
            Item::Op(Op::Equals(_, it)) => it.expr.as_literal().is_some() || it.expr.is_constant_but_for(is_own),
            _ => !matches!(item, Item::Step(Step::Call { call, .. }) if call.values.is_some()),
        };
        let places = vec![path];
        Some(Key { owner, places, leads: false, is_fixed, may_be_missed: false, follows, reads_arguments: false })
    }

    /// Whose element a subject lies in, and where.
    fn place(&self, subject: Reg) -> Option<(Owner, Vec<Part>)> {
        let Some(&(whole, ref role)) = self.origins.get(&subject) else {
            return (subject == self.root).then_some((Owner::Caller, Vec::new()));
        };
        match role {
            Role::Parts => self.place(whole),
            Role::Part(part) => self.place(whole).map(|(it, path)| (it, [path, vec![part.clone()]].concat())),
            // A closed chain matches only as many elements as it names, which are too few to index.
            Role::Head(_, true) if self.gap_before(whole).is_none_or(|gap| gap == whole) => None,
            Role::Head(pick, _) => Some((Owner::Choice(self.gap_before(whole).unwrap_or(*pick)), Vec::new())),
            _ => None,
        }
    }

    /// The right side of a `++` that starts where this list does, as `[#x]` in `_ ++ [#x] ++ _` has one.
    fn gap_before(&self, list: Reg) -> Option<Reg> {
        match self.origins.get(&list)? {
            (whole, Role::Left) => self.gap_before(*whole),
            (_, role) => matches!(role, Role::Right).then_some(list),
        }
    }

    /// The index after the item that gives a subject.
    fn after(&self, subject: Reg) -> Option<usize> {
        let gives = |(_, item): &(_, Item<'_>)| match item {
            Item::Step(Step::Choice { to, .. })
            | Item::Op(Op::Unpack(_, to) | Op::Spread(_, to) | Op::Ends { front: to, .. }) => to.contains(&subject),
            _ => matches!(item, Item::Op(Op::Field { to, .. }) if *to == subject),
        };
        Some(self.items.iter().position(gives)? + 1)
    }

    /// The index after the owner of a key.
    pub(super) fn start(&self, owner: Owner) -> usize {
        if let Owner::Choice(last) = owner { self.after(last).unwrap_or(0) } else { 0 }
    }

    /// The ops that let a choice seek though its elements fail before the last of a `chain` of keys, with their places.
    fn watch(&self, chain: &mut [(usize, Key)]) -> Option<Vec<(usize, Op<'a>)>> {
        use Op::{Compare, Equals, IsNil, Satisfies};
        let value = |&(index, _): &(usize, Key)| {
            if let Item::Op(Equals(it, value)) = &self.items[index].1 { Some((*it, value)) } else { None }
        };
        let values = chain.iter().map(value).collect::<Option<Vec<_>>>()?;
        let keys = Vec::from_iter(chain.iter().map(|(index, _)| *index));
        let is_element = |it: &&Reg| {
            matches!(self.origins[it].1, Role::Head(..)) && self.place(**it).is_some_and(|it| it.0 == chain[0].1.owner)
        };
        let start = self.after(*self.origins.keys().find(is_element)?)?;
        let is_test =
            |it: &Item<'_>| matches!(it, Item::Step(_) | Item::Op(Equals(..) | Compare(..) | Satisfies(..) | IsNil(_)));
        let may_fail = |index: &usize| !keys.contains(index) && is_test(&self.items[*index].1);
        (start..*keys.last()?).find(may_fail)?;
        chain.iter_mut().for_each(|(_, key)| key.may_be_missed = true);
        // A name or a literal costs nothing to evaluate, so it can be tested ahead of whatever hides it.
        let at = (self.after(values[0].0).unwrap_or(keys[0])..keys[0]).find(may_fail).unwrap_or(keys[0]);
        let mut ops = Vec::from_iter(values.into_iter().zip(&*chain).map_while(|((subject, value), (_, key))| {
            let is_free = value.expr.as_ident().is_some() || value.expr.as_literal().is_some();
            (is_free && self.after(subject)? <= at).then(|| (at, Op::Preview(subject, value.clone(), key.clone())))
        }));
        if keys[..ops.len()].last().and_then(|&latest| (at..latest).find(may_fail)).is_none() {
            ops.clear();
        }
        ops.insert(0, (start, Op::Watch(chain.last()?.1.clone())));
        Some(ops)
    }

    /// Whether the key at the end of some `items` is tested exactly once after each success of the `last`, at their
    /// start. A constructor on the way to one of the places may stand between them: if it can have several
    /// alternatives, no element has a fingerprint for a key of several places there.
    fn extends(&self, items: RangeInclusive<usize>, last: &Key, key: &Key) -> bool {
        let is_on_the_way = |step: &Step<'_>| {
            let Step::Choice { subject, pattern, .. } = step else { return None };
            let ((_, start), name) = (self.place(*subject).filter(|it| it.0 == key.owner)?, pattern.name()?);
            let mut next = last.places.iter().chain(&key.places).filter_map(|it| it.strip_prefix(&start[..])?.first());
            Some(next.any(|part| matches!(part, Part::Numbered(own, _) | Part::Named(own, _) if name.last == own)))
        };
        let mut steps = self.items[items].iter().filter_map(|(_, item)| item.step());
        last.owner == key.owner && last.places.len() < MAX_PLACES && steps.all(|it| is_on_the_way(it) == Some(true))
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
        super::super::tests::described(clause, |item| {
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
