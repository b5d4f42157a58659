//! Views of each kind of container, on both sides of 64 elements, against a `Vec` that is changed in the same ways.

use std::collections::{BTreeSet, HashSet, VecDeque};

use egison::prelude::*;

/// Narrows a view of distinct numbers at random until it is empty, and checks all that it says at each step.
macro_rules! narrow {
    ($view:expr, $seed:expr) => {{
        let (mut view, mut random) = ($view, fastrand::Rng::with_seed($seed));
        let mut model: Vec<(usize, usize)> = view.to_vec().into_iter().enumerate().collect();
        let whole = view.to_vec();
        loop {
            let (positions, values): (Vec<_>, Vec<_>) = model.iter().copied().unzip();
            assert_eq!((view.to_vec(), view.len(), view.is_empty()), (values.clone(), values.len(), values.is_empty()));
            assert_eq!(Vec::from_iter(view.positions()), positions);
            let (index, any) = (random.usize(..=values.len()), whole[random.usize(..whole.len())]);
            assert_eq!(view.get(index).map(|x| x.to_string()), values.get(index).map(usize::to_string));
            assert_eq!(view.first().map(|x| x.to_string()), values.first().map(usize::to_string));
            assert_eq!(view.last().map(|x| x.to_string()), values.last().map(usize::to_string));
            assert_eq!(view.contains(&any), values.contains(&any));
            assert_eq!(has_match!(view as Multiset(Integer) with #any :: _), values.contains(&any));
            assert_eq!(has_match!(view as Multiset(Integer) with [_]), values.len() == 1);
            let Some(last) = values.len().checked_sub(1) else { break };
            let index = [0, last.min(1), last, random.usize(..=last), random.usize(..=last)][random.usize(..5)];
            let x = values[index];
            let rest = match random.u8(..40) {
                0 if index > last / 2 => {
                    model.truncate(index);
                    match_all!(view as List(Integer) with $before ++ #x :: _ => before).next()
                }
                1 if index < last / 2 => {
                    model.drain(..=index);
                    match_all!(view as List(Integer) with _ ++ #x :: $after => after).next()
                }
                2 => {
                    model.pop();
                    match_all!(view as List(Integer) with $init ++ [_] => init).next()
                }
                3 => {
                    model.remove(index);
                    match_all!(view as Multiset(Integer) by DepthFirst with [#x] ++ $rest => rest).next()
                }
                4 if last < 40 => {
                    model.retain(|_| random.u8(..4) > 0);
                    let part = Vec::from_iter(model.iter().map(|&(_, x)| x));
                    narrow!(@part view, part, model)
                }
                5 => {
                    model.remove(index);
                    match_all!(view as Multiset(Integer) by DepthFirst with $rest ++ [#x] => rest).next()
                }
                6 => {
                    model.remove(index);
                    match_all!(view as Multiset(Integer) with distinct { #x :: ... | #x :: ... } then $rest => rest).next()
                }
                _ => {
                    model.remove(index);
                    match_all!(view as Multiset(Integer) with #x :: $rest => rest).next()
                }
            };
            view = rest.unwrap();
        }
    }};
    (@part $view:ident, $part:ident, $model:ident) => {{
        $model.truncate(2);
        let part = &$part[..$model.len()];
        match_all!($view as Multiset(Integer) by DepthFirst with (#part & $found) ++ _ => found).next()
    }};
}

fn cases() -> impl Iterator<Item = (usize, u64)> {
    [1, 9, 63, 64, 65, 70, 130, 200].into_iter().flat_map(|len| (0..5).map(move |seed| (len, seed)))
}

#[test]
fn a_slice() {
    for (len, seed) in cases() {
        let xs = Vec::from_iter(0..len);
        narrow!(View::from(&xs), seed);
    }
}

#[test]
fn a_deque() {
    for (len, seed) in cases() {
        let xs = VecDeque::from_iter(0..len);
        narrow!(View::from(&xs), seed);
    }
}

#[test]
fn a_tree_and_a_hash_table() {
    for (len, seed) in cases() {
        let (tree, table) = (BTreeSet::from_iter(0..len), HashSet::<usize>::from_iter(0..len));
        narrow!(View::from(&tree), seed);
        narrow!(View::from(&table), seed);
    }
}

#[test]
fn a_lazy_list() {
    for (len, seed) in cases() {
        narrow!(View::from(&LazyList::new(0..len)), seed);
    }
}

#[test]
fn positions_are_those_of_the_whole_deque() {
    let xs = VecDeque::from_iter(0..100);
    let middles = match_all!(xs as List(Integer) with _ ++ 61 :: $middle ++ 66 :: _ => middle);
    assert_eq!(Vec::from_iter(middles.flat_map(|middle| middle.positions())), [62, 63, 64, 65]);
}

#[test]
fn elements_are_taken_from_millions() {
    let xs = Vec::from_iter(0..2_100_000_u32);
    let rests = match_all!(xs as Multiset(Integer) with 2_099_998 :: 70 :: $rest => rest);
    let ends = rests.map(|rest| (rest.len(), rest[70], rest[2_099_996], rest[2_099_997]));
    assert_eq!(Vec::from_iter(ends), [(2_099_998, 71, 2_099_997, 2_099_999)]);
}

#[test]
#[should_panic = "the len is 2 but the index is 2"]
fn an_index_past_the_end_panics() {
    let _ = View::from(&[1, 2])[2];
}

#[test]
fn subsets_that_leave_few_elements_come_in_the_order_of_nested_loops() {
    for len in [9, 64, 65, 70] {
        let xs = Vec::from_iter(0..len);
        let splits = match_all!(xs as Multiset(Integer) with $most ++ ($few & [_, _]) => (most.len(), few.to_vec()));
        let pairs = (0..len).flat_map(|a| (a + 1..len).map(move |b| (len - 2, vec![a, b])));
        // `[_, _]` matches in either order.
        assert!(splits.step_by(2).eq(pairs.rev()));
        let subsets = match_all!(xs as Multiset(Integer) with $most ++ ([_, _] | [_] | []) => most.to_vec());
        let mut subsets = Vec::from_iter(subsets);
        assert!(subsets.is_sorted_by_key(|subset| (subset.len(), subset.clone())));
        subsets.dedup();
        assert_eq!(subsets.len(), len * (len - 1) / 2 + len + 1);
    }
}

#[test]
fn a_search_for_one_result_tries_every_way_of_a_head() {
    let pairs = Vec::from_iter((1..100).map(|n| (n, -n)));
    for wanted in [1, -1, 70, -70] {
        assert!(
            has_match!(pairs as Multiset(UnorderedPair(Integer)) with Pair($a, _) :: $rest if a == wanted + rest.len() as i32 - 98)
        );
    }
}
