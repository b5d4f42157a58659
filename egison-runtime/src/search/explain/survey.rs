//! Tries some patterns on each element of a collection, apart from the search, to say why it is about to fail there.

use alloc::{collections::BTreeMap, format, string::String, vec::Vec};
use core::fmt::Debug;
use core::iter;

use super::pairing::{note, unpaired};
use super::values::{Opaque, Shown, written};
use crate::collection::Elements;
use crate::protocol::{Cons, Handle, Join, Lengths, Split, Subject, Turn, Value};
use crate::search::Cx;

/// The most elements on which patterns are tried, and the most that are compared with those of a value.
const MOST_TRIED: usize = 1 << 12;
const MOST_COMPARED: usize = 1 << 20;
/// What looking at an element costs, in bytes that could be formatted in that time.
const ELEMENT_WORK: usize = 4;
/// How many bytes of an element are shown.
const LONGEST_ELEMENT: usize = 200;

/// For each pattern, which of the elements it fits.
pub struct Survey<'a, S> {
    cx: Cx<'a>,
    /// Each element as a collection by itself, unless there is to be no survey.
    singles: Option<Vec<S>>,
    /// Each pattern's text, whether it fits each element, and whether it fits anything.
    rows: Vec<(&'static str, Vec<bool>, bool)>,
}

fn found<T>(turn: Turn<T>) -> Option<T> {
    if let Turn::Found(it) = turn { Some(it) } else { None }
}

/// A part for each element, from the `ways` to take one. A list or a `Counted` offers only some of them at a time.
fn parts<S: Subject, T, P, I: Iterator<Item = Turn<(T, P)>>>(
    subject: &S,
    (cx, most): (Cx<'_>, usize),
    ways: impl Fn(S) -> I,
    rest: impl Fn(&S, P) -> S,
) -> Option<Vec<T>> {
    cx.tell(|record| record.may_work(0)).filter(|&may| may && !S::LAZY)?;
    let mut left = subject.clone();
    let parts = if S::FACTS.is_unordered && !S::FACTS.has_unequal_heads {
        Vec::from_iter(ways(left).filter_map(found).map(|(part, _)| part).take(most + 1))
    } else {
        let next = || {
            let (part, pick) = ways(left.clone()).find_map(found)?;
            left = rest(&left, pick);
            Some(part)
        };
        Vec::from_iter(iter::from_fn(next).take(most + 1))
    };
    cx.tell(|record| record.may_work(ELEMENT_WORK * parts.len()));
    Some(parts).filter(|parts| parts.len() <= most)
}

impl<'a, S: Cons<Tail = S> + Join<Left = S, Right = S>> Shown<'a, '_, S> {
    /// Begins a survey of a multiset, or also of a set or a list.
    pub fn __egison_survey(&self, _: Cx<'_>, of_set: bool, of_list: bool) -> Survey<'a, S> {
        let is_wanted = if S::FACTS.is_unordered { S::FACTS.shrinks || of_set } else { S::FACTS.shrinks && of_list };
        let one = |whole: S| whole.join(Split { left: Lengths::exactly(1), ..Split::ANY });
        let singles = is_wanted.then(|| parts(self.1.0, (self.0, MOST_TRIED), one, |_, rest| rest)).flatten();
        Survey { cx: self.0, singles, rows: Vec::new() }
    }
}

impl<'a, S: Clone> Survey<'a, S> {
    /// Tries one more pattern, which `is_free` if it fits anything.
    pub fn add(&mut self, text: &'static str, is_free: bool, fits: impl FnMut(S) -> bool) {
        let row = self.singles.as_ref().map(|singles| (text, singles.iter().cloned().map(fits).collect(), is_free));
        self.rows.extend(row);
    }

    /// No survey, of a subject of another type.
    pub fn none<T>(self) -> Survey<'a, T> {
        Survey { cx: self.cx, singles: None, rows: Vec::new() }
    }

    /// The patterns are those of `[p, q, r]`.
    pub fn pair(self, name: fn(&S, usize) -> String) -> Option<()> {
        let (singles, rows) = (self.singles?, self.rows);
        let [mut patterns, elements] = [rows.len(), singles.len()].map(|count| Vec::from_iter(0..count));
        patterns.sort_by_key(|&index| rows[index].2);
        let left = unpaired(&patterns, &elements, |pattern, element| Some(rows[pattern].1[element]))?;
        let note = note(left, [&|index| rows[index].0.into(), &|index| name(&singles[index], index)])?;
        self.cx.tell(|record| record.notes.push(note))
    }

    /// The patterns are the parts of one.
    pub fn nearest(self, name: fn(&S, usize) -> String) -> Option<()> {
        let singles = self.singles?;
        let misses =
            |at: usize| Vec::from_iter(self.rows.iter().filter(|(_, fits, _)| !fits[at]).map(|(text, ..)| *text));
        let (at, misses) = (0..singles.len()).map(|at| (at, misses(at))).min_by_key(|(_, misses)| misses.len())?;
        (1..self.rows.len()).contains(&misses.len()).then_some(())?;
        let note = format!("nearest: {}, which does not fit {}", name(&singles[at], at), misses.join(", "));
        self.cx.tell(|record| record.notes.push(note))
    }
}

impl<S: Cons<Head: Subject<Bound: Debug>>> Shown<'_, '_, Survey<'_, S>> {
    /// How to name an element.
    pub fn __egison_names(&self) -> fn(&S, usize) -> String {
        |single, _| {
            let head = single.clone().cons().find_map(found);
            head.map(|(head, _)| written(&head.bind(), LONGEST_ELEMENT)).unwrap_or_default()
        }
    }
}

/// Pairs the elements of a subject that has no order with those of a value.
pub fn pair_values<S, V>(subject: &S, value: &V, cx: Cx<'_>) -> Option<()>
where
    S: Cons<Tail = S, Head: Value<V::Element> + Subject<Bound: Debug>>,
    V: Elements<Element: Debug> + ?Sized,
{
    (S::FACTS.is_unordered && !V::LAZY).then_some(())?;
    let heads = parts(subject, (cx, MOST_COMPARED), S::cons, S::tail)?;
    let values = Vec::from_iter(value.elements());
    let mut keys: [Vec<_>; 2] = [
        values.iter().map(|value| heads.first()?.fingerprint_of(value.get())).collect(),
        heads.iter().map(Subject::fingerprint).collect(),
    ];
    if keys.iter().flatten().any(Option::is_none) {
        keys.iter_mut().for_each(|keys| keys.fill(None));
    }
    let mut groups = BTreeMap::<_, [Vec<usize>; 2]>::new();
    for side in [0, 1] {
        keys[side].iter().enumerate().for_each(|(index, key)| groups.entry(*key).or_default()[side].push(index));
    }
    let equal = |value: usize, head: usize| heads[head].equals(values[value].get());
    let mut left = [Vec::new(), Vec::new()];
    for [wanted, had] in groups.values() {
        let fits = |value, head| cx.tell(|record| record.may_work(1))?.then(|| equal(value, head));
        let [missing, extra] = unpaired(wanted, had, fits)?;
        // In a set, one element serves any number of equal ones.
        let is_set = !S::FACTS.shrinks;
        left[0].extend(missing.into_iter().filter(|&value| !(is_set && had.iter().any(|&head| equal(value, head)))));
        left[1].extend(extra.into_iter().filter(|&head| !(is_set && wanted.iter().any(|&value| equal(value, head)))));
    }
    let of_value = |index: usize| written(&values[index].get(), LONGEST_ELEMENT);
    let note = note(left, [&of_value, &|index| written(&heads[index].bind(), LONGEST_ELEMENT)])?;
    cx.tell(|record| record.notes.push(note))
}

impl<S> Opaque<'_, S> {
    /// No survey, of a subject that has no `::` or no `++`.
    pub fn __egison_survey<'a>(&self, cx: Cx<'a>, _: bool, _: bool) -> Survey<'a, S> {
        Survey { cx, singles: None, rows: Vec::new() }
    }
}

impl<S> Opaque<'_, Survey<'_, S>> {
    /// How to name an element that cannot be shown.
    pub fn __egison_names(&self) -> fn(&S, usize) -> String {
        |_, index| format!("the element at index {index}")
    }
}
