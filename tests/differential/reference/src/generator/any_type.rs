//! Paths, `Native`, `as` and `anywhere`. A function that holds one needs a signature.

use super::{Duty, Generator};
use crate::matcher::{Container, Held, Kind, Matcher, Order};
use crate::pattern::Pattern;

/// What comes before the name of a constructor, in its path.
fn start_of_path(matcher: &Matcher) -> Option<&'static str> {
    match matcher.kind {
        Kind::Card | Kind::Entry => Some("self"),
        Kind::Tree => Some("Tree"),
        Kind::Maybe => Some("Option"),
        Kind::Native => start_of_path(&matcher.parts[0]),
        _ => None,
    }
}

impl Generator {
    fn knows(&self, matcher: &Matcher) -> bool {
        self.rules.knows_types && self.sees(matcher)
    }

    pub(super) fn path(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let start = start_of_path(matcher).filter(|_| self.knows(matcher))?;
        Some(Pattern::Path(start, Box::new(self.constructor(matcher, size, duties)?)))
    }

    pub(super) fn native(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let is_derived = matches!(matcher.kind, Kind::Card | Kind::Entry | Kind::Tree);
        let fits = is_derived && matcher.held == Held::Borrowed && duties.is_empty() && self.knows(matcher);
        let native = fits.then(|| Matcher::new(Kind::Native, Held::Borrowed, [matcher.clone()]))?;
        Some(Pattern::As(Box::new(self.path(&native, size, duties)?), native))
    }

    pub(super) fn rematch(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let kind = match matcher.kind {
            _ if !duties.is_empty() || !self.knows(matcher) => return None,
            _ if matcher.binds_i32() => self.pick(&[Kind::Integer, Kind::Mod(2), Kind::Mod(3)]),
            Kind::Collection(Order::Bag, _) => return None,
            Kind::Collection(order, Container::Vec) if matcher.held == Held::Borrowed && matcher.has_values() => {
                let other = self.pick(&[Order::List, Order::Multiset, Order::Multiset, Order::Counted, Order::Set]);
                // An unordered collection binds a view.
                let is_view = other.is_list() && !order.is_list();
                Kind::Collection(other, if is_view { Container::View } else { Container::Vec })
            }
            _ => return None,
        };
        let other = Matcher { kind, auto: false, ..matcher.clone() };
        Some(Pattern::As(Box::new(self.pattern(&other, size, Vec::new())), other))
    }

    pub(super) fn descent(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        // It may stay at its own target, so a round or a recursion through it need not end.
        let ends = duties.iter().all(|duty| matches!(duty.pattern, Pattern::Variable(_)));
        let fits = matcher.kind == Kind::Tree && ends && self.knows(matcher);
        fits.then(|| Pattern::Anywhere(Box::new(self.pattern(matcher, size, duties.to_vec())), self.rng.bool()))
    }
}
