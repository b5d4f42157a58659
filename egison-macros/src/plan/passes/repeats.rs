//! Finds what tells two heads of a `::` apart, so that a search for one result need not try both if nothing does.

use std::collections::BTreeSet;

use crate::plan::{Lengths, Part};
use crate::syntax::{Kind, Pattern};

/// The most elements in a chain whose every order is tried.
const FEW: usize = 5;

/// When a head of a `::` would only repeat an earlier one, in a search for one result.
#[derive(Debug)]
pub enum Repeats {
    /// If the two are identical in the parts that are read. If the head's pattern `is_pinned`, it leaves nothing open,
    /// so any two plain heads that match it are.
    IfAlike { reads: Vec<Read>, is_pinned: bool },
    /// The pattern looks only at how many elements there are.
    Always,
    /// A value in the head may change, or so few elements are left that a look would cost more than it could save.
    Never,
}

/// The way to a part of an element, and the constructor there if only that is looked at.
#[derive(PartialEq, Debug)]
pub struct Read(pub Vec<Part>, pub Option<String>);

/// Takes the names that the pattern and its guard read, and the parts of each enclosing loop.
pub fn of(cons: &Pattern, names: &BTreeSet<String>, loops: &[&[Pattern; 2]], head_changes: bool) -> Repeats {
    let mut reader = ReadFinder { names, reads: Vec::new() };
    reader.collection(cons, Some(loops));
    let (head, whole) = (&cons.children()[0], Read(Vec::new(), None));
    let reads = if reader.reads.contains(&whole) { vec![whole] } else { reader.reads };
    match () {
        () if reads.is_empty() => Repeats::Always,
        () if head_changes || Lengths::of(cons).max.is_some_and(|most| most <= FEW) => Repeats::Never,
        () => Repeats::IfAlike { reads, is_pinned: is_pinned(head, head) },
    }
}

struct ReadFinder<'n> {
    names: &'n BTreeSet<String>,
    reads: Vec<Read>,
}

impl ReadFinder<'_> {
    fn add(&mut self, path: &[Part], constructor: Option<String>) {
        let read = Read(path.to_vec(), constructor);
        if !self.reads.contains(&read) {
            self.reads.push(read);
        }
    }

    fn is_blind(&self, pattern: &Pattern) -> bool {
        pattern.is_blank() && !pattern.binds_one_of(self.names)
    }

    /// A pattern on what is left of the collection. `...` leads to the last of the `loops`, unless that has been read.
    fn collection(&mut self, pattern: &Pattern, loops: Option<&[&[Pattern; 2]]>) {
        match (&pattern.kind, loops) {
            _ if self.is_blind(pattern) => {}
            (Kind::Nil, _) | (Kind::NextRound, None) => {}
            (Kind::Cons(sides), _) => {
                self.element(&sides[0], &[]);
                self.collection(&sides[1], loops);
            }
            (Kind::Join(_) | Kind::And(_) | Kind::Or(_) | Kind::Not(_) | Kind::Let { .. }, _) => {
                pattern.children().iter().for_each(|child| self.collection(child, loops));
            }
            (Kind::Loop(repeat), _) => self.rounds(&repeat.parts, loops),
            (Kind::NextRound, Some([outer @ .., parts])) => self.rounds(parts, Some(outer)),
            _ => self.add(&[], None),
        }
    }

    fn rounds(&mut self, [body, then]: &[Pattern; 2], outer: Option<&[&[Pattern; 2]]>) {
        self.collection(body, None);
        self.collection(then, outer);
    }

    fn element(&mut self, pattern: &Pattern, path: &[Part]) {
        let children = pattern.children();
        match &pattern.kind {
            _ if self.is_blind(pattern) => {}
            Kind::And(_) | Kind::Or(_) | Kind::Not(_) | Kind::Let { .. } => {
                children.iter().for_each(|child| self.element(child, path));
            }
            Kind::Tuple(_) | Kind::Constructor(..) | Kind::Record { .. } => {
                // A path into a part tells the constructors apart too.
                let reads_part = children.iter().any(|child| child.children().is_empty() && !self.is_blind(child));
                pattern.name().filter(|_| !reads_part).inspect(|name| self.add(path, Some(name.last.to_string())));
                for (index, child) in children.iter().enumerate() {
                    self.element(child, &[path, Part::of(pattern, index).as_slice()].concat());
                }
            }
            _ => self.add(path, None),
        }
    }
}

/// Whether only one value can match the pattern, which is a part of `head`.
fn is_pinned(pattern: &Pattern, head: &Pattern) -> bool {
    let pins = |part| is_pinned(part, head);
    match &pattern.kind {
        Kind::Value(value) => head.knows_early(value) && !head.has(|kind| matches!(kind, Kind::NextRound)),
        Kind::Constructor(_, all) | Kind::Record { patterns: all, open: false, .. } => all.iter().all(pins),
        Kind::And(all) => all.iter().any(pins),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{Item, Op};

    /// For each tail, whether its head is pinned and how many parts are read.
    fn tails(clause: &str) -> Vec<String> {
        super::super::tests::described(clause, |item| match item {
            Item::Op(Op::Tail { repeats: Repeats::IfAlike { reads, is_pinned }, .. }) => {
                Some(format!("{is_pinned} {:?}", Vec::from_iter(reads.iter().map(|read| read.0.len()))))
            }
            Item::Op(Op::Tail { repeats, .. }) => Some(format!("{repeats:?}")),
            _ => None,
        })
    }

    #[test]
    fn each_tail_is_classified_by_its_head() {
        assert_eq!(tails("[$x, Card(#x, 1), 3, $y, _, _, _]")[..4], ["false [0]", "true [0]", "Never", "Always"]);
    }

    #[test]
    fn only_the_parts_that_later_heads_read_count() {
        assert_eq!(tails("Card(_, 1) :: Card($x, $y) :: _ :: _ if x > 1"), ["false [1, 1]", "false [1]"]);
        assert_eq!(tails("loop _ for n { (_, 1) :: ... } then [Joker]")[0], "false [1, 0]");
        assert_eq!(tails("(_, 1) :: f()"), ["false [0]"]);
    }
}
