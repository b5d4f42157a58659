//! Random guards.

use super::Generator;
use crate::matcher::Matcher;
use crate::pattern::{Expr, Link, Test};

impl Generator {
    pub(super) fn guard(&mut self) -> Vec<Vec<Link>> {
        let has_several = self.integers().len() > 1;
        // A guard that reads no variable has no other reason to see every way.
        if self.one_in(12) {
            return vec![vec![Link::Test(Expr::Noted(self.name(), Box::new(Expr::Int(0))), self.test())]];
        }
        if self.scope.is_empty() || !self.one_in(if has_several { 2 } else { 4 }) {
            return Vec::new();
        }
        // An `||` makes the chain before it no chain.
        let is_alone = !self.one_in(8);
        let count = self.pick(if has_several { &[1, 2, 2, 3, 3] } else { &[1, 1, 1, 2, 2] });
        let mut chains = vec![Vec::from_iter((0..count).map(|_| self.link(is_alone)))];
        chains.extend((!is_alone).then(|| vec![self.link(false)]));
        chains
    }

    fn link(&mut self, may_bind: bool) -> Link {
        if let Some(capture) = self.capture.filter(|_| self.one_in(4)) {
            return Link::Advance(capture);
        }
        if self.one_in(5) {
            let value = if self.rng.bool() { self.reading() } else { Expr::Int(0) };
            return Link::Test(Expr::Noted(self.name(), Box::new(value)), self.test());
        }
        if may_bind && self.one_in(6) {
            let value = self.reading();
            return Link::Half(self.declare(Some(&Matcher::integer())), value);
        }
        if let Some(printed) = self.printed() {
            return Link::Test(printed, self.test());
        }
        // Only a link with no call may send the search back.
        match self.sum().filter(|_| !self.one_in(4)) {
            Some(sum) => {
                let other = self.sum().filter(|_| self.rng.bool()).unwrap_or_else(|| Expr::Int(self.literal()));
                Link::Test(sum, self.pick(&[Test::Below, Test::Above, Test::Unlike])(other))
            }
            None => Link::Test(self.reading(), self.test()),
        }
    }

    fn printed(&mut self) -> Option<Expr> {
        let name = self.rng.choice(self.integers()).filter(|_| !self.is_in_macro && self.one_in(3))?;
        Some(Expr::Printed(name))
    }
}
