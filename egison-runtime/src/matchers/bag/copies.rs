//! `#part ++ q` on a multiset, which tries only the subsets that equal `part`.

use alloc::{vec, vec::Vec};

use super::groups::{Groups, is_transitive};
use super::subject::Bag;
use super::subsets::{Large, Member, Ranks, Rule, Small, Subsets};
use crate::collection::{Cursor, Elements, ones};
use crate::protocol::{Candidates, Handle, Lengths, Matcher, Split, Subject, Turn, Value};
use crate::shortcut::{Receive, Special, ValueFirst, path};

/// Whether the elements at two positions are known to equal each other. They need not, though both equal one value.
type Alike<'a> = &'a dyn Fn(usize, usize) -> bool;

/// What a multiset has made of a value that has an end.
pub struct Copies {
    size: usize,
    /// The subsets that may equal it, unless the multiset is lazy.
    pub(in crate::matchers) subsets: Option<Subsets>,
    pub(in crate::matchers) likeness: Likeness,
}

/// What is known of the subsets. Each implies those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::matchers) enum Likeness {
    Unknown,
    /// Each equals the value.
    Copies,
    /// They equal each other too.
    Equal,
    /// No pattern can tell them apart.
    Identical,
}

impl Copies {
    /// Narrows a split to the size of the value.
    #[inline]
    pub(in crate::matchers) fn narrow(&self, split: Split) -> Split {
        Split { left: Lengths::exactly(self.size), ..split }
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Bag<M, C, false> {
    pub(in crate::matchers) fn copies<V: Elements + ?Sized>(&self, part: Option<&V>, alike: Alike<'_>) -> Option<Copies>
    where
        M::Subject: Value<V::Element>,
    {
        let part = part.filter(|_| !V::LAZY)?;
        let size = part.elements().count();
        let (subsets, likeness) = match self.view.bits() {
            _ if C::ENDLESS => return Some(Copies { size, subsets: None, likeness: Likeness::Unknown }),
            _ if size > self.view.len() => (Subsets::Small(Small::new(0, Rule::Any, 0..0)), Likeness::Identical),
            Some(_) => self.small_copies(part, size, alike),
            None => self.large_copies(part, size, alike),
        };
        Some(Copies { size, subsets: Some(subsets), likeness })
    }

    /// The positions of a small view that are among some bits, and whose elements the test accepts.
    #[inline]
    pub(in crate::matchers) fn select(&self, among: u64, mut accepts: impl FnMut(usize, C::Item) -> bool) -> u64 {
        self.view.few(among).fold(0, |bits, (position, item)| bits | u64::from(accepts(position, item)) << position)
    }

    fn small_copies<V: Elements + ?Sized>(&self, part: &V, size: usize, alike: Alike<'_>) -> (Subsets, Likeness)
    where
        M::Subject: Value<V::Element>,
    {
        let (mut ranks, mut pool, mut first, mut has_classes) = (Ranks::default(), 0, 0, true);
        let mut likeness = Likeness::Identical;
        for value in part.elements() {
            let mut earliest = None;
            let equal = self.select(u64::MAX, |position, item| {
                let element = self.matcher.subject(item);
                element.equals(value.get()) && {
                    likeness.allow_for(&mut earliest, (position, element), alike);
                    true
                }
            });
            if equal & pool == 0 {
                ranks.add(equal);
            } else {
                has_classes &= pool & ranks.class(equal.trailing_zeros() as usize) == equal;
            }
            pool |= equal;
            first |= ones(equal & !first).next().map_or(0, |position| 1 << position);
        }
        if !has_classes {
            return (Subsets::Small(Small::new(pool, Rule::Any, size..size + 1)), Likeness::Unknown);
        }
        (Subsets::Small(Small::like(pool, ranks, (first.count_ones() as usize == size).then_some(first))), likeness)
    }

    fn large_copies<V: Elements + ?Sized>(&self, part: &V, size: usize, alike: Alike<'_>) -> (Subsets, Likeness)
    where
        M::Subject: Value<V::Element>,
    {
        let mut groups = Groups::of_values(&self.elements(), part.elements(), is_transitive::<M::Subject>());
        let mut likeness = if groups.is_some() { Likeness::Identical } else { Likeness::Unknown };
        let mut earliest = vec![None; if M::Subject::FACTS.is_plain { 0 } else { size }];
        let members = Vec::from_iter(self.view.entries().filter_map(|(position, item)| {
            let element = self.matcher.subject(item);
            let Some(groups) = &mut groups else {
                let is_wanted = part.elements().any(|value| element.equals(value.get()));
                return is_wanted.then_some(Member { position, class: 0, quota: size });
            };
            let (class, quota) = groups.class_of(&element)?;
            if let Some(earliest) = earliest.get_mut(class) {
                likeness.allow_for(earliest, (position, element), alike);
            }
            Some(Member { position, class, quota })
        }));
        (Subsets::Large(Large::of(&members, size, size..size + 1, true)), likeness)
    }
}

impl Likeness {
    /// Takes account of one more element of a class.
    #[inline]
    fn allow_for<S: Subject>(&mut self, earliest: &mut Option<(usize, S)>, element: (usize, S), alike: Alike<'_>) {
        match earliest {
            _ if S::FACTS.is_plain || *self < Self::Equal => {}
            Some((_, earliest)) if *self == Self::Identical && earliest.is_identical(&element.1) => {}
            Some((first, _)) => *self = if alike(*first, element.0) { Self::Equal } else { Self::Copies },
            None => *earliest = Some(element),
        }
    }
}

impl<M: Matcher<C::Item>, C: Cursor, Right, const ALONE: bool> Special<ValueFirst<ALONE, Right>, 0>
    for Bag<M, C, false>
{
    type Parts = (Self, Self);
    type Input = Copies;
    const PATHS: &'static [u32] = &[path(&[0])];
    const CONFIRMS: bool = true;

    fn special(self, copies: Option<Copies>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let split = copies.as_ref().map_or(split, |copies| copies.narrow(split));
        let are_identical = copies.as_ref().is_some_and(|copies| copies.likeness == Likeness::Identical);
        let subsets =
            copies.and_then(|copies| copies.subsets).filter(|_| !split.left_within(self.view.len()).is_empty());
        let subsets = subsets.unwrap_or_else(|| Subsets::new(&self.view, split));
        CopySplits { splits: self.divide(subsets, split), are_identical, count: 0 }
    }

    fn is_exact(copies: &Copies, _: bool) -> bool {
        copies.likeness >= Likeness::Copies
    }
}

impl<M, C: Cursor, Right, V: Elements + ?Sized, Others, const ALONE: bool>
    Receive<ValueFirst<ALONE, Right>, (Option<&V>, Others), 0> for Bag<M, C, false>
where
    M: Matcher<C::Item, Subject: Value<V::Element>>,
{
    fn receive(&self, (part, _): (Option<&V>, Others)) -> Option<Copies> {
        self.copies(part, &|_, _| false)
    }
}

/// The splits at each copy. If the copies are identical, a search for one result needs only the first.
struct CopySplits<I> {
    splits: I,
    are_identical: bool,
    count: usize,
}

impl<I: Iterator> Iterator for CopySplits<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.count += 1;
        self.splits.next()
    }
}

impl<I: Iterator> Candidates for CopySplits<I> {
    type Element = ();

    #[inline]
    fn only_repeats(&self) -> bool {
        self.are_identical && self.count > 0
    }
}
