//! Equality of collections whose order means nothing. Large ones are grouped, if their elements have fingerprints.

use alloc::vec;

use smallvec::{SmallVec, smallvec};

use super::groups::Groups;
use super::subject::Bag;
use crate::collection::{Cursor, Elements};
use crate::protocol::{Handle, Matcher, SCAN_LIMIT, Value, fingerprints_of, weight_of_all};

type Indices = SmallVec<[Option<u32>; 64]>;

#[diagnostic::do_not_recommend]
impl<M, C: Cursor, V: Elements + ?Sized, const SET: bool> Value<V> for Bag<M, C, SET>
where
    M: Matcher<C::Item, Subject: Value<V::Element>>,
{
    fn equals(&self, value: &V) -> bool {
        let (targets, values) = (self.elements(), value.elements());
        if SET { same_set(&targets, &values, C::ENDLESS || V::LAZY) } else { same_multiset(&targets, &values) }
    }

    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        if V::LAZY { None } else { Self::combine(fingerprints_of(value.elements(), self.elements())) }
    }

    fn weight_of(&self, value: &V) -> usize {
        if V::LAZY || C::LAZY { 1 } else { weight_of_all(value.elements(), self.elements().next()) }
    }
}

/// Whether each side has an equal for every element of the other.
fn same_set<S: Value<H::Target>, H: Handle>(
    targets: &(impl Iterator<Item = S> + Clone),
    values: &(impl Iterator<Item = H> + Clone),
    is_lazy: bool,
) -> bool {
    if !is_lazy
        && targets.clone().zip(values.clone()).nth(SCAN_LIMIT).is_some()
        && let Some(mut groups) = Groups::of_values(targets, values.clone(), false)
    {
        return targets.clone().all(|target| groups.class_of(&target).is_some()) && groups.is_covered();
    }
    targets.clone().all(|target| values.clone().any(|value| target.equals(value.get())))
        && values.clone().all(|value| targets.clone().any(|target| target.equals(value.get())))
}

/// Whether the two sides can be paired off.
fn same_multiset<S: Value<H::Target>, H: Handle>(
    targets: &(impl Iterator<Item = S> + Clone),
    values: &(impl Iterator<Item = H> + Clone),
) -> bool {
    // Side by side, so that the count ends if either does.
    let len = targets.clone().zip(values.clone()).count();
    if targets.clone().nth(len).is_some() || values.clone().nth(len).is_some() {
        return false;
    }
    if len > SCAN_LIMIT
        && let Some(mut groups) = Groups::of_values(targets, values.clone(), false)
    {
        let mut paired = vec![0_u32; len];
        return targets.clone().all(|target| {
            groups.class_of(&target).is_some_and(|(class, size)| {
                paired[class] += 1;
                paired[class] as usize <= size
            })
        });
    }
    let mut partners: Indices = smallvec![None; len];
    let (mut unpaired, mut passed) = (targets.clone().enumerate(), 0);
    (0..).zip(values.clone()).all(|(index, value)| {
        while partners[passed].is_some() {
            unpaired.next();
            passed += 1;
        }
        match unpaired.clone().find(|(at, target)| partners[*at].is_none() && target.equals(value.get())) {
            Some((at, _)) => partners[at].replace(index).is_none(),
            None => pair_again(targets, values, &mut partners, index),
        }
    })
}

/// Finds the value `single` a partner by moving others along. Only an equality that is not transitive, such as a
/// joker's, can succeed here.
fn pair_again<S: Value<H::Target>, H: Handle>(
    targets: &(impl Iterator<Item = S> + Clone),
    values: &(impl Iterator<Item = H> + Clone),
    partners: &mut Indices,
    single: u32,
) -> bool {
    let mut claimants: Indices = smallvec![None; partners.len()];
    let mut waiting: SmallVec<[u32; 64]> = smallvec![single];
    while let Some(index) = waiting.pop() {
        let Some(value) = values.clone().nth(index as usize) else { continue };
        for (at, target) in targets.clone().enumerate() {
            if claimants[at].is_some() || !target.equals(value.get()) {
                continue;
            }
            claimants[at] = Some(index);
            if let Some(partner) = partners[at] {
                waiting.push(partner);
                continue;
            }
            let mut free = Some(at);
            while let Some(at) = free {
                free = partners.iter().position(|&partner| partner == claimants[at]);
                partners[at] = claimants[at];
            }
            return true;
        }
    }
    false
}
