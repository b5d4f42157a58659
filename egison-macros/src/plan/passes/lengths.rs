//! Skips the lengths that cannot fit: it tests a chain of `::` that ends in `[]` by its length first, and tells each
//! `++` how long its sides can be.

use crate::plan::{Constructor, Item, Lengths, Op, Search, Step};

pub fn test_first(search: &mut Search<'_>) {
    for (span, mut item) in std::mem::take(&mut search.items) {
        if let Item::Step(Step::Choice { subject, constructor, pattern, .. }) = &mut item {
            let lengths = Lengths::of(pattern);
            // Once is enough for a chain: the tails that it builds have the right lengths then.
            let is_tail = matches!(search.items.last(), Some((_, Item::Op(Op::Tail { to, .. }))) if to == subject);
            match (constructor, pattern.children()) {
                (Constructor::Cons { .. }, _) if lengths.min > 1 && lengths.max.is_some() && !is_tail => {
                    search.items.push((span, Item::Op(Op::HasLength(*subject, lengths))));
                }
                (Constructor::Join { left, right, .. }, [first, second]) => {
                    (*left, *right) = (Lengths::of(first), Lengths::of(second));
                }
                _ => {}
            }
        }
        search.items.push((span, item));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lengths(clause: &str) -> Vec<String> {
        let show =
            |Lengths { min, max }: &Lengths| format!("{min}..={}", max.map_or(String::new(), |max| max.to_string()));
        super::super::described(clause, |item| match item {
            Item::Op(Op::HasLength(_, lengths)) => Some(show(lengths)),
            Item::Step(Step::Choice { constructor: Constructor::Join { left, right, .. }, .. }) => {
                Some(format!("{} ++ {}", show(left), show(right)))
            }
            _ => None,
        })
    }

    #[test]
    fn a_closed_chain_is_tested_once() {
        assert_eq!(lengths("[_, _, _]"), ["3..=3"]);
        assert_eq!(lengths("_ :: _ :: ([] | [_])"), ["2..=3"]);
        assert!(lengths("_ :: _ :: _").is_empty());
    }

    #[test]
    fn a_join_knows_its_sides() {
        assert_eq!(lengths("(_ :: _) ++ [_]"), ["1..= ++ 1..=1"]);
    }
}
