//! The questions that are asked of a [`Matchable`] type.

use alloc::{collections::BTreeMap, vec::Vec};
use core::hash::Hash;

use super::matchable::{Auto, FieldNames, Matchable, Visitor};
use crate::matchers::integer::Primitive;
use crate::protocol::{
    Fingerprint, LONGEST_RUN, Matcher, Measure, Query, Subject, Value, ends_of, fingerprint, mix, of_multiset, of_set,
};

/// How many fields an identity test or a fingerprint looks at. A search may ask either of elements that the pattern
/// never reads to the end, and those may be deeper than the stack, or share parts so much that no walk would finish.
const FUEL: Fuel = Fuel(256);

struct Fuel(u32);

impl Fuel {
    /// Pays for one field, if there is enough left.
    #[inline(always)]
    fn spend(&mut self) -> bool {
        let has_some = self.0 > 0;
        self.0 -= has_some as u32;
        has_some
    }
}

/// Up to this size, two sets are compared by scanning, which needs no memory.
const SCANNED: usize = 64;

/// Writes the methods that every visitor has. All but `set` are always inlined.
macro_rules! visits {
    (
        $this:ident,
        primitive: |$p:pat_param, $q:pat_param| $primitive:expr,
        exact: |$e:pat_param, $f:pat_param| $exact:expr,
        set: |$s:pat_param, $t:pat_param| $set:expr,
        field: |$names:pat_param, $a:pat_param, $b:pat_param| $field:expr,
        matched: |$m:pat_param, $n:pat_param, $under:pat_param| $matched:expr,
    ) => {
        method!(fn primitive<P: Primitive>(&mut $this, $p: P, $q: P) -> bool { $primitive });
        method!(fn exact<T: Hash + Eq + ?Sized>(&mut $this, $e: &T, $f: &T) -> bool { $exact });
        fn set<I: ExactSizeIterator<Item: Matchable> + Clone>(&mut $this, $s: I, $t: I) -> bool { $set }
        method!(fn field<T: Matchable + ?Sized>(&mut $this, $names: FieldNames, $a: &T, $b: &T) -> bool { $field });
        method!(fn matched<'a, T: ?Sized, S: Value<T>>(&mut $this, $m: &'a T, $n: &'a T, $under: impl Fn(&'a T) -> S)
            -> bool { $matched });
    };
}

/// Whether two values are equal, which not every field can answer. The derive knows it as the one visitor with no size.
pub struct AreEqual;

impl Visitor for AreEqual {
    visits! {
        self,
        primitive: |ours, theirs| ours == theirs,
        exact: |ours, theirs| *ours == *theirs,
        set: |ours, theirs| covers(theirs.clone(), ours.clone(), true) && covers(ours, theirs, false),
        field: |_, ours, theirs| ours.visit(theirs, self),
        matched: |ours, theirs, under| under(ours).equals(theirs),
    }

    #[inline(always)]
    fn opaque(&mut self, are_equal: impl FnOnce(&mut Self) -> bool) -> bool {
        are_equal(self)
    }

    fn multiset<I: ExactSizeIterator<Item: Matchable> + Clone>(&mut self, ours: I, theirs: I) -> bool {
        pair_off(ours, theirs)
    }
}

/// Whether `offered` has an equal for each element of `wanted`. A matcher's equality need not be symmetric, so it
/// matters which of them are the values.
fn covers<I: ExactSizeIterator<Item: Matchable> + Clone>(offered: I, mut wanted: I, offers_values: bool) -> bool {
    let fits = |offer: &I::Item, want: &I::Item| {
        if offers_values { want.visit(offer, &mut AreEqual) } else { offer.visit(want, &mut AreEqual) }
    };
    let scan = |want: &I::Item| offered.clone().any(|offer| fits(&offer, want));
    if offered.len() <= SCANNED {
        return wanted.all(|want| scan(&want));
    }
    let mut sorted = Vec::from_iter(offered.clone().map(|offer| (Digest::of(&offer, offers_values), offer)));
    sorted.sort_unstable_by_key(|entry| entry.0);
    let having = |digest| {
        let first = sorted.partition_point(|entry| entry.0 < digest);
        sorted[first..].iter().take_while(move |entry| entry.0 == digest)
    };
    wanted.all(|want| match Digest::of(&want, !offers_values) {
        None => scan(&want),
        digest => having(digest).chain(having(None)).any(|(_, offer)| fits(offer, &want)),
    })
}

/// Whether each of `ours` can have an equal of its own among `theirs`. Only a heap asks, and its elements are `Ord`, so
/// any equal is as good as another.
fn pair_off<I: ExactSizeIterator<Item: Matchable> + Clone>(mut ours: I, theirs: I) -> bool {
    let mut left = BTreeMap::<_, Vec<_>>::new();
    let same_size = ours.len() == theirs.len();
    theirs.for_each(|value| left.entry(Digest::of(&value, true)).or_default().push(value));
    same_size
        && ours.all(|own| {
            let take = |values: &mut Vec<I::Item>| {
                let equal = values.iter().position(|value| own.visit(value, &mut AreEqual));
                equal.map(|at| values.swap_remove(at)).is_some()
            };
            match Digest::of(&own, false) {
                None => left.values_mut().any(take),
                digest => [digest, None].iter().any(|digest| left.get_mut(digest).is_some_and(take)),
            }
        })
}

/// Whether no pattern can tell two values apart.
pub struct Identical(Fuel);

impl Identical {
    #[inline(always)]
    pub fn test<T: Matchable + ?Sized>(ours: &T, theirs: &T) -> bool {
        ours.visit(theirs, &mut Self(FUEL))
    }
}

impl Visitor for Identical {
    visits! {
        self,
        primitive: |ours, theirs| ours.is_identical(theirs),
        exact: |ours, theirs| *ours == *theirs,
        // `::` shows the order of the elements.
        set: |ours, theirs| ours.len() == theirs.len() && ours.zip(theirs).all(|(a, b)| a.visit(&b, self)),
        field: |_, ours, theirs| self.0.spend() && ours.visit(theirs, self),
        matched: |ours, theirs, under| under(ours).is_identical(&under(theirs)),
    }

    #[inline(always)]
    fn hashed<T: Hash + Eq + ?Sized>(&mut self, _: &T, _: &T) -> bool {
        false
    }

    #[inline(always)]
    fn opaque(&mut self, _: impl FnOnce(&mut Self) -> bool) -> bool {
        false
    }
}

/// The fingerprint of a whole value. It stops at a part that may equal anything.
pub struct Digest {
    hash: u64,
    fuel: Fuel,
    /// Whether this is a pattern's value, as opposed to a target.
    is_value: bool,
}

impl Digest {
    #[inline(always)]
    pub fn of<T: Matchable + ?Sized>(whole: &T, is_value: bool) -> Option<u64> {
        Self { hash: 0, fuel: FUEL, is_value }.finish(whole)
    }

    /// Each element of a set has the same fuel, since equal sets may differ in order and in repeats.
    #[inline(always)]
    fn of_element(&self, element: &impl Matchable) -> Option<u64> {
        Self { hash: 0, fuel: Fuel(self.fuel.0 / 8), ..*self }.finish(element)
    }

    #[inline(always)]
    fn finish<T: Matchable + ?Sized>(mut self, whole: &T) -> Option<u64> {
        if whole.visit(whole, &mut self) { Some(self.hash) } else { None }
    }

    #[inline(always)]
    fn add(&mut self, word: Option<u64>) -> bool {
        let Some(word) = word else { return false };
        self.hash = mix(self.hash, word);
        true
    }
}

impl Visitor for Digest {
    visits! {
        self,
        primitive: |ours, _| self.add(Some(ours.word())),
        exact: |ours, _| self.add(Some(fingerprint(ours))),
        set: |ours, _| self.add(of_set(ours.map(|element| self.of_element(&element)))),
        field: |_, ours, theirs| !self.fuel.spend() || ours.visit(theirs, self),
        matched: |ours, _, under| {
            let subject = under(ours);
            self.add(if self.is_value { subject.fingerprint_of(ours) } else { subject.fingerprint() })
        },
    }

    #[inline(always)]
    fn recognised(&mut self, measure: impl FnOnce(Measure) -> Option<u64>) {
        self.add(measure(Measure::Fingerprint));
    }

    #[inline]
    fn in_order<'a, T: Matchable + 'a, I: ExactSizeIterator<Item = &'a T> + Clone>(&mut self, ours: I, _: I) -> bool {
        self.primitive(ours.len(), 0) && ends_of(ours).all(|element| element.visit(element, self))
    }

    fn multiset<I: ExactSizeIterator<Item: Matchable> + Clone>(&mut self, ours: I, _: I) -> bool {
        self.add(of_multiset(ours.map(|element| self.of_element(&element))))
    }
}

/// About how many words a [`Digest`] would read. A collection goes by its first element.
pub struct Weight {
    words: usize,
    fuel: Fuel,
}

impl Weight {
    #[inline(always)]
    pub fn of<T: Matchable + ?Sized>(whole: &T) -> usize {
        let mut weight = Self { words: 0, fuel: FUEL };
        whole.visit(whole, &mut weight);
        weight.words
    }

    #[inline(always)]
    fn add(&mut self, words: usize) -> bool {
        self.words = self.words.saturating_add(words);
        true
    }

    #[inline]
    fn add_each(&mut self, mut elements: impl ExactSizeIterator<Item: Matchable>) -> bool {
        let (count, before) = (elements.len(), core::mem::take(&mut self.words));
        elements.next().inspect(|first| _ = first.visit(first, self));
        self.words = self.words.saturating_mul(count);
        self.add(before)
    }
}

impl Visitor for Weight {
    visits! {
        self,
        primitive: |_, _| self.add(1),
        exact: |ours, _| self.add(Measure::Weight.of(ours) as usize),
        set: |ours, _| self.add_each(ours),
        field: |_, ours, theirs| self.fuel.spend() && ours.visit(theirs, self),
        matched: |ours, _, under| self.add(under(ours).weight_of(ours)),
    }

    #[inline(always)]
    fn recognised(&mut self, measure: impl FnOnce(Measure) -> Option<u64>) {
        self.add(measure(Measure::Weight).unwrap_or(0) as usize);
    }

    #[inline(always)]
    fn in_order<'a, T: Matchable + 'a, I: ExactSizeIterator<Item = &'a T> + Clone>(&mut self, ours: I, _: I) -> bool {
        self.add_each(ours.take(LONGEST_RUN))
    }
}

/// The fingerprint of the field that a path starts with, or of something inside it.
pub struct AtPath<'p> {
    variant: u64,
    field: u64,
    rest: &'p [u64],
    /// Whether the question is how the two values differ there.
    has_twin: bool,
    found: Fingerprint,
}

impl<'p> AtPath<'p> {
    #[inline(always)]
    pub fn of<T: Matchable + ?Sized>(whole: &T, path: &'p [u64], twin: Option<&T>) -> Fingerprint {
        let (variant, field, rest) = match *path {
            [variant, field, ref rest @ ..] => (variant, field, rest),
            [variant] if twin.is_some() => (variant, u64::MAX, path),
            _ => return Fingerprint::Unknown,
        };
        let mut part = Self { variant, field, rest, has_twin: twin.is_some(), found: Fingerprint::Absent };
        whole.visit(twin.unwrap_or(whole), &mut part);
        part.found
    }
}

impl Visitor for AtPath<'_> {
    visits! {
        self,
        primitive: |_, _| true,
        exact: |_, _| true,
        set: |_, _| true,
        field: |names, ours, theirs| self.reach(names, |rest, has_twin| {
            Auto.subject(ours).fingerprint_at(Query(rest, has_twin.then(|| Auto.subject(theirs)).as_ref()))
        }),
        matched: |_, _, _| true,
    }

    #[inline(always)]
    fn reach(&mut self, [variant, position, name]: FieldNames, at: impl FnOnce(&[u64], bool) -> Fingerprint) -> bool {
        let is_reached = variant == self.variant && (position == self.field || name == self.field);
        if is_reached {
            self.found = at(self.rest, self.has_twin);
        }
        !is_reached
    }

    #[inline(always)]
    fn variants<T>(&mut self, ours: &T, theirs: &T) -> bool {
        let differ = self.has_twin && core::mem::discriminant(ours) != core::mem::discriminant(theirs);
        self.found = if differ { Fingerprint::Unknown } else { self.found };
        !differ
    }

    /// It may be the field that is sought.
    #[inline(always)]
    fn ignored(&mut self) -> bool {
        self.found = if self.has_twin && self.field != u64::MAX { Fingerprint::Unknown } else { self.found };
        true
    }
}
