//! Where the elements of a rest stood in the collection that it came from.

use std::rc::Rc;

use super::matchers::equal;
use crate::Value;
use crate::matcher::{Matcher, Order};

#[derive(Clone)]
pub enum Origin {
    /// Nothing has been taken from the target.
    Whole,
    Selection(Rc<[Spot]>),
    /// That of each place of a sequential pattern.
    Places(Rc<[Origin]>),
}

#[derive(Clone, Copy)]
pub struct Spot {
    pub position: usize,
    /// The position, or under `Counted` that of the first equal element.
    pub rank: usize,
}

impl Origin {
    /// One for each element of a collection.
    pub fn spots(&self, matcher: &Matcher, target: &Value) -> Rc<[Spot]> {
        if let Self::Selection(spots) = self {
            return Rc::clone(spots);
        }
        let (items, is_counted) = (target.parts(), matcher.order() == Some(Order::Counted));
        let first_equal = |at: usize| (0..at).find(|&other| equal(&matcher.parts[0], &items[other], &items[at]));
        let rank = |at| if is_counted { first_equal(at).unwrap_or(at) } else { at };
        (0..items.len()).map(|position| Spot { position, rank: rank(position) }).collect()
    }

    /// That of a tuple's or a variant's part.
    pub fn part(&self, index: usize) -> Self {
        if let Self::Places(places) = self { places[index].clone() } else { Self::Whole }
    }
}
