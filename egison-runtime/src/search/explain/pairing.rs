//! Gives as many patterns as possible an element of their own.

use alloc::{collections::VecDeque, format, string::String, vec, vec::Vec};

/// How many patterns or elements a note names.
const MOST_NAMED: usize = 8;

/// The patterns and the elements that are left. Earlier patterns are served first.
pub(super) fn unpaired(
    patterns: &[usize],
    elements: &[usize],
    mut fits: impl FnMut(usize, usize) -> Option<bool>,
) -> Option<[Vec<usize>; 2]> {
    let (mut free, mut pairs) = (VecDeque::from_iter(elements.iter().copied()), Vec::<(usize, usize)>::new());
    let mut left = Vec::new();
    'patterns: for &new in patterns {
        // Each pattern that could take a free element, with the pair that it would leave and the entry that wants that.
        let (mut queue, mut unseen, mut next) = (vec![(new, 0, 0)], None, 0);
        while let Some(&(pattern, ..)) = queue.get(next).filter(|_| !free.is_empty()) {
            for at in 0..free.len() {
                if fits(pattern, free[at])? {
                    pairs.push((pattern, free.remove(at)?));
                    while let (1.., (_, pair, earlier)) = (next, queue[next]) {
                        (pairs[pair].0, next) = (queue[earlier].0, earlier);
                    }
                    continue 'patterns;
                }
            }
            let mut others = Vec::new();
            for pair in unseen.unwrap_or_else(|| Vec::from_iter(0..pairs.len())) {
                if fits(pattern, pairs[pair].1)? { queue.push((pairs[pair].0, pair, next)) } else { others.push(pair) }
            }
            (unseen, next) = (Some(others), next + 1);
        }
        left.push(new);
    }
    Some([left, free.into()])
}

/// Words what is left, if anything is.
pub(super) fn note(left: [Vec<usize>; 2], names: [&dyn Fn(usize) -> String; 2]) -> Option<String> {
    let sides = left.into_iter().zip(names).zip(["no element for", "no pattern for"]);
    let words = sides.filter(|((left, _), _)| !left.is_empty()).map(|((mut left, name), words)| {
        left.sort_unstable();
        let mut names = Vec::from_iter(left.iter().take(MOST_NAMED).map(|&index| name(index)));
        names.extend((left.len() > MOST_NAMED).then(|| format!("and {} more", left.len() - MOST_NAMED)));
        format!("{words} {}", names.join(", "))
    });
    Some(Vec::from_iter(words).join("; ")).filter(|note| !note.is_empty())
}
