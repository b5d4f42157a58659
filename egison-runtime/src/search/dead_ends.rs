//! Remembers the elements on which a pattern has failed, since a search can come to the same ones by several ways.

use super::held::Held;
use super::{Cx, Shortcut, State, Step};
use crate::protocol::{Subject, mix};

/// How many parts of a collection are remembered. A new one takes the place of any that shares its slot.
const SLOTS: usize = 64;

/// The parts of one collection on which a pattern has no result. The pattern reads no variable that is bound outside it.
pub struct DeadEnds {
    /// The collection and its parts, as [`Subject::identity`] gives them. Zero is no part.
    known: Held<(usize, [u64; SLOTS])>,
    /// What the pattern is being tried on, until it has a result.
    trying: Option<(usize, u64)>,
}

fn slot(part: u64) -> usize {
    mix(0, part) as usize % SLOTS
}

impl DeadEnds {
    /// Whether the pattern would start on elements on which it has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has<S: Subject>(&mut self, start: &Option<S>, cx: Cx<'_>) -> bool {
        let Some(subject) = start.as_ref().filter(|_| !cx.is_fair() && cx.takes(Shortcut::Remember)) else {
            return false;
        };
        self.trying = subject.contents().identity.filter(|&(_, part)| part != 0);
        match (&self.known, self.trying) {
            (Held::Full((own, parts)), Some((collection, part))) => *own == collection && parts[slot(part)] == part,
            _ => false,
        }
    }

    /// Passes on the pattern's answer.
    #[inline]
    pub fn note(&mut self, step: Step) -> Step {
        if step != Step::Wait
            && let Some((collection, part)) = self.trying.take()
            && step == Step::No
        {
            if !matches!(self.known, Held::Full((own, _)) if own == collection) {
                self.known = Held::Full((collection, [0; SLOTS]));
            }
            if let Held::Full((_, parts)) = &mut self.known {
                parts[slot(part)] = part;
            }
        }
        step
    }
}

impl State for DeadEnds {
    #[inline(always)]
    fn fresh() -> Self {
        Self { known: Held::Empty, trying: None }
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self::fresh()
    }

    #[inline(always)]
    fn is_spent(&mut self) -> bool {
        true
    }
}
